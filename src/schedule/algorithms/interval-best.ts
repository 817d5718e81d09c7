/**
 * Goemans's best α on Hall, Shmoys and Wein's `interval-lp`, which takes any durations. The ratios are 1 + ε
 * times those of `time-indexed-best`. Cost: the LP, then an order for each α.
 */
import { offerBestAlpha } from '../alpha-points.ts';
import { solveIntervalLp } from '../bounds/interval-lp.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function intervalBest(jobs: Jobs, run: ScheduleRun): void {
  offerBestAlpha(jobs, run, solveIntervalLp(jobs, run));
}
