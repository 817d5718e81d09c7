/**
 * Chudak and Shmoys: cluster by least v_j + C_j, open one site in each cluster with the odds x_ij, and open
 * every other site independently with chance y_i. On metric costs the expected cost is at most 1 + 2/e times
 * the LP. Cost: the LP, then O(n log n) and one pass over its solution.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { clusterDraws, drawSites, independentDraws, priceClusters } from '../rounding/lottery.ts';

export function chudakShmoysRandom(instance: Instance, run: FacilityRun): void {
  const lp = solveFacilityLp(instance, run);
  const clusters = priceClusters(instance, lp);
  const draws = [...clusterDraws(lp, clusters), ...independentDraws(lp, clusters)];
  offerSites(instance, run, drawSites(draws, run.random));
  run.trace.centreOf = clusters.centreOf;
  requireMetric(instance, run);
}
