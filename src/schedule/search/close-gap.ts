import { hasReleases, offerOrder, type Jobs, type ScheduleRun } from '../instance.ts';
import { closeBlocks } from './close-blocks.ts';
import { closeTimed } from './close-timed.ts';
import { dispatchOrder } from './dispatch.ts';

/** A first order at once, then the search that suits the jobs. Turns are measured in work, so a seed fixes the run. */
export function closeGap(jobs: Jobs, run: ScheduleRun, treeTurns: number): void {
  offerOrder(jobs, run, dispatchOrder(jobs));
  run.begin('Bounding the first order');
  (hasReleases(jobs) ? closeTimed : closeBlocks)(jobs, run, treeTurns);
}
