/**
 * The process behind `greedy`, `jms` and `myz`. As time runs, each unserved client raises its budget, and offers
 * every closed site what the budget exceeds their cost by. A site opens when the offers pay for it, and a client
 * is served once its budget reaches an open site. Openings only ever delay other sites, so a site's time is
 * worked out again only when it leads the queue, and only up to a horizon that doubles as needed.
 */
import { range, sortTogether, sum } from '../../arrays.ts';
import { heapByKey } from '../../graph/heap.ts';
import type { ClientBuffer } from '../costs/pair-costs.ts';
import type { FacilityRun, Instance } from '../instance.ts';

export interface BiddingRules {
  /** Budgets rise in proportion to demand, not all alike. */
  byDemand: boolean;
  /** A served client goes on offering what it would save by switching. */
  switching: boolean;
  /** Multiplies every fixed cost. */
  markup: number;
}

export function openByBidding(instance: Instance, run: FacilityRun, rules: BiddingRules): number[] {
  const auction = new Auction(instance, rules);
  const times = new Float64Array(instance.sites);
  const queue = heapByKey(times);
  const open: number[] = [];
  for (const site of range(instance.sites)) queue.push(site);
  for (let looked = 1; queue.size > 0 && times[queue.peek()] <= auction.allServedAt; looked++) {
    if (looked % 64 === 0 && run.outOfTime()) {
      run.withholdGuarantee('Time ran out before every client was served.');
      break;
    }
    const site = queue.pop();
    if (times[site] >= auction.horizon) auction.extendHorizon();
    times[site] = Math.max(times[site], auction.openingTime(site));
    const leads = queue.size === 0 || times[site] <= times[queue.peek()];
    if (leads && times[site] < auction.horizon && times[site] <= auction.allServedAt) {
      open.push(site);
      auction.open(site);
    } else queue.push(site);
  }
  return open;
}

class Auction {
  horizon: number;
  allServedAt = Infinity;
  private readonly speed: Float64Array;
  /** Each client's cost from its cheapest open site, and the most that it offers towards before the horizon. */
  private readonly paid: Float64Array;
  private readonly limits: Float64Array;
  private readonly buffer: ClientBuffer;
  /** An offer starts at one event and stops rising at another. */
  private readonly eventTime: Float64Array;
  private readonly eventId: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly rules: BiddingRules,
  ) {
    const { clients, demand, fixedCost } = instance;
    this.speed = demand.map((amount) => (rules.byDemand && amount > 0 ? amount : 1));
    this.paid = new Float64Array(clients).fill(Infinity);
    this.limits = new Float64Array(clients);
    this.buffer = instance.clientBuffer();
    this.eventTime = new Float64Array(2 * clients);
    this.eventId = new Int32Array(2 * clients);
    const cheapestSite = fixedCost.reduce(
      (least, price) => (price > 0 ? Math.min(least, price) : least),
      Infinity,
    );
    this.horizon =
      (sum(instance.cheapest.cost) + (cheapestSite < Infinity ? cheapestSite : 1)) / sum(this.speed) / 2;
    this.extendHorizon();
  }

  extendHorizon(): void {
    this.horizon *= 2;
    this.speed.forEach((speed, j) => (this.limits[j] = Math.min(this.paid[j], speed * this.horizon)));
  }

  /** When the offers first pay for the site, if no other opens before; or the horizon. */
  openingTime(site: number): number {
    const { speed, paid, horizon, eventTime, eventId, rules } = this;
    const { clients, costs } = this.buffer;
    const price = rules.markup * this.instance.fixedCost[site];
    if (price === 0) return 0;
    const found = this.instance.pairs.clientsWithin(site, this.limits, this.buffer);
    let most = 0;
    for (let k = 0; k < found; k++) most += this.limits[clients[k]] - costs[k];
    if (most < price) return horizon;

    let events = 0;
    for (let k = 0; k < found; k++) {
      const j = clients[k];
      if (costs[k] >= paid[j]) continue;
      eventTime[events] = costs[k] / speed[j];
      eventId[events++] = k;
      if (paid[j] >= speed[j] * horizon) continue;
      eventTime[events] = paid[j] / speed[j];
      eventId[events++] = ~k;
    }
    sortTogether(eventTime, eventId, 0, events);
    let time = 0;
    let offered = 0;
    let rate = 0;
    for (let e = 0; e <= events; e++) {
      const next = e < events ? eventTime[e] : horizon;
      if (rate > 0 && offered + rate * (next - time) >= price) return time + (price - offered) / rate;
      if (e === events) break;
      offered += rate * (next - time);
      time = next;
      const k = eventId[e] < 0 ? ~eventId[e] : eventId[e];
      rate += eventId[e] < 0 ? -speed[clients[k]] : speed[clients[k]];
      if (eventId[e] < 0 && !rules.switching) offered -= paid[clients[k]] - costs[k];
    }
    return horizon;
  }

  open(site: number): void {
    const { paid, limits, speed, buffer } = this;
    const found = this.instance.pairs.clientsWithin(site, paid, buffer);
    for (let k = 0; k < found; k++) {
      const j = buffer.clients[k];
      paid[j] = buffer.costs[k];
      limits[j] = Math.min(limits[j], paid[j]);
    }
    this.allServedAt = paid.reduce((latest, cost, j) => Math.max(latest, cost / speed[j]), 0);
  }
}
