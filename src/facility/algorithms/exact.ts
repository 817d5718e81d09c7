/**
 * Proves the optimum: the search of `auto`, with nearly all its effort in branch and bound. Takes any costs.
 * Exponential at worst; stopped early, it gives its best plan and the least bound of the open branches.
 */
import type { FacilityRun, Instance } from '../instance.ts';
import { closeWholeGap } from '../search/closer.ts';

export function exact(instance: Instance, run: FacilityRun): void {
  closeWholeGap(instance, run, 30);
  if (!run.proven) run.withholdGuarantee('Time ran out before the proof was complete.');
}
