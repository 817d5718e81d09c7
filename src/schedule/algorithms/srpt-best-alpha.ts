/**
 * Chekuri, Motwani, Natarajan and Stein: order the jobs by when `srpt` has done a share α of each, for the best
 * α. It costs at most e / (e − 1) times the preemptive optimum. Equal weights, no links. O(n²).
 */
import { offerBestAlpha } from '../alpha-points.ts';
import { srpt } from '../bounds/preemptive.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function srptBestAlpha(jobs: Jobs, run: ScheduleRun): void {
  const { bound, pieces } = srpt(jobs);
  run.solved('srpt', bound);
  offerBestAlpha(jobs, run, pieces);
}
