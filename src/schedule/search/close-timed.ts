import { topologicalOrder } from '../../graph/dag.ts';
import { decisiveAlphas, offerAlphaOrders } from '../alpha-points.ts';
import { cutPairs } from '../bounds/chudak-hochbaum.ts';
import { meanBusyTime } from '../bounds/preemptive.ts';
import { boundByPreemption } from '../bounds/quick.ts';
import { shiftTowardsBlocks, type ShiftedWeights } from '../bounds/shifted-weights.ts';
import { blockOrder, boundByBlocks } from '../bounds/sidney.ts';
import { TimePrices } from '../bounds/time-prices.ts';
import { earliestStarts, linkCount, offerOrder, type Jobs, type ScheduleRun } from '../instance.ts';
import { dispatchOrder, justInTimeOrder } from './dispatch.ts';
import { improveOrder, kick } from './improve.ts';
import { PrefixTree } from './prefix-tree.ts';

const ALPHAS = 12;
const BLOCK_SHARES = [1, 0.7, 0.4];
const LARGEST_CUT = 1_000_000;
/** So few jobs are often proven before pricing them would have ended. */
const MOST_JOBS_UNPRICED = 35;
const MOST_JOBS_FOR_TREE = 1000;
/** Pricing ends when three rounds in a row close less than this share of its gap. */
const STALLED = 0.03;
const TURN = 1_000_000;
const KICKS_PER_TURN = 30;

/**
 * With release times: orders and bounds from each relaxation that fits, then branch and bound and local search
 * in turns. `treeTurns` is how much more work the tree gets.
 */
export function closeTimed(given: Jobs, run: ScheduleRun, treeTurns: number): void {
  // No feasible order starts a job sooner, so every order keeps its cost.
  const jobs = { ...given, release: earliestStarts(given) };
  const goesOn = (): boolean => !run.proven && !run.outOfTime();

  const { pieces, completion, bound } = boundByPreemption(given, run);
  const alphas = decisiveAlphas(pieces);
  offerAlphaOrders(
    jobs,
    run,
    pieces,
    alphas.filter((_, k) => k % Math.ceil(alphas.length / ALPHAS) === 0),
  );
  offerOrder(jobs, run, topologicalOrder(jobs.successors, completion));
  const unshifted = { weight: jobs.weight, constant: 0 };
  const shifted = (linkCount(jobs) > 0 && goesOn() && relaxLinks(jobs, run, bound)) || unshifted;
  run.begin('Improving the order');
  if (goesOn()) offerOrder(jobs, run, improveOrder(jobs, run.plan as Int32Array, run));

  if (goesOn() && jobs.size <= MOST_JOBS_UNPRICED) new PrefixTree(jobs, run, null).search(3 * TURN);
  const prices = goesOn() ? TimePrices.create(jobs, shifted, run.plan as Int32Array) : null;
  if (prices) run.begin('Pricing the jobs');
  for (let stalls = 0; prices && stalls < 3 && !prices.settled && goesOn();) {
    const before = prices.bound;
    prices.ascend(run, 50);
    kick(jobs, run, KICKS_PER_TURN);
    stalls = prices.bound - before < STALLED * (run.cost - prices.bound) ? stalls + 1 : 0;
  }

  run.begin('Closing the gap');
  const tree = jobs.size <= MOST_JOBS_FOR_TREE ? new PrefixTree(jobs, run, prices) : null;
  while (goesOn()) {
    tree?.search(treeTurns * TURN);
    kick(jobs, run, tree ? KICKS_PER_TURN : 30 * KICKS_PER_TURN);
  }
}

/** Orders and bounds that heed the links. Returns the weights that best raise `mean-busy-time` above `plain`. */
function relaxLinks(jobs: Jobs, run: ScheduleRun, plain: number): ShiftedWeights | null {
  const { blocks } = run.within(0.5, () => boundByBlocks(jobs, run));
  offerOrder(jobs, run, blockOrder(jobs, blocks));
  let best: { shifted: ShiftedWeights | null; bound: number } = { shifted: null, bound: plain };
  for (const share of BLOCK_SHARES) {
    if (run.outOfTime()) return best.shifted;
    const shifted = shiftTowardsBlocks(jobs, blocks, share);
    const reweighted = { ...jobs, weight: shifted.weight };
    const schedule = meanBusyTime(reweighted);
    const bound = schedule.bound + shifted.constant;
    if (bound > best.bound) best = { shifted, bound };
    run.raiseBound(bound);
    offerOrder(jobs, run, dispatchOrder(reweighted));
    offerOrder(jobs, run, topologicalOrder(jobs.successors, schedule.completion));
  }
  offerOrder(jobs, run, justInTimeOrder(jobs));
  run.raiseBound(cutPairs(jobs, () => run.outOfTime(), LARGEST_CUT)?.bound ?? 0);
  return best.shifted;
}
