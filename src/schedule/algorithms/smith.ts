/**
 * Smith's rule, as a planner applies it by hand: always the available job with the most weight per unit of
 * duration. Takes any jobs. Optimal with no links and no release times; otherwise no guarantee. O(n log n), then
 * the preemptive and Sidney bounds to measure it against.
 */
import { boundByPreemption } from '../bounds/quick.ts';
import { boundByBlocks } from '../bounds/sidney.ts';
import { offerOrder, type Jobs, type ScheduleRun } from '../instance.ts';
import { dispatchOrder } from '../search/dispatch.ts';

export function smith(jobs: Jobs, run: ScheduleRun): void {
  offerOrder(jobs, run, dispatchOrder(jobs));
  boundByPreemption(jobs, run);
  boundByBlocks(jobs, run);
}
