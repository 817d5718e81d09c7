/**
 * Chudak and Shmoys: cluster by least v_j + C_j, and open one site in each cluster with the odds x_ij of its
 * centre. On metric costs the expected cost is at most 3 times the LP. Cost: as `dual-cluster`.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { clusterDraws, drawSites, priceClusters } from '../rounding/lottery.ts';

export function clusterRandom(instance: Instance, run: FacilityRun): void {
  const lp = solveFacilityLp(instance, run);
  const clusters = priceClusters(instance, lp);
  offerSites(instance, run, drawSites(clusterDraws(lp, clusters), run.random));
  run.trace.centreOf = clusters.centreOf;
  requireMetric(instance, run);
}
