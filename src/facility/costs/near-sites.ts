import type { PairCosts } from './pair-costs.ts';

/** All lists together hold at most this many pairs, at 12 bytes each. */
const PAIR_BUDGET = 50_000_000;
const HEADROOM = 1.25;

/**
 * Each client's cheapest sites in rising order of cost, extended on demand. Bounds and searches read only the
 * front of each list, so a large study never has all its pairs in memory.
 */
export class NearSites {
  readonly sites: Int32Array[];
  readonly costs: Float64Array[];
  /** Every site that costs the client less than this is in its list. */
  readonly reach: Float64Array;
  private readonly longest: number;

  constructor(
    private readonly pairs: PairCosts,
    clients: number,
  ) {
    this.sites = new Array<Int32Array>(clients).fill(new Int32Array(0));
    this.costs = new Array<Float64Array>(clients).fill(new Float64Array(0));
    this.reach = new Float64Array(clients);
    this.longest = Math.max(16, Math.floor(PAIR_BUDGET / clients));
  }

  /** Extends the list to all sites cheaper than `cost`. False if the memory budget stops it short. */
  cover(client: number, cost: number): boolean {
    if (this.reach[client] >= cost) return true;
    if (this.sites[client].length >= this.longest) return false;
    const list = this.pairs.sitesWithin(client, cost * HEADROOM, this.longest);
    this.sites[client] = list.sites;
    this.costs[client] = list.costs;
    this.reach[client] = list.reach;
    return list.reach >= cost;
  }
}
