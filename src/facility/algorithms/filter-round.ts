/**
 * Shmoys, Tardos and Aardal: filter the solution of `facility-lp` at α = 1/4, cluster the clients, and open the
 * cheapest site of each cluster. On metric costs the plan costs at most max(1/α, 3/(1 − α)) = 4 times the LP.
 * Cost: the LP, then O(n log n) and one pass over its solution.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { filterAndRound } from '../rounding/filter.ts';

export function filterRound(instance: Instance, run: FacilityRun): void {
  const alpha = 1 / 4;
  const { open, centreOf } = filterAndRound(instance, solveFacilityLp(instance, run), alpha);
  offerSites(instance, run, open);
  Object.assign(run.trace, { alpha, centreOf });
  requireMetric(instance, run);
}
