/**
 * Solves `facility-lp` without ever building the full model. The volume algorithm finds nearly optimal
 * prices; HiGHS then gets the nearly tight sites and a few cuts a client, and whatever is missing is added
 * until a feasible solution and the Lagrangian bound agree. That agreement, not the solver's word, is the
 * proof of optimality.
 */
import { indicesWhere, sum } from '../../arrays.ts';
import { withModel } from '../../lp/engine.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { descend } from '../search/descent.ts';
import { firstPlan } from '../search/first-plan.ts';
import { PlanState } from '../search/plan-state.ts';
import { Random } from '../../run/random.ts';
import { completeSolution, serveFractionally, type Fractional } from './fractional.ts';
import { lagrangian, pricesFromPlan, rootStatus } from './prices.ts';
import { RestrictedLp } from './restricted-lp.ts';
import { Volume } from './volume.ts';

export interface LpSolution extends Fractional {
  /** The duals v of the assignment rows. */
  prices: Float64Array;
  /** If false, the solution is feasible and the prices are the best found, but the two do not match. */
  optimal: boolean;
}

interface Estimate {
  prices: Float64Array;
  opening: Float64Array;
}

const AGREEMENT = 1e-7;
const VIOLATION = 1e-9;
/** The first cuts stand this far either side of each price, and a client's top level rises by GROWTH a round. */
const BAND = 0.02;
const GROWTH = 1.15;
/** A site starts in the model if its reduced cost is under this share of its fixed cost. */
const NEARLY_TIGHT = 0.02;

/** Gives the run its bound and picture, and withholds its guarantee unless the LP was solved to the end. */
export function solveFacilityLp(instance: Instance, run: FacilityRun): LpSolution {
  run.begin('Estimating the LP');
  const estimate = estimateLp(instance, run);
  run.begin('Solving the LP');
  const solution = refineLp(instance, run, estimate);
  if (!solution.optimal)
    run.withholdGuarantee('The LP was not solved to the end, so an estimate of it was rounded.');
  run.trace.opening = solution.opening;
  run.trace.shares = {
    client: Int32Array.from(solution.clients.flatMap(({ sites }, j) => sites.map(() => j))),
    site: Int32Array.from(solution.clients.flatMap(({ sites }) => sites)),
    share: Float64Array.from(solution.clients.flatMap(({ shares }) => shares)),
  };
  run.begin('Rounding');
  return solution;
}

function estimateLp(instance: Instance, run: FacilityRun): Estimate {
  // This plan only aims the ascent, and is never offered. Its seed is fixed so that every run rounds the same LP solution.
  const state = new PlanState(instance, firstPlan(instance, new Random(0)));
  descend(state, run);
  const prices = pricesFromPlan(state);
  const status = rootStatus(instance);
  const opening = Float64Array.from(status);
  const volume = new Volume(instance);
  const interrupted = (): boolean => run.outOfTime();
  let stride = 0.1;
  let previous = -Infinity;
  run.raiseBound(sum(instance.cheapest.cost));
  for (let round = 0; round < 8; round++) {
    const target = state.cost * (1 + 1e-4);
    const plan = {
      target,
      enough: state.cost * (1 - VIOLATION),
      steps: 150,
      stride,
      blend: 0.1,
      patience: 10,
      interrupted,
    };
    const outcome = volume.ascend(status, prices, plan);
    stride = outcome.stride;
    run.raiseBound(outcome.bound);
    if (outcome.bound - previous <= 2e-5 * outcome.bound || run.outOfTime()) break;
    previous = outcome.bound;
  }
  for (let s = 0; s < volume.core.siteCount; s++) {
    opening[volume.core.siteId[s]] = volume.opening[s] < 0.01 ? 0 : volume.opening[s];
  }
  return { prices, opening };
}

function refineLp(instance: Instance, run: FacilityRun, estimate: Estimate): LpSolution {
  const { fixedCost, sites } = instance;
  const unfinished = (): LpSolution => ({
    ...completeSolution(instance, estimate.opening),
    prices: estimate.prices,
    optimal: false,
  });
  if (run.outOfTime()) return unfinished();
  return withModel(run.lp, (model) => {
    const lp = new RestrictedLp(instance, model, estimate.prices);
    const slack = lagrangian(instance, estimate.prices).reducedCost;
    lp.addSites(
      indicesWhere(sites, (i) => estimate.opening[i] > 0 || slack[i] <= NEARLY_TIGHT * fixedCost[i]),
    );
    lp.addCuts(
      Array.from(estimate.prices).flatMap((price, j): [number, number][] => [
        [j, price * (1 - BAND)],
        [j, price * (1 + BAND)],
      ]),
    );
    while (!run.outOfTime()) {
      const solution = lp.solve(run.secondsLeft);
      if (typeof solution === 'string') {
        run.timedOut ||= solution === 'time-limit';
        break;
      }
      const { opening, prices, charged } = solution;
      const { bound, reducedCost } = lagrangian(instance, prices);
      run.raiseBound(bound);
      const negligible = (VIOLATION * sum(prices)) / instance.clients;
      const entering = indicesWhere(sites, (i) => !lp.has(i) && reducedCost[i] < -negligible);
      lp.addSites(entering);
      const added = lp.addCuts(missingCuts(instance, lp, opening, charged, negligible));
      if (entering.length + added > 0) continue;
      const primal = completeSolution(instance, opening);
      if (primal.value - bound > AGREEMENT * primal.value) break;
      run.solved('facility-lp', bound);
      return { ...primal, prices, optimal: true };
    }
    return unfinished();
  });
}

/** A cut for each client that is charged less than y makes it cost. */
function missingCuts(
  instance: Instance,
  lp: RestrictedLp,
  opening: Float64Array,
  charged: Float64Array,
  negligible: number,
): [number, number][] {
  return serveFractionally(instance, opening).flatMap(({ costs, shares, missing }, j): [number, number][] => {
    const wayOut = 2 * instance.fallback.cost[j];
    const deepest = missing > 0 ? wayOut : Math.min(wayOut, costs[costs.length - 1]);
    const isViolated = (level: number): boolean =>
      costs.reduce((cut, cost, k) => cut - Math.max(0, level - cost) * shares[k], level) - charged[j] >
      negligible;
    if (!isViolated(deepest)) return [];
    // A level far above the rest would swing the prices and pull in many sites for nothing.
    const modest = Math.min(deepest, GROWTH * lp.top[j]);
    return [[j, isViolated(modest) ? modest : deepest]];
  });
}
