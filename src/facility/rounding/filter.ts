import { SHARE_TOLERANCE, type Fractional } from '../bounds/fractional.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { offerSites } from '../offer.ts';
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

/** The largest α of each stretch over which no g changes; those near ½ first, in case time runs out. */
export function decisiveAlphas({ clients }: Fractional): number[] {
  const alphas = clients.flatMap(({ shares }) => {
    let held = 0;
    return shares.slice(0, -1).map((share) => (held += share));
  });
  const sorted = [...alphas.sort((a, b) => a - b), 1];
  return sorted
    .filter((alpha, k) => k === 0 || alpha - sorted[k - 1] > SHARE_TOLERANCE)
    .sort((a, b) => Math.abs(a - 0.5) - Math.abs(b - 0.5));
}

/** Offers the rounding at each α, and records the picture of the best. */
export function offerFiltered(
  instance: Instance,
  run: FacilityRun,
  lp: Fractional,
  alphas: readonly number[],
): void {
  for (const [tried, alpha] of alphas.entries()) {
    if (tried > 0 && run.outOfTime()) return run.withholdGuarantee('Time ran out before every α was tried.');
    const { open, centreOf } = filterAndRound(instance, lp, alpha);
    if (offerSites(instance, run, open)) Object.assign(run.trace, { alpha, centreOf });
  }
}
