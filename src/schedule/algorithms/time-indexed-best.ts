/**
 * Goemans: the best order by α-points in `time-indexed-lp`, over every α at which one changes. It costs at most
 * twice the LP, or 3 + 2√2 times with release times. Needs a common time unit. Cost: the LP, then an order for each α.
 */
import { offerBestAlpha } from '../alpha-points.ts';
import { solveTimeIndexedLp } from '../bounds/time-indexed-lp.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function timeIndexedBest(jobs: Jobs, run: ScheduleRun): void {
  offerBestAlpha(jobs, run, solveTimeIndexedLp(jobs, run));
}
