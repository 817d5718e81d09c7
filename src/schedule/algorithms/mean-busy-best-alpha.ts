/**
 * Goemans, Queyranne, Schulz, Skutella and Wang: order the jobs by when the schedule of `mean-busy-time` has done
 * a share α of each, for the best common α. It costs at most 1.7451 times that bound. No links. O(n²).
 */
import { offerBestAlpha } from '../alpha-points.ts';
import { meanBusyTime } from '../bounds/preemptive.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function meanBusyBestAlpha(jobs: Jobs, run: ScheduleRun): void {
  const { bound, pieces } = meanBusyTime(jobs);
  run.solved('mean-busy-time', bound);
  offerBestAlpha(jobs, run, pieces);
}
