import type { Random } from '../../run/random.ts';
import type { LpSolution } from '../bounds/facility-lp.ts';
import type { Instance } from '../instance.ts';
import { formClusters, type Clusters } from './clusters.ts';

/** One random draw, independent of all others, that opens at most one of its sites. */
export interface Draw {
  sites: number[];
  chances: number[];
  /** True for a cluster's draw, whose chances add up to 1. */
  certain: boolean;
}

/** Chudak and Shmoys's clusters: no filtering, and centres by least v_j + C_j. */
export function priceClusters(instance: Instance, { clients, prices }: LpSolution): Clusters {
  const neighbours = clients.map(({ sites }) => sites);
  return formClusters(
    instance,
    neighbours,
    clients.map(({ cost }, j) => prices[j] + cost),
  );
}

/** Each centre opens one of its neighbours i with chance x_ij. */
export function clusterDraws({ clients }: LpSolution, { centres }: Clusters): Draw[] {
  return centres.map((centre) => ({
    sites: clients[centre].sites,
    chances: clients[centre].shares,
    certain: true,
  }));
}

/**
 * The solution is made complete by cutting each site into copies at every x_ij, so that a client uses a copy
 * wholly or not at all. The copies that no centre uses each open independently, with their own y as chance.
 */
export function independentDraws({ clients, opening }: LpSolution, { centres }: Clusters): Draw[] {
  const levels = Array.from(opening, (): number[] => []);
  for (const { sites, shares } of clients) sites.forEach((site, k) => levels[site].push(shares[k]));
  const claimed = new Float64Array(opening.length);
  for (const centre of centres)
    clients[centre].sites.forEach((site, k) => (claimed[site] = clients[centre].shares[k]));
  return levels.flatMap((shares, site) => {
    const draws: Draw[] = [];
    let below = claimed[site];
    for (const level of shares.sort((a, b) => a - b)) {
      if (level - below < 1e-12) continue;
      draws.push({ sites: [site], chances: [level - below], certain: false });
      below = level;
    }
    return draws;
  });
}

export function drawSites(draws: readonly Draw[], random: Random): number[] {
  return draws.flatMap(({ sites, chances, certain }) => {
    let ticket = random.next();
    const winner = chances.findIndex((chance) => (ticket -= chance) < 0);
    return winner >= 0 ? sites[winner] : certain ? sites[sites.length - 1] : [];
  });
}
