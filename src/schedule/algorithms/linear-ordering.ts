/**
 * Schulz: order the jobs by their completion times in Potts's `linear-ordering-lp`. Each ends by twice its LP
 * time. No release times. Cost: one LP with O(b²) columns for each Sidney block of b jobs.
 */
import { roundByBlocks } from '../bounds/by-blocks.ts';
import { solveLinearOrderingLp } from '../bounds/linear-ordering-lp.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';

export function linearOrdering(jobs: Jobs, run: ScheduleRun): void {
  roundByBlocks(jobs, run, 'linear-ordering-lp', (block) => solveLinearOrderingLp(block, run));
}
