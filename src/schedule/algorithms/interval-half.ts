/**
 * Hall, Shmoys and Wein: `time-indexed-half` on `interval-lp`, which takes any durations. The ratios are 1 + ε
 * times as large. Cost: the LP.
 */
import { offerHalfPoints } from '../alpha-points.ts';
import { solveIntervalLp } from '../bounds/interval-lp.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function intervalHalf(jobs: Jobs, run: ScheduleRun): void {
  offerHalfPoints(jobs, run, solveIntervalLp(jobs, run));
}
