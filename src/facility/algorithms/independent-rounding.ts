/**
 * Raghavan and Thompson's randomised rounding, as Sviridenko uses it: open each site with its chance y_i in
 * `facility-lp`, and draw again if none opens. No guarantee. Cost: the LP, then O(m) a draw; since Σ y ≥ 1,
 * a draw succeeds with chance at least 1 − 1/e.
 */
import { indicesWhere } from '../../arrays.ts';
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { offerSites } from '../offer.ts';

export function independentRounding(instance: Instance, run: FacilityRun): void {
  const { opening } = solveFacilityLp(instance, run);
  let open: Int32Array;
  do open = indicesWhere(instance.sites, (site) => run.random.next() < opening[site]);
  while (open.length === 0);
  offerSites(instance, run, open);
}
