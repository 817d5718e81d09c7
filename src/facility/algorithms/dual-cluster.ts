/**
 * Chudak and Shmoys: by complementary slackness the solution of `facility-lp` is already v-close, so cluster by
 * the duals v with no filtering, and open the cheapest site of each cluster. On metric costs the plan costs at
 * most 4 times the LP. Cost: the LP, then O(n log n) and one pass over its solution.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { cheapestNeighbours, formClusters } from '../rounding/clusters.ts';

export function dualCluster(instance: Instance, run: FacilityRun): void {
  const { clients, prices } = solveFacilityLp(instance, run);
  const neighbours = clients.map(({ sites }) => sites);
  const clusters = formClusters(instance, neighbours, prices);
  offerSites(instance, run, cheapestNeighbours(instance, neighbours, clusters));
  run.trace.centreOf = clusters.centreOf;
  requireMetric(instance, run);
}
