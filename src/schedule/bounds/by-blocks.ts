import { inputError } from '../../errors.ts';
import { topologicalOrder } from '../../graph/dag.ts';
import type { Relaxation } from '../../registry/types.ts';
import { count } from '../../text.ts';
import { offerOrder, subset, type Jobs, type ScheduleRun } from '../instance.ts';
import { blockOrder, decompose, decompositionBound } from './sidney.ts';

export interface BlockSolution {
  /** Valid even when not `optimal`. */
  bound: number;
  optimal: boolean;
  completion: Float64Array;
}

/**
 * Solves a pairwise LP block by block, and offers the order of its completion times. Correa and Schulz showed
 * that these LPs have an optimum that keeps Sidney's blocks in order, so nothing is lost.
 * `solveBlock` returns null for a block that is too large for it.
 */
export function roundByBlocks(
  jobs: Jobs,
  run: ScheduleRun,
  name: Relaxation,
  solveBlock: (block: Jobs) => BlockSolution | null,
): void {
  run.begin('Cutting the jobs into blocks');
  const { blocks, complete } = decompose(jobs, run);
  run.begin('Solving the LP of each block');
  const completion = new Float64Array(jobs.size);
  let elapsed = 0;
  for (const { members } of blocks)
    for (const job of members) completion[job] = elapsed += jobs.duration[job];
  let optimal = complete;
  // The largest first, so that one that is too large is refused at once.
  for (const block of blocks.toSorted((a, b) => b.members.length - a.members.length)) {
    const { members } = block;
    if (members.length === 1) break;
    optimal &&= !run.outOfTime();
    if (!optimal) break;
    const part = subset(jobs, members);
    // A chain has only one order, whatever its length.
    const solution = solveChain(part) ?? solveBlock(part);
    if (!solution) {
      throw inputError(
        `${count(members.length, 'job')} form one block, which is too large for ${name}. Use auto or sidney.`,
      );
    }
    optimal &&= solution.optimal;
    block.bound = Math.max(block.bound, solution.bound);
    const start = completion[members[0]] - jobs.duration[members[0]];
    members.forEach((job, k) => (completion[job] = start + solution.completion[k]));
    block.members = topologicalOrder(part.successors, solution.completion).map((k) => members[k]);
  }
  if (optimal) run.solved(name, decompositionBound(blocks));
  else {
    run.raiseBound(decompositionBound(blocks));
    run.withholdGuarantee('The LP was not solved to the end.');
  }
  run.trace.completion = completion;
  offerOrder(jobs, run, blockOrder(jobs, blocks));
}

/** For jobs numbered in an order that respects the links. Null unless that is their only order. */
export function solveChain({ predecessors, duration, weight }: Jobs): BlockSolution | null {
  if (!predecessors.every((links, k) => k === 0 || links.includes(k - 1))) return null;
  let time = 0;
  const completion = duration.map((length) => (time += length));
  return {
    bound: completion.reduce((total, end, k) => total + weight[k] * end, 0),
    optimal: true,
    completion,
  };
}
