/**
 * Chekuri–Motwani and Margot–Queyranne–Wang: do Sidney's blocks one after another. Any feasible order within
 * a block costs at most twice the `sidney` bound; this takes the most urgent available job first.
 * No release times. Cost: that of the decomposition.
 */
import { blockNumbers, blockOrder, decompose, decompositionBound, type Block } from '../bounds/sidney.ts';
import { offerOrder, type Jobs, type ScheduleRun } from '../instance.ts';

export function sidney(jobs: Jobs, run: ScheduleRun): void {
  recordDecomposition(jobs, run);
}

/** Decomposes the jobs and gives the run the resulting order, bound and picture. */
export function recordDecomposition(jobs: Jobs, run: ScheduleRun): Block[] {
  run.begin('Cutting the jobs into blocks');
  const { blocks, complete } = decompose(jobs, run);
  const bound = decompositionBound(blocks);
  if (complete && jobs.release.every((time) => time === 0)) run.solved('sidney', bound);
  else run.raiseBound(bound);
  if (!complete) run.withholdGuarantee('Time ran out before all the blocks were found.');
  run.trace.blockOf = blockNumbers(jobs, blocks);
  offerOrder(jobs, run, blockOrder(jobs, blocks));
  return blocks;
}
