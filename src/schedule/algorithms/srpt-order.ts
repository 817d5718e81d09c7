/**
 * Phillips, Stein and Wein: do the jobs in the order in which `srpt` completes them. Each ends by twice its
 * preemptive time. Equal weights, no links. O(n log n).
 */
import { offerAlphaOrders } from '../alpha-points.ts';
import { srpt } from '../bounds/preemptive.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function srptOrder(jobs: Jobs, run: ScheduleRun): void {
  run.begin('Finding the preemptive schedule');
  const { bound, pieces } = srpt(jobs);
  run.solved('srpt', bound);
  offerAlphaOrders(jobs, run, pieces, [1]);
}
