/** Sites in rising order of cost for one client. Every site cheaper than `reach` is among them. */
export interface SiteList {
  sites: Int32Array;
  costs: Float64Array;
  reach: number;
}

/** For each client, a site and the cost of being served from it; −1 and Infinity where there is none. */
export interface Service {
  site: Int32Array;
  cost: Float64Array;
}

/** Room for the answer to `clientsWithin`. */
export interface ClientBuffer {
  clients: Int32Array;
  costs: Float64Array;
}

/** The cost of serving each client from each site, whether from coordinates or from a table. */
export interface PairCosts {
  /** Infinity for a forbidden pair. */
  cost(site: number, client: number): number;
  /** No permitted pair costs the client more. */
  dearest(client: number): number;
  /** At least the sites that cost less than `limit`, unless there are more than `most`. */
  sitesWithin(client: number, limit: number, most: number): SiteList;
  /** Finds the clients j that the site serves for no more than `limits[j]`, and returns how many. */
  clientsWithin(site: number, limits: Float64Array, into: ClientBuffer): number;
  cheapestAmong(sites: Int32Array): Service;
}
