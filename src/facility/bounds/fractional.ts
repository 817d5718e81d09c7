import { indicesWhere, sortTogether } from '../../arrays.ts';
import type { Instance } from '../instance.ts';

/** A client within this of being fully served is served: thirds add up to just under 1. */
export const SHARE_TOLERANCE = 1e-7;

/** A client's sites with x > 0, in rising order of cost, and its share from each. */
export interface Neighbourhood {
  sites: number[];
  costs: number[];
  shares: number[];
  /** Σ c x. */
  cost: number;
  /** The share that the given y leaves unserved. */
  missing: number;
}

/** The best x for a given y: each client takes all that it can from its cheapest sites. */
export function serveFractionally(instance: Instance, opening: Float64Array): Neighbourhood[] {
  const { near, pairs } = instance;
  const support = indicesWhere(instance.sites, (site) => opening[site] > 0);
  const sites = new Int32Array(support.length);
  const costs = new Float64Array(support.length);
  return Array.from({ length: instance.clients }, (_, j) => {
    let listed = fill(near.sites[j], near.costs[j], opening);
    // A slightly longer list is usually enough, and far cheaper than sorting every site with y > 0.
    for (let tries = 0; tries < 2 && listed.missing > 0 && near.reach[j] < Infinity; tries++) {
      near.cover(j, 1.2 * near.reach[j]);
      listed = fill(near.sites[j], near.costs[j], opening);
    }
    if (listed.missing === 0 || near.reach[j] === Infinity) return listed;
    sites.set(support);
    support.forEach((site, k) => (costs[k] = pairs.cost(site, j)));
    sortTogether(costs, sites, 0, support.length);
    return fill(sites, costs, opening);
  });
}

function fill(sites: Int32Array, costs: Float64Array, opening: Float64Array): Neighbourhood {
  const found: Neighbourhood = { sites: [], costs: [], shares: [], cost: 0, missing: 1 };
  for (let k = 0; k < sites.length && found.missing > 0; k++) {
    const y = opening[sites[k]];
    if (y <= 0) continue;
    const share = y < found.missing - SHARE_TOLERANCE ? y : found.missing;
    found.sites.push(sites[k]);
    found.costs.push(costs[k]);
    found.shares.push(share);
    found.cost += share * costs[k];
    found.missing -= share;
  }
  return found;
}

/** A feasible solution of `facility-lp`. */
export interface Fractional {
  opening: Float64Array;
  clients: Neighbourhood[];
  value: number;
}

/** Well above any price that the client can have at an optimum, when fixed costs count `markup` times. */
export function priceCap(instance: Instance, client: number, markup: number): number {
  return 2 * markup * instance.fallback.cost[client];
}

/**
 * Makes any y feasible, and trims it to what the clients use. A share that is unserved, or served above the
 * client's price cap, opens its fallback instead.
 */
export function completeSolution(instance: Instance, rough: Float64Array, markup = 1): Fractional {
  let clients = serveFractionally(instance, rough);
  const raised = rough.slice();
  clients.forEach(({ costs, shares, missing }, j) => {
    const site = instance.fallback.site[j];
    const lacking = shares.reduce(
      (total, share, k) => total + (costs[k] > priceCap(instance, j, markup) ? share : 0),
      missing,
    );
    raised[site] = Math.max(raised[site], rough[site] + lacking);
  });
  if (raised.some((y, site) => y > rough[site])) clients = serveFractionally(instance, raised);
  const opening = new Float64Array(instance.sites);
  let value = 0;
  for (const { sites, shares, cost } of clients) {
    sites.forEach((site, k) => (opening[site] = Math.max(opening[site], shares[k])));
    value += cost;
  }
  opening.forEach((y, site) => (value += y * instance.fixedCost[site]));
  return { opening, clients, value };
}
