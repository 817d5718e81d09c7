/**
 * Chudak and Hochbaum: order the jobs by their completion times in `chudak-hochbaum-lp`. Each ends by twice its
 * LP time. No release times, and no LP solver. Cost: one minimum cut on O(b²) nodes for each Sidney block of b jobs.
 */
import { roundByBlocks } from '../bounds/by-blocks.ts';
import { cutPairs } from '../bounds/chudak-hochbaum.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function chudakHochbaum(jobs: Jobs, run: ScheduleRun): void {
  roundByBlocks(jobs, run, 'chudak-hochbaum-lp', (block) => cutPairs(block, () => run.outOfTime()));
}
