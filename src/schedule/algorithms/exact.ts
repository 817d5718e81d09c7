/**
 * Proves the optimum: the search of `auto`, with nearly all its effort in branch and bound. Takes any jobs.
 * Exponential at worst; stopped early, it gives its best order and the least bound of the open branches.
 */
import type { Jobs, ScheduleRun } from '../instance.ts';
import { closeGap } from '../search/close-gap.ts';

export function exact(jobs: Jobs, run: ScheduleRun): void {
  closeGap(jobs, run, 15);
  if (!run.proven) run.withholdGuarantee('Time ran out before the proof was complete.');
}
