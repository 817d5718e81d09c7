import { sum } from '../../arrays.ts';
import { SLACK, type Instance } from '../instance.ts';

/** What a branch has decided about each site. */
export const FREE = 0;
export const OPEN = 1;
export const CLOSED = 2;

/**
 * The part of the problem that matters near given prices v: the free sites, the clients that they could still
 * win, and for each of those the pairs up to a ceiling a little above v. While every price stays under its
 * ceiling, the Lagrangian of the core equals that of the whole branch. Its arrays are reused between loads.
 */
export class Core {
  siteCount = 0;
  /** The free sites come first. The rest are open, and are here because their capacity may bind. */
  freeCount = 0;
  /** How many of the free sites may open. */
  least = 0;
  most = 0;
  clientCount = 0;
  /** The fixed costs of the open sites, and the service costs that are settled. */
  constant = 0;
  /** From the core's numbering to the instance's. */
  readonly siteId: Int32Array;
  readonly clientId: Int32Array;
  readonly fixedCost: Float64Array;
  readonly ceiling: Float64Array;
  /** Marks the ceilings that are only a limit of the core, where a new load would let the price rise. */
  readonly provisional: Uint8Array;
  /** Client c has the pairs from `start[c]` up to `start[c + 1]`, in rising order of cost. */
  readonly start: Int32Array;
  site = new Int32Array(1024);
  cost = new Float64Array(1024);
  private readonly local: Int32Array;

  constructor(private readonly instance: Instance) {
    this.siteId = new Int32Array(instance.sites);
    this.local = new Int32Array(instance.sites);
    this.fixedCost = new Float64Array(instance.sites);
    this.clientId = new Int32Array(instance.clients);
    this.ceiling = new Float64Array(instance.clients);
    this.provisional = new Uint8Array(instance.clients);
    this.start = new Int32Array(instance.clients + 1);
  }

  /** Also lowers to its ceiling each price that is above it. Returns the work done. */
  load(status: Uint8Array, prices: Float64Array): number {
    const { instance, local, start } = this;
    const { near, fallback } = instance;
    let work = instance.sites;
    this.siteCount = this.clientCount = this.constant = 0;
    const include = (i: number): void => {
      local[i] = this.siteCount;
      this.siteId[this.siteCount] = i;
      this.fixedCost[this.siteCount++] = instance.fixedCost[i];
    };
    for (let i = 0; i < instance.sites; i++) if (status[i] === FREE) include(i);
    this.freeCount = this.siteCount;
    let opened = 0;
    for (let i = 0; i < instance.sites; i++) {
      if (status[i] !== OPEN) continue;
      opened++;
      local[i] = -1;
      if (instance.capacities && instance.capacities.room[i] < Infinity) include(i);
      else this.constant += instance.fixedCost[i];
    }
    // That some site opens follows from serving the clients.
    this.least = instance.least > 1 ? instance.least - opened : 0;
    this.most = instance.most - opened;
    let size = 0;
    for (let j = 0; j < instance.clients; j++) {
      const price = prices[j];
      const way = fallback.cost[j];
      near.cover(j, Math.min(way, price > 0 ? 1.1 * price : way / instance.clients));
      const sites = near.sites[j];
      const costs = near.costs[j];
      if (size + sites.length > this.site.length) this.grow(size + sites.length, j);
      const { site, cost } = this;
      const first = size;
      let ceiling = Math.min(way, near.reach[j]);
      let settled = ceiling === way;
      let spare = -1;
      let k = 0;
      for (; k < sites.length && costs[k] < way; k++) {
        const state = status[sites[k]];
        if (state === CLOSED) continue;
        if (spare < 0 && costs[k] > price) spare = 3 + ((size - first) >> 2);
        const takesAll = state === OPEN && local[sites[k]] < 0;
        if (takesAll || spare === 0 || costs[k] > ceiling) {
          settled = takesAll && costs[k] <= ceiling;
          ceiling = Math.min(ceiling, costs[k]);
          break;
        }
        spare--;
        site[size] = local[sites[k]];
        cost[size++] = costs[k];
      }
      work += k + 4;
      while (size > first && cost[size - 1] >= ceiling) size--;
      if (size === first) {
        this.constant += prices[j] = ceiling;
        continue;
      }
      prices[j] = Math.max(cost[first], Math.min(price, ceiling));
      this.clientId[this.clientCount] = j;
      this.provisional[this.clientCount] = Number(!settled);
      this.ceiling[this.clientCount] = ceiling;
      start[++this.clientCount] = size;
    }
    return work;
  }

  /** False if no choice of the free sites can meet the number of sites, or hold the demand. */
  admitsPlan(status: Uint8Array): boolean {
    if (this.most < 0 || this.least > this.freeCount) return false;
    if (!this.instance.capacities) return true;
    const { room, total } = this.instance.capacities;
    const free = room
      .filter((_, i) => status[i] === FREE)
      .sort()
      .reverse();
    return (
      (sum(room.filter((_, i) => status[i] === OPEN)) + sum(free.subarray(0, this.most))) * (1 + SLACK) >=
      total
    );
  }

  private grow(needed: number, client: number): void {
    const expected = (needed * this.instance.clients) / (client + 1);
    const length = Math.ceil(Math.max(needed * 1.25, Math.min(expected * 1.1, needed * 8)));
    const { site, cost } = this;
    (this.site = new Int32Array(length)).set(site);
    (this.cost = new Float64Array(length)).set(cost);
  }
}
