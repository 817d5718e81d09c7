import type { Jobs } from '../instance.ts';
import type { Block } from './sidney.ts';

/**
 * Passing weight from a job back to a predecessor can only lower what a feasible order costs. So every feasible
 * order costs at least `constant` plus its cost under these weights, and a bound that ignores links gains from them.
 */
export interface ShiftedWeights {
  weight: Float64Array;
  constant: number;
}

/**
 * Within a Sidney block, weight can be passed back until every job has the block's own ratio; this goes a share
 * of that way. The constant holds because a predecessor is also earlier by the midpoints of the two jobs.
 */
export function shiftTowardsBlocks(jobs: Jobs, blocks: readonly Block[], share: number): ShiftedWeights {
  const { duration } = jobs;
  const weight = jobs.weight.slice();
  let constant = 0;
  for (const { members, final } of blocks) {
    const time = members.reduce((total, job) => total + duration[job], 0);
    const load = members.reduce((total, job) => total + weight[job], 0);
    if (!final || time === 0) continue;
    for (const job of members) {
      const passed = share * (weight[job] - (duration[job] * load) / time);
      weight[job] = Math.max(0, weight[job] - passed);
      constant += (passed * duration[job]) / 2;
    }
  }
  return { weight, constant };
}
