/**
 * With capacities, a site in the Lagrangian no longer takes every client that would pay more than it costs: it
 * fills its room with those that pay most for it, the last in part (Cornuéjols, Sridharan and Thizy). Selection,
 * not sorting, finds them, so a step stays linear in the pairs with c_ij < v_j.
 * Where clients may not be split and a site holds only a few, taking them whole gives a much higher bound.
 */
import { SLACK, type Capacities } from '../instance.ts';
import type { Core } from './core.ts';
import { WholeKnapsack } from './whole-knapsack.ts';

/** With more clients than this in a site, the last one's part makes little difference. */
const FEW_CLIENTS = 15;

export class Knapsacks {
  /** Site s has the items from `start[s]`, and takes those before `taken[s]` whole and that one by `part[s]`. */
  private readonly start: Int32Array;
  private readonly taken: Int32Array;
  private readonly part: Float64Array;
  private readonly whole = new WholeKnapsack();
  private readonly refined: Uint8Array;
  private client = new Int32Array(0);
  private profit = new Float64Array(0);
  private weight = new Float64Array(0);

  constructor(
    private readonly core: Core,
    private readonly capacities: Capacities,
  ) {
    const sites = capacities.room.length;
    this.refined = new Uint8Array(sites);
    [this.start, this.taken, this.part] = [
      new Int32Array(sites + 1),
      new Int32Array(sites),
      new Float64Array(sites),
    ];
  }

  /** Sets each site's fixed cost less its best profit. Client c's paying pairs end at `end[c]`. */
  fill(prices: Float64Array, end: Int32Array, reducedCost: Float64Array): void {
    const { core, start, taken } = this;
    const { siteCount, clientCount, site, cost, clientId, siteId, fixedCost } = core;
    const { room, load } = this.capacities;
    start.fill(0);
    this.refined.fill(0);
    for (let c = 0; c < clientCount; c++) for (let k = core.start[c]; k < end[c]; k++) start[site[k] + 1]++;
    for (let s = 0; s < siteCount; s++) start[s + 1] += taken[s] = start[s];
    if (start[siteCount] > this.client.length) {
      const length = Math.ceil(1.3 * start[siteCount]);
      [this.client, this.profit, this.weight] = [
        new Int32Array(length),
        new Float64Array(length),
        new Float64Array(length),
      ];
    }
    const { client, profit, weight } = this;
    for (let c = 0; c < clientCount; c++) {
      const demand = load[clientId[c]];
      for (let k = core.start[c]; k < end[c]; k++) {
        const at = taken[site[k]]++;
        client[at] = c;
        profit[at] = prices[c] - cost[k];
        weight[at] = demand;
      }
    }
    for (let s = 0; s < siteCount; s++) {
      this.select(s, room[siteId[s]]);
      let gain = this.part[s] > 0 ? this.part[s] * profit[taken[s]] : 0;
      for (let k = start[s]; k < taken[s]; k++) gain += profit[k];
      reducedCost[s] = fixedCost[s] - gain;
    }
  }

  /** Refills with whole clients each opening site that took a part of one. True if that changed any reduced cost. */
  refine(opens: Uint8Array, reducedCost: Float64Array): boolean {
    const { core, start, taken, part, refined, whole, profit, weight } = this;
    let changed = false;
    for (let s = 0; s < core.siteCount && this.capacities.whole; s++) {
      if (!opens[s] || refined[s] || part[s] === 0 || taken[s] - start[s] > FEW_CLIENTS) continue;
      refined[s] = 1;
      const room = this.capacities.room[core.siteId[s]] * (1 + SLACK);
      const items = whole.solve(profit, weight, start[s], start[s + 1], room);
      if (!items) continue;
      changed = true;
      part[s] = 0;
      taken[s] = start[s];
      reducedCost[s] = core.fixedCost[s];
      for (const item of items) {
        reducedCost[s] -= profit[item];
        this.swap(item, taken[s]++);
      }
    }
    return changed;
  }

  /** One less the share of each client that the opening sites take. */
  unserved(opens: Uint8Array, gradient: Float64Array): void {
    const { start, taken, part, client, core } = this;
    gradient.fill(1, 0, core.clientCount);
    for (let s = 0; s < core.siteCount; s++) {
      if (!opens[s]) continue;
      for (let k = start[s]; k < taken[s]; k++) gradient[client[k]]--;
      if (part[s] > 0) gradient[client[taken[s]]] -= part[s];
    }
  }

  private select(s: number, room: number): void {
    const { profit, weight } = this;
    let [low, high] = [this.start[s], this.start[s + 1]];
    let total = 0;
    for (let k = low; k < high; k++) total += weight[k];
    this.part[s] = 0;
    this.taken[s] = high;
    if (total <= room) return;
    while (low < high) {
      // Better items go before `above`, and worse ones from `below` on.
      const middle = (low + high) >> 1;
      const [pivotProfit, pivotWeight] = [profit[middle], weight[middle]];
      let [above, below, better] = [low, high, 0];
      for (let k = low; k < below;) {
        const lead = profit[k] * pivotWeight - pivotProfit * weight[k];
        if (lead > 0) {
          better += weight[k];
          this.swap(k++, above++);
        } else if (lead < 0) this.swap(k, --below);
        else k++;
      }
      if (better > room) {
        high = above;
        continue;
      }
      room -= better;
      for (low = above; low < below && weight[low] <= room; low++) room -= weight[low];
      if (low === below) continue;
      this.part[s] = room / weight[low];
      break;
    }
    this.taken[s] = low;
  }

  private swap(a: number, b: number): void {
    const { client, profit, weight } = this;
    const c = client[a];
    const p = profit[a];
    const w = weight[a];
    client[a] = client[b];
    profit[a] = profit[b];
    weight[a] = weight[b];
    client[b] = c;
    profit[b] = p;
    weight[b] = w;
  }
}
