/**
 * Chudak and Shmoys: the clusters of `cluster-random`, each opening the neighbour of its centre that makes the
 * cluster's total cost least. On metric costs the plan costs at most 3 times the LP.
 * Cost: the LP, then each client against each neighbour of its centre.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { priceClusters } from '../rounding/lottery.ts';

export function clusterBest(instance: Instance, run: FacilityRun): void {
  const lp = solveFacilityLp(instance, run);
  const clusters = priceClusters(instance, lp);
  // No site neighbours two centres, so one total a site is enough.
  const total = instance.fixedCost.slice();
  clusters.centreOf.forEach((centre, j) => {
    for (const site of lp.clients[centre].sites) total[site] += instance.pairs.cost(site, j);
  });
  const best = (centre: number): number =>
    lp.clients[centre].sites.reduce((a, b) => (total[b] < total[a] ? b : a));
  offerSites(instance, run, clusters.centres.map(best));
  run.trace.centreOf = clusters.centreOf;
  requireMetric(instance, run);
}
