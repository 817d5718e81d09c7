/**
 * Shmoys, Tardos and Aardal: `filter-round` at every α at which some client's filter changes. The best is no
 * worse than the mean of `filter-round-random`, so on metric costs it is within 3 / (1 − e⁻³) of the LP.
 * Cost: the LP, then one rounding for each α; there are no more of them than positive x.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { decisiveAlphas, offerFiltered } from '../rounding/filter.ts';

export function filterRoundBest(instance: Instance, run: FacilityRun): void {
  const lp = solveFacilityLp(instance, run);
  offerFiltered(instance, run, lp, decisiveAlphas(lp));
  requireMetric(instance, run);
}
