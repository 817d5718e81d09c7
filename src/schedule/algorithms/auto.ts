/**
 * The default for sequencing: a first order at once, then better orders and bounds. Takes any jobs.
 * Without release times each Sidney block is ordered and bounded alone, by the Chudak–Hochbaum cut and local
 * search. With them, it starts local search from several relaxations and keeps the best of their bounds.
 * The guarantee is the measured gap.
 */
import { range } from '../../arrays.ts';
import { topologicalOrder } from '../../graph/dag.ts';
import { chudakHochbaum, pairNetworkSize } from '../bounds/chudak-hochbaum.ts';
import { solveCompletionTimeLp } from '../bounds/completion-time-lp.ts';
import { meanBusyTime } from '../bounds/mean-busy-time.ts';
import { blockOrder, decompositionBound, type Block } from '../bounds/sidney.ts';
import { improveOrder } from '../improve.ts';
import {
  earliestStarts,
  offerOrder,
  orderCost,
  ratioOrder,
  subset,
  type Jobs,
  type ScheduleRun,
} from '../instance.ts';
import { recordDecomposition } from './sidney.ts';

/** A larger block keeps its Sidney bound. */
const LARGEST_PAIR_NETWORK = 12_000_000;
const MOST_JOBS_FOR_LP = 200;
/** How often an unproven order is shaken and improved again, and by how many places. */
const KICKS = 50;
const SHAKE = 24;
const LP_ROUNDS = 100;
/** How many jobs are settled between updates of the whole plan. */
const JOBS_PER_UPDATE = 5000;

export function auto(jobs: Jobs, run: ScheduleRun): void {
  offerOrder(jobs, run, ratioOrder(jobs));
  if (jobs.release.some((time) => time > 0)) withReleases(jobs, run);
  else byBlocks(jobs, run, recordDecomposition(jobs, run));
}

function byBlocks(jobs: Jobs, run: ScheduleRun, blocks: Block[]): void {
  run.begin('Ordering and bounding each block');
  const update = (): void => {
    offerOrder(jobs, run, blockOrder(jobs, blocks));
    run.raiseBound(decompositionBound(blocks));
  };
  let settled = 0;
  // Small blocks first: they close the most gap for the time that they take.
  for (const block of blocks.toSorted((a, b) => a.members.length - b.members.length)) {
    if (block.members.length === 1) continue;
    if (run.outOfTime()) break;
    refine(jobs, run, block);
    if ((settled += block.members.length) < JOBS_PER_UPDATE) continue;
    settled = 0;
    update();
  }
  update();
}

function refine(jobs: Jobs, run: ScheduleRun, block: Block): void {
  const { members } = block;
  const part = subset(jobs, members);
  let order = improveOrder(part, range(part.size), run);
  if (part.predecessors.every((links, k) => k === 0 || links.includes(k - 1))) {
    // A chain has only one order.
    block.bound = orderCost(part, order);
  } else if (pairNetworkSize(part) <= LARGEST_PAIR_NETWORK) {
    const { bound, completion } = chudakHochbaum(part, () => run.outOfTime());
    block.bound = Math.max(block.bound, run.roundUp(bound));
    const guided = improveOrder(part, topologicalOrder(part.successors, completion), run);
    if (orderCost(part, guided) < orderCost(part, order)) order = guided;
  }
  for (
    let kicks = 0;
    kicks < KICKS && block.bound < run.cutoff(orderCost(part, order)) && !run.outOfTime();
    kicks++
  ) {
    const keys = new Float64Array(part.size);
    order.forEach((job, position) => (keys[job] = position + SHAKE * run.random.next()));
    const shaken = improveOrder(part, topologicalOrder(part.successors, keys), run);
    if (orderCost(part, shaken) <= orderCost(part, order)) order = shaken;
  }
  block.members = order.map((k) => members[k]);
}

function withReleases(jobs: Jobs, run: ScheduleRun): void {
  const searchFrom = (keys: Float64Array): void => {
    const order = topologicalOrder(jobs.successors, keys);
    offerOrder(jobs, run, order);
    run.begin('Improving the order');
    offerOrder(jobs, run, improveOrder(jobs, order, run));
  };
  const plain = meanBusyTime(jobs);
  run.solved('mean-busy-time', plain.bound);
  const tightened = { ...jobs, release: earliestStarts(jobs) };
  const linked = meanBusyTime(tightened);
  run.raiseBound(linked.bound);
  offerOrder(jobs, run, topologicalOrder(jobs.successors, linked.completion));
  const blocks = recordDecomposition(jobs, run);
  searchFrom(linked.completion);
  if (run.proven || run.outOfTime()) return;
  offerOrder(jobs, run, improveOrder(jobs, blockOrder(jobs, blocks), run));
  if (run.proven || jobs.size > MOST_JOBS_FOR_LP) return;
  run.begin('Solving the completion-time LP');
  const { completion } = solveCompletionTimeLp(jobs, run, LP_ROUNDS);
  if (completion) searchFrom(completion);
}
