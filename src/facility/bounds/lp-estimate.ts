import { Random } from '../../run/random.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { descend } from '../search/descent.ts';
import { firstPlan } from '../search/first-plan.ts';
import { PlanState } from '../search/plan-state.ts';
import { simpleBound } from './counting.ts';
import { pricesFromPlan, rootStatus } from './prices.ts';
import { coolingPace, Volume } from './volume.ts';

/** Nearly optimal prices, and a y that is nearly feasible and nearly optimal. */
export interface LpEstimate {
  prices: Float64Array;
  opening: Float64Array;
}

const MOST_ROUNDS = 9;
/** A round that raises the bound by less than this share is the last. */
const LEVEL = 5e-5;

export function estimateLp(instance: Instance, run: FacilityRun): LpEstimate {
  // This plan only aims the ascent, and is never offered. Its seed is fixed, so every run rounds the same LP solution.
  const state = new PlanState(instance, firstPlan(instance, new Random(0)));
  descend(state, run);
  const prices = pricesFromPlan(state);
  const status = rootStatus(instance);
  const volume = new Volume(instance, () => run.outOfTime());
  const aim = { target: state.cost * (1 + 1e-4), enough: state.cost * (1 - 1e-9) };
  run.raiseBound(simpleBound(instance));
  let last = { bound: -Infinity, stride: Infinity };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = last.bound;
    last = volume.ascend(status, prices, aim, coolingPace(round, last.stride));
    run.raiseBound(last.bound);
    if (last.bound - before <= LEVEL * last.bound || run.outOfTime()) break;
  }
  // Too few steps leave y meaningless, and then the plan is the better estimate.
  const rough = state.cost - last.bound > 0.3 * state.cost && run.outOfTime();
  const opening = rough
    ? Float64Array.from(state.isOpen)
    : volume.fullOpening(status).map((y) => (y < 0.01 ? 0 : y));
  return { prices, opening };
}
