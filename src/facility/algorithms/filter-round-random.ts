/**
 * Shmoys, Tardos and Aardal: `filter-round` with α uniform between e⁻³ and 1. On metric costs the expected cost
 * is at most 3 / (1 − e⁻³) times the LP. Cost: as `filter-round`.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerFiltered } from '../rounding/filter.ts';

export function filterRoundRandom(instance: Instance, run: FacilityRun): void {
  const least = Math.exp(-3);
  offerFiltered(instance, run, solveFacilityLp(instance, run), [least + (1 - least) * run.random.next()]);
  requireMetric(instance, run);
}
