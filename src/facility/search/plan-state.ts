import { indicesWhere, sum } from '../../arrays.ts';
import type { ClientBuffer } from '../costs/pair-costs.ts';
import type { FacilityRun, Instance } from '../instance.ts';

/**
 * A set of open sites that knows what opening or closing any site would change, after Whitaker and
 * Resende–Werneck. A flip touches only the clients for which the site is, or becomes, one of the best two.
 */
export class PlanState {
  readonly isOpen: Uint8Array;
  /** For a closed site, the service cost that opening it saves. */
  readonly gain: Float64Array;
  /** For an open site, the service cost that closing it adds. */
  readonly loss: Float64Array;
  /** Each client's best two open sites and their costs; −1 stands for its fallback. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly firstCost: Float64Array;
  readonly secondCost: Float64Array;
  /** Marks the open sites whose clients have changed. Searches clear the marks. */
  readonly touched: Uint8Array;
  readonly openSites: number[] = [];
  cost = 0;
  /** Pairs looked at so far: a measure of effort that, unlike time, is the same in every run. */
  work = 0;
  private readonly buffer: ClientBuffer;
  private readonly extra: Float64Array;

  constructor(
    readonly instance: Instance,
    open: Iterable<number>,
  ) {
    const { sites, clients } = instance;
    this.isOpen = new Uint8Array(sites);
    this.touched = new Uint8Array(sites);
    this.gain = new Float64Array(sites);
    this.loss = new Float64Array(sites);
    this.extra = new Float64Array(sites);
    this.first = new Int32Array(clients);
    this.second = new Int32Array(clients);
    this.firstCost = new Float64Array(clients);
    this.secondCost = new Float64Array(clients);
    this.buffer = instance.clientBuffer();
    this.reset(open);
  }

  /** Starts again from these sites and the pinned ones, which also clears accumulated rounding error. */
  reset(open: Iterable<number>): void {
    const { isOpen, instance, first, second, firstCost, secondCost } = this;
    const { clients, pairs, fallback } = instance;
    isOpen.set(instance.pinned);
    for (const site of open) isOpen[site] = 1;
    this.openSites.length = 0;
    isOpen.forEach((flag, site) => flag && this.openSites.push(site));
    first.fill(-1);
    second.fill(-1);
    firstCost.set(fallback.cost);
    secondCost.set(fallback.cost);
    for (const site of this.openSites) {
      const found = pairs.clientsWithin(site, secondCost, this.buffer);
      for (let k = 0; k < found; k++) this.rank(this.buffer.clients[k], site, this.buffer.costs[k]);
    }
    this.gain.fill(0);
    this.loss.fill(0);
    for (let j = 0; j < clients; j++) {
      this.shiftGains(j, 0, firstCost[j]);
      if (first[j] >= 0) this.loss[first[j]] += secondCost[j] - firstCost[j];
    }
    this.touched.set(isOpen);
    this.cost = this.freshCost();
    this.work += clients * this.openSites.length;
  }

  /** The change in cost from opening the site if it is closed, or closing it if it is open. */
  flipChange(site: number): number {
    const price = this.instance.fixedCost[site];
    return this.isOpen[site] ? this.loss[site] - price : price - this.gain[site];
  }

  flip(site: number): void {
    const { instance, first, second, firstCost, secondCost, loss, touched, openSites } = this;
    const { clients, costs } = this.buffer;
    const opening = !this.isOpen[site];
    this.isOpen[site] = Number(opening);
    if (opening) openSites.push(site);
    else {
      openSites[openSites.indexOf(site)] = openSites[openSites.length - 1];
      openSites.pop();
    }
    let change = opening ? instance.fixedCost[site] : -instance.fixedCost[site];
    const found = instance.pairs.clientsWithin(site, secondCost, this.buffer);
    for (let k = 0; k < found; k++) {
      const j = clients[k];
      if (!opening && first[j] !== site && second[j] !== site) continue;
      const before = firstCost[j];
      if (first[j] >= 0) loss[first[j]] -= secondCost[j] - before;
      if (opening) this.rank(j, site, costs[k]);
      else this.unrank(j, site);
      if (first[j] >= 0) {
        loss[first[j]] += secondCost[j] - firstCost[j];
        touched[first[j]] = 1;
      }
      if (firstCost[j] === before) continue;
      change += firstCost[j] - before;
      this.shiftGains(j, before, firstCost[j]);
    }
    if (!opening) loss[site] = 0;
    // A change far larger than the result would leave mostly rounding error behind.
    this.cost = Math.abs(change) > this.cost + change ? this.freshCost() : this.cost + change;
    this.work += instance.clients + 10 * found;
  }

  /** The closed site that best replaces an open one, among those not barred, and the change in cost. */
  bestSwap(leaving: number, barred: number): { site: number; change: number } {
    const { instance, first, firstCost, secondCost, extra, gain, isOpen } = this;
    const { near, fixedCost } = instance;
    const found = instance.pairs.clientsWithin(leaving, firstCost, this.buffer);
    extra.fill(0);
    for (let at = 0; at < found; at++) {
      const j = this.buffer.clients[at];
      if (first[j] !== leaving) continue;
      const now = firstCost[j];
      const next = secondCost[j];
      near.cover(j, next);
      const sites = near.sites[j];
      const costs = near.costs[j];
      let k = 0;
      for (; k < sites.length && costs[k] < next; k++)
        extra[sites[k]] += next - (costs[k] > now ? costs[k] : now);
      this.work += k;
    }
    let best = -1;
    let least = Infinity;
    for (let site = 0; site < instance.sites; site++) {
      const change = fixedCost[site] - gain[site] - extra[site];
      if (change >= least || isOpen[site] || site === barred) continue;
      best = site;
      least = change;
    }
    this.work += instance.clients + instance.sites;
    return { site: best, change: least + this.flipChange(leaving) };
  }

  /** The open sites, with the fallback of any client that relies on it, and what they cost. */
  plan(): { open: Int32Array; cost: number } {
    const { instance, first } = this;
    const isOpen = this.isOpen.slice();
    for (let j = 0; j < first.length; j++) if (first[j] < 0) isOpen[instance.fallback.site[j]] = 1;
    const open = indicesWhere(isOpen.length, (site) => isOpen[site] === 1);
    return { open, cost: first.includes(-1) ? instance.planCost(open) : this.freshCost() };
  }

  offerTo(run: FacilityRun): boolean {
    const { least, most, worst } = this.instance;
    const { length } = this.openSites;
    if (this.cost >= run.cost * (1 - 1e-13) || length > most || (length < least && least > 1)) return false;
    if (worst < Infinity && this.first.includes(-1)) return false;
    const { open, cost } = this.plan();
    return run.offer(open, cost);
  }

  private freshCost(): number {
    return this.openSites.reduce((total, site) => total + this.instance.fixedCost[site], sum(this.firstCost));
  }

  private rank(j: number, site: number, cost: number): void {
    const { first, second, firstCost, secondCost } = this;
    if (cost < firstCost[j]) {
      second[j] = first[j];
      secondCost[j] = firstCost[j];
      first[j] = site;
      firstCost[j] = cost;
    } else if (cost < secondCost[j]) {
      second[j] = site;
      secondCost[j] = cost;
    }
  }

  private unrank(j: number, closed: number): void {
    const { first, second, firstCost, secondCost, isOpen, openSites } = this;
    const { near, fallback, pairs } = this.instance;
    if (first[j] === closed) {
      first[j] = second[j];
      firstCost[j] = secondCost[j];
    }
    second[j] = -1;
    secondCost[j] = fallback.cost[j];
    const sites = near.sites[j];
    const costs = near.costs[j];
    // With few sites open, asking each is quicker than walking down the list to one.
    if (openSites.length ** 2 > this.instance.sites / 4) {
      for (let k = 0; k < sites.length; k++) {
        if (costs[k] >= secondCost[j]) return;
        if (isOpen[sites[k]] && sites[k] !== first[j]) return this.rank(j, sites[k], costs[k]);
      }
      if (near.reach[j] >= secondCost[j]) return;
    }
    for (const site of openSites) if (site !== first[j]) this.rank(j, site, pairs.cost(site, j));
  }

  /** Updates every site's gain for a client whose cost goes from `before` to `after`. */
  private shiftGains(j: number, before: number, after: number): void {
    const { gain } = this;
    const { near } = this.instance;
    const low = Math.min(before, after);
    const high = Math.max(before, after);
    const sign = after > before ? 1 : -1;
    near.cover(j, high);
    const sites = near.sites[j];
    const costs = near.costs[j];
    let k = 0;
    for (; k < sites.length && costs[k] < high; k++)
      gain[sites[k]] += sign * (high - (costs[k] > low ? costs[k] : low));
    this.work += k;
  }
}
