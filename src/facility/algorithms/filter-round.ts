/**
 * Shmoys, Tardos and Aardal: filter the solution of `facility-lp` at α = 1/4, cluster the clients, and open the
 * cheapest site of each cluster. On metric costs the plan costs at most max(1/α, 3/(1 − α)) = 4 times the LP.
 * Cost: the LP, then O(n log n) and one pass over its solution.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerFiltered } from '../rounding/filter.ts';

export function filterRound(instance: Instance, run: FacilityRun): void {
  offerFiltered(instance, run, solveFacilityLp(instance, run), [1 / 4]);
  requireMetric(instance, run);
}
