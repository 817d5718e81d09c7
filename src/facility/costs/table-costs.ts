import { sortTogether } from '../../arrays.ts';
import type { PairTable } from '../../study/types.ts';
import type { ClientBuffer, PairCosts, Service, SiteList } from './pair-costs.ts';

/** Costs from a table, held by client in order of cost and by site in order of client. */
export class TableCosts implements PairCosts {
  private readonly lists: SiteList[];
  private readonly columnStart: Int32Array;
  private readonly columnClient: Int32Array;
  private readonly columnCost: Float64Array;

  /** `sites` and `clients` are indices into the table; `scale` multiplies each client's values. */
  constructor(table: PairTable, sites: Int32Array, clients: Int32Array, scale: Float64Array) {
    const local = new Int32Array(sites[sites.length - 1] + 1).fill(-1);
    sites.forEach((site, i) => (local[site] = i));
    const site = new Int32Array(table.site.length);
    const cost = new Float64Array(table.site.length);
    const start = (this.columnStart = new Int32Array(sites.length + 1));
    let size = 0;
    this.lists = Array.from(clients, (client, j) => {
      const first = size;
      for (let k = table.start[client]; k < table.start[client + 1] && table.site[k] < local.length; k++) {
        const i = local[table.site[k]];
        if (i < 0) continue;
        start[i + 1]++;
        site[size] = i;
        cost[size++] = scale[j] * table.value[k];
      }
      sortTogether(cost, site, first, size);
      return { sites: site.subarray(first, size), costs: cost.subarray(first, size), reach: Infinity };
    });
    for (let i = 0; i < sites.length; i++) start[i + 1] += start[i];
    this.columnClient = new Int32Array(size);
    this.columnCost = new Float64Array(size);
    const next = start.slice();
    this.lists.forEach((list, j) => {
      for (let k = 0; k < list.sites.length; k++) {
        const at = next[list.sites[k]]++;
        this.columnClient[at] = j;
        this.columnCost[at] = list.costs[k];
      }
    });
  }

  cost(site: number, client: number): number {
    let low = this.columnStart[site];
    let high = this.columnStart[site + 1];
    if (high - low === this.lists.length) return this.columnCost[low + client];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.columnClient[middle] === client) return this.columnCost[middle];
      if (this.columnClient[middle] < client) low = middle + 1;
      else high = middle;
    }
    return Infinity;
  }

  dearest(client: number): number {
    return this.lists[client].costs.at(-1) ?? 0;
  }

  sitesWithin(client: number): SiteList {
    return this.lists[client];
  }

  clientsWithin(site: number, limits: Float64Array, { clients, costs }: ClientBuffer): number {
    const { columnClient, columnCost } = this;
    let found = 0;
    for (let k = this.columnStart[site], end = this.columnStart[site + 1]; k < end; k++) {
      if (columnCost[k] > limits[columnClient[k]]) continue;
      clients[found] = columnClient[k];
      costs[found++] = columnCost[k];
    }
    return found;
  }

  cheapestAmong(among: Int32Array): Service {
    const chosen = new Uint8Array(this.columnStart.length);
    for (const site of among) chosen[site] = 1;
    const site = new Int32Array(this.lists.length).fill(-1);
    const cost = new Float64Array(this.lists.length).fill(Infinity);
    this.lists.forEach(({ sites, costs }, j) => {
      let k = 0;
      while (k < sites.length && !chosen[sites[k]]) k++;
      if (k === sites.length) return;
      site[j] = sites[k];
      cost[j] = costs[k];
    });
    return { site, cost };
  }
}
