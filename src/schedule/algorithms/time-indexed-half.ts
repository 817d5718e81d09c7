/**
 * Hall, Shmoys and Wein: order the jobs by their half-points in `time-indexed-lp`, which costs at most 4 times
 * the LP. With release times α = √2 − 1, and the ratio is 3 + 2√2. Needs a common time unit. Cost: the LP.
 */
import { offerHalfPoints } from '../alpha-points.ts';
import { solveTimeIndexedLp } from '../bounds/time-indexed-lp.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function timeIndexedHalf(jobs: Jobs, run: ScheduleRun): void {
  offerHalfPoints(jobs, run, solveTimeIndexedLp(jobs, run));
}
