/**
 * The default for facility location: a first plan at once, then the Lagrangian bound with its roundings, then
 * local search and branch and bound in turns until the gap closes or time is up. Takes any costs.
 * The guarantee is the measured gap.
 */
import type { FacilityRun, Instance } from '../instance.ts';
import { closeWholeGap } from '../search/closer.ts';

export function auto(instance: Instance, run: FacilityRun): void {
  closeWholeGap(instance, run, 4);
}
