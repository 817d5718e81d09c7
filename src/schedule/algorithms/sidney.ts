/**
 * Chekuri–Motwani and Margot–Queyranne–Wang: do Sidney's blocks one after another. Any feasible order within
 * a block costs at most twice the `sidney` bound; this takes the most urgent available job first.
 * No release times. Cost: that of the decomposition.
 */
import { blockOrder, boundByBlocks } from '../bounds/sidney.ts';
import { offerOrder, type Jobs, type ScheduleRun } from '../instance.ts';

export function sidney(jobs: Jobs, run: ScheduleRun): void {
  const { blocks, complete } = boundByBlocks(jobs, run);
  if (!complete) run.withholdGuarantee('Time ran out before all the blocks were found.');
  offerOrder(jobs, run, blockOrder(jobs, blocks));
}
