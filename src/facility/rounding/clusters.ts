import { orderBy } from '../../arrays.ts';
import type { Instance } from '../instance.ts';

export interface Clusters {
  /** No two centres share a neighbour. */
  centres: number[];
  /** For each client, a centre that shares a neighbour with it and has no greater key. */
  centreOf: Int32Array;
}

/**
 * Shmoys, Tardos and Aardal's clustering. The unclustered client with the least key per unit of demand
 * becomes a centre, and takes every unclustered client that shares a neighbour with it.
 */
export function formClusters(
  instance: Instance,
  neighbours: readonly number[][],
  keys: ArrayLike<number>,
): Clusters {
  const order = orderBy(instance.demand.map((demand, j) => (demand > 0 ? keys[j] / demand : Infinity)));
  const clusterOfSite = new Int32Array(instance.sites).fill(instance.clients);
  const centreOf = new Int32Array(instance.clients);
  const centres: number[] = [];
  for (const j of order) {
    const earliest = neighbours[j].reduce(
      (least, site) => Math.min(least, clusterOfSite[site]),
      centres.length,
    );
    if (earliest === centres.length) {
      centres.push(j);
      for (const site of neighbours[j]) clusterOfSite[site] = earliest;
    }
    centreOf[j] = centres[earliest];
  }
  return { centres, centreOf };
}

/** The site with the least fixed cost among each centre's neighbours. */
export function cheapestNeighbours(
  instance: Instance,
  neighbours: readonly number[][],
  clusters: Clusters,
): number[] {
  const { fixedCost } = instance;
  return clusters.centres.map((centre) =>
    neighbours[centre].reduce((best, site) => (fixedCost[site] < fixedCost[best] ? site : best)),
  );
}
