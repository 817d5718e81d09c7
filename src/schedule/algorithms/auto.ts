/**
 * The default for sequencing: a first order at once, then the strongest bounds that fit the input, local search
 * and branch and bound, until the gap closes or time is up. Takes any jobs. The guarantee is the measured gap.
 */
import type { Jobs, ScheduleRun } from '../instance.ts';
import { closeGap } from '../search/close-gap.ts';

export function auto(jobs: Jobs, run: ScheduleRun): void {
  closeGap(jobs, run, 2);
}
