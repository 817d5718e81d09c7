import { sortTogether } from '../../arrays.ts';
import type { Instance } from '../instance.ts';

/** Each client's open sites, in rising order of cost, read only as far as needed. */
export class OpenLists {
  work = 0;
  open: readonly number[] = [];
  private readonly isOpen: Uint8Array;
  /** With few sites open, lists of just those, one client after another. Otherwise the instance's are filtered. */
  private short: { sites: Int32Array; costs: Float64Array } | null = null;

  constructor(private readonly instance: Instance) {
    this.isOpen = new Uint8Array(instance.sites);
  }

  reset(open: readonly number[]): void {
    const { clients, pairs } = this.instance;
    this.open = open;
    this.isOpen.fill(0);
    for (const site of open) this.isOpen[site] = 1;
    this.short = null;
    if (8 * open.length >= this.instance.sites || open.length > 64) return;
    const [sites, costs] = [new Int32Array(open.length * clients), new Float64Array(open.length * clients)];
    for (let j = 0, k = 0; j < clients; j++) {
      for (const site of open) {
        sites[k] = site;
        costs[k++] = pairs.cost(site, j);
      }
      sortTogether(costs, sites, k - open.length, k);
    }
    this.short = { sites, costs };
    this.work += 8 * sites.length;
  }

  /**
   * Calls `visit` with each open site that costs the client less than `limit`, and takes its answer as the new
   * limit. A site may be visited twice.
   */
  scan(client: number, limit: number, visit: (site: number, cost: number) => number): void {
    const { isOpen, short, open } = this;
    const { near, cheapest, pairs } = this.instance;
    if (short) {
      const first = client * open.length;
      let k = first;
      for (; k < first + open.length && short.costs[k] < limit; k++)
        limit = visit(short.sites[k], short.costs[k]);
      this.work += 2 + k - first;
      return;
    }
    for (;;) {
      const sites = near.sites[client];
      const costs = near.costs[client];
      const reach = near.reach[client];
      let k = 0;
      for (; k < sites.length && costs[k] < limit; k++)
        if (isOpen[sites[k]]) limit = visit(sites[k], costs[k]);
      this.work += 2 + k;
      if (reach >= limit) return;
      near.cover(client, Math.min(limit, 1.5 * Math.max(reach, cheapest.cost[client])) || limit);
      if (near.reach[client] <= reach) break;
    }
    // The lists are at their memory budget.
    for (const site of open) {
      const cost = pairs.cost(site, client);
      if (cost < limit) limit = visit(site, cost);
    }
  }
}
