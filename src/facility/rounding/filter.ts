import { SHARE_TOLERANCE, type Fractional } from '../bounds/fractional.ts';
import type { Instance } from '../instance.ts';
import { cheapestNeighbours, formClusters, type Clusters } from './clusters.ts';

export interface Filtered extends Clusters {
  /** g: for each client, the least cost within which it has a share α. */
  radius: number[];
  open: number[];
}

/**
 * Lin and Vitter's filtering, then Shmoys, Tardos and Aardal's rounding. The sites opened cost at most
 * Σ f y / α, and on metric costs each client has one within 3 g.
 */
export function filterAndRound(instance: Instance, { clients }: Fractional, alpha: number): Filtered {
  const radius = clients.map(({ costs, shares }) => {
    let k = 0;
    for (let held = shares[0]; held < alpha - SHARE_TOLERANCE && k + 1 < shares.length;) held += shares[++k];
    return costs[k];
  });
  const neighbours = clients.map(({ sites, costs }, j) => sites.filter((_, k) => costs[k] <= radius[j]));
  const clusters = formClusters(instance, neighbours, radius);
  return { ...clusters, radius, open: cheapestNeighbours(instance, neighbours, clusters) };
}
