/**
 * Solves `facility-lp` without ever building the full model. The volume algorithm finds nearly optimal
 * prices; HiGHS then gets the nearly tight sites and a few cuts a client, and whatever is missing is added
 * until a feasible solution and the Lagrangian bound agree. That agreement, not the solver's word, is the
 * proof of optimality.
 */
import { indicesWhere, sum } from '../../arrays.ts';
import { withModel, type LpModel } from '../../lp/engine.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { completeSolution, serveFractionally, type Fractional } from './fractional.ts';
import { estimateLp, type LpEstimate } from './lp-estimate.ts';
import { lagrangian } from './prices.ts';
import { RestrictedLp, type RestrictedSolution } from './restricted-lp.ts';

export interface LpSolution extends Fractional {
  /** The duals v of the assignment rows. */
  prices: Float64Array;
  /** If false, the solution is feasible and the prices are the best found, but the two do not match. */
  optimal: boolean;
}

const AGREEMENT = 1e-7;
const VIOLATION = 1e-9;
/** The first cuts stand this far either side of each price, and a client's top level rises by GROWTH a round. */
const BAND = 0.02;
const GROWTH = 1.15;
/** A site starts in the model if its reduced cost is under this share of its fixed cost. */
const NEARLY_TIGHT = 0.02;

export class FacilityLp {
  private readonly estimate: LpEstimate;
  private restricted: RestrictedLp | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly run: FacilityRun,
    private readonly model: LpModel,
  ) {
    run.begin('Estimating the LP');
    this.estimate = estimateLp(instance, run);
  }

  /** Gives the run the LP's bound, or the best short of it. Null if the LP was not solved to the end. */
  solve(): LpSolution | null {
    this.run.begin('Solving the LP');
    const solution = this.converge(Infinity, Infinity);
    return typeof solution === 'string' ? null : solution;
  }

  /** For an algorithm to round: records the picture, and settles for the estimate if it must. */
  solveForRounding(): LpSolution {
    const { instance, run, estimate } = this;
    const solution = this.solve() ?? {
      ...completeSolution(instance, estimate.opening),
      prices: estimate.prices,
      optimal: false,
    };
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

  /**
   * With the row Σ f y ≤ budget, unless that is infinite. Such an LP bounds nothing, so the run is not told of
   * it. Gives up as soon as the value is known to be above `ceiling`.
   */
  converge(budget: number, ceiling: number): LpSolution | 'above-ceiling' | 'unfinished' {
    const { instance, run } = this;
    while (!run.outOfTime()) {
      const lp = (this.restricted ??= this.startModel());
      lp.setBudget(budget);
      const solution = lp.solve(run.secondsLeft);
      if (typeof solution === 'string') {
        run.timedOut ||= solution === 'time-limit';
        break;
      }
      const { opening, prices, markup } = solution;
      const dual = lagrangian(instance, prices, markup);
      const bound = dual.bound - (markup > 1 ? (markup - 1) * budget : 0);
      if (budget === Infinity) run.raiseBound(bound);
      if (bound > ceiling) return 'above-ceiling';
      const negligible = (VIOLATION * sum(prices)) / instance.clients;
      const entering = indicesWhere(instance.sites, (i) => !lp.has(i) && dual.reducedCost[i] < -negligible);
      lp.addSites(entering);
      if (lp.addCuts(this.missingCuts(lp, solution, negligible)) + entering.length > 0) continue;
      const primal = completeSolution(instance, opening);
      if (primal.value - bound > AGREEMENT * primal.value) break;
      if (budget === Infinity) run.solved('facility-lp', bound);
      return { ...primal, prices, optimal: true };
    }
    return 'unfinished';
  }

  private startModel(): RestrictedLp {
    const { instance } = this;
    const { prices, opening } = this.estimate;
    const lp = new RestrictedLp(instance, this.model, prices);
    const slack = lagrangian(instance, prices).reducedCost;
    lp.addSites(
      indicesWhere(instance.sites, (i) => opening[i] > 0 || slack[i] <= NEARLY_TIGHT * instance.fixedCost[i]),
    );
    lp.addCuts(
      Array.from(prices).flatMap((price, j) =>
        [1 - BAND, 1 + BAND].map((side): [number, number] => [j, side * price]),
      ),
    );
    return lp;
  }

  /** A cut for each client that is charged less than y makes it cost. */
  private missingCuts(
    lp: RestrictedLp,
    { opening, charged, markup }: RestrictedSolution,
    negligible: number,
  ): [number, number][] {
    return serveFractionally(this.instance, opening).flatMap(
      ({ costs, shares, missing }, j): [number, number][] => {
        const wayOut = 2 * markup * this.instance.fallback.cost[j];
        const deepest = missing > 0 ? wayOut : Math.min(wayOut, costs[costs.length - 1]);
        const isViolated = (level: number): boolean =>
          costs.reduce((cut, cost, k) => cut - Math.max(0, level - cost) * shares[k], level) - charged[j] >
          negligible;
        if (!isViolated(deepest)) return [];
        // A level far above the rest would swing the prices and pull in many sites for nothing.
        const modest = Math.min(deepest, GROWTH * lp.top[j]);
        return [[j, isViolated(modest) ? modest : deepest]];
      },
    );
  }
}

export function solveFacilityLp(instance: Instance, run: FacilityRun): LpSolution {
  return withModel(run.lp, (model) => new FacilityLp(instance, run, model).solveForRounding());
}

/** For an algorithm that needs no LP, so that its plan too is shown against the LP's bound. */
export function boundByLp(instance: Instance, run: FacilityRun): boolean {
  run.raiseBound(sum(instance.cheapest.cost));
  return (
    !run.outOfTime() && withModel(run.lp, (model) => new FacilityLp(instance, run, model).solve() !== null)
  );
}
