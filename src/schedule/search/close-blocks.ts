import { range } from '../../arrays.ts';
import { blockOrder, boundByBlocks, decompositionBound, type Block } from '../bounds/sidney.ts';
import { offerOrder, subset, type Jobs, type ScheduleRun } from '../instance.ts';
import { justInTimeOrder } from './dispatch.ts';
import { improveOrder, kick } from './improve.ts';
import { PairTree } from './pair-tree.ts';

const TURN = 200_000;
const KICKS_PER_TURN = 30;
/** How many jobs are worked on between updates of the whole plan, at the least. */
const JOBS_PER_UPDATE = 2000;

/**
 * Without release times some optimum keeps Sidney's blocks in order, so each block is ordered and bounded
 * alone. The blocks take turns, small ones first, until each is proven or time is up.
 * `treeTurns` is how much more work branch and bound gets than local search.
 */
export function closeBlocks(jobs: Jobs, run: ScheduleRun, treeTurns: number): void {
  const { blocks } = boundByBlocks(jobs, run);
  const update = (): void => {
    offerOrder(jobs, run, blockOrder(jobs, blocks));
    run.raiseBound(decompositionBound(blocks));
  };
  update();
  run.begin('Ordering and bounding each block');
  let unproven = blocks
    .filter(({ members }) => members.length > 1)
    .sort((a, b) => a.members.length - b.members.length)
    .map((block) => ({ block, turns: closeBlock(jobs, run, block, treeTurns) }));
  let worked = 0;
  while (unproven.length > 0 && !run.proven && !run.outOfTime()) {
    unproven = unproven.filter(({ block, turns }) => {
      if (run.outOfTime()) return true;
      const { done } = turns.next();
      if ((worked += block.members.length) > Math.max(JOBS_PER_UPDATE, jobs.size / 20)) {
        worked = 0;
        update();
      }
      return !done;
    });
    update();
  }
}

/** Keeps the block's order and bound up to date. Each pause is the end of one turn. */
function* closeBlock(whole: Jobs, wholeRun: ScheduleRun, block: Block, treeTurns: number): Generator<void> {
  const { members } = block;
  const jobs = subset(whole, members);
  const run = wholeRun.part();
  const record = (): void => {
    block.members = (run.plan as Int32Array).map((k) => members[k]);
    block.bound = Math.max(block.bound, run.bound);
  };
  offerOrder(jobs, run, range(jobs.size));
  offerOrder(jobs, run, justInTimeOrder(jobs));
  record();
  // Every block gets each cheap step before any gets the next.
  yield;
  offerOrder(jobs, run, improveOrder(jobs, run.plan as Int32Array, run));
  record();
  yield;
  const tree = new PairTree(jobs, run);
  for (record(); !run.proven; record()) {
    yield;
    kick(jobs, run, KICKS_PER_TURN);
    tree.search(treeTurns * TURN);
  }
}
