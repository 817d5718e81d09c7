import type { ClientBuffer, PairCosts, Service, SiteList } from './pair-costs.ts';

/** Other costs, less the pairs that a rule forbids. */
export class PermittedPairs implements PairCosts {
  /** No permitted pair costs a client more than its `ceiling`, so no search need look further. */
  constructor(
    private readonly all: PairCosts,
    private readonly permits: (site: number, client: number) => boolean,
    private readonly ceiling: Float64Array,
  ) {}

  cost(site: number, client: number): number {
    return this.permits(site, client) ? this.all.cost(site, client) : Infinity;
  }

  dearest(client: number): number {
    return Math.min(this.all.dearest(client), this.ceiling[client]);
  }

  sitesWithin(client: number, limit: number, most: number): SiteList {
    const beyond = this.ceiling[client] * (1 + 1e-6) + Number.MIN_VALUE;
    const { sites, costs, reach } = this.all.sitesWithin(client, Math.min(limit, beyond), most);
    const kept = (_: number, k: number): boolean => this.permits(sites[k], client);
    return {
      sites: sites.filter(kept),
      costs: costs.filter(kept),
      reach: reach >= beyond ? Infinity : reach,
    };
  }

  clientsWithin(site: number, limits: Float64Array, into: ClientBuffer): number {
    const { clients, costs } = into;
    let kept = 0;
    for (let k = 0, found = this.all.clientsWithin(site, limits, into); k < found; k++) {
      if (costs[k] > this.ceiling[clients[k]] || !this.permits(site, clients[k])) continue;
      clients[kept] = clients[k];
      costs[kept++] = costs[k];
    }
    return kept;
  }

  cheapestAmong(sites: Int32Array): Service {
    const service = this.all.cheapestAmong(sites);
    service.site.forEach((nearest, j) => {
      if (nearest < 0 || this.permits(nearest, j)) return;
      const hopeless = service.cost[j] > this.ceiling[j];
      service.site[j] = -1;
      service.cost[j] = Infinity;
      for (const site of hopeless ? [] : sites) {
        const cost = this.cost(site, j);
        if (cost >= service.cost[j]) continue;
        service.site[j] = site;
        service.cost[j] = cost;
      }
    });
    return service;
  }
}
