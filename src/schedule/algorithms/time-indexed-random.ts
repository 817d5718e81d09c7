/**
 * Goemans: order the jobs by their α-points in `time-indexed-lp`, with α drawn with density 2α. The expected
 * cost is at most twice the LP. Needs a common time unit and no release times. Cost: the LP.
 */
import { offerAlphaOrders } from '../alpha-points.ts';
import { solveTimeIndexedLp } from '../bounds/time-indexed-lp.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function timeIndexedRandom(jobs: Jobs, run: ScheduleRun): void {
  const pieces = solveTimeIndexedLp(jobs, run);
  if (pieces) offerAlphaOrders(jobs, run, pieces, [Math.sqrt(1 - run.random.next())]);
}
