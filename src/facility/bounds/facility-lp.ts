/**
 * Solves `facility-lp` without ever building the full model. The volume algorithm finds nearly optimal
 * prices; HiGHS then gets the nearly tight sites and a narrow band round each price, and both grow
 * until a feasible solution and the Lagrangian bound agree. That agreement, not the solver's word, is the
 * proof of optimality.
 */
import { indicesWhere, sum } from '../../arrays.ts';
import { withModel, type LpModel } from '../../lp/engine.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { simpleBound } from './counting.ts';
import { completeSolution, priceCap, serveFractionally, type Fractional } from './fractional.ts';
import { estimateLp, type LpEstimate } from './lp-estimate.ts';
import { lagrangian } from './prices.ts';
import { RestrictedLp, type Bands, type RestrictedSolution } from './restricted-lp.ts';

export interface LpSolution extends Fractional {
  /** The duals v of the assignment rows. */
  prices: Float64Array;
  /** If false, the solution is feasible and the prices are the best found, but the two do not match. */
  optimal: boolean;
}

const AGREEMENT = 1e-7;
const VIOLATION = 1e-9;
/** The first bands reach this far either side of each price. */
const BAND = 0.01;
/** A site starts in the model if its reduced cost is under this share of its fixed cost. */
const NEARLY_TIGHT = 0.015;
/** The rest of the time is kept for rounding. */
const SHARE_OF_TIME = 0.85;

export class FacilityLp {
  private readonly estimate: LpEstimate;
  private restricted: RestrictedLp | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly run: FacilityRun,
    private readonly model: LpModel,
  ) {
    run.begin('Estimating the LP');
    this.estimate = run.within(SHARE_OF_TIME, () => estimateLp(instance, run));
  }

  /** Gives the run the LP's bound, or the best short of it. Null if the LP was not solved to the end. */
  solve(): LpSolution | null {
    this.run.begin('Solving the LP');
    const solution = this.run.within(SHARE_OF_TIME, () => this.converge(Infinity, Infinity));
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
      if (budget < Infinity) lp.setBudget(budget);
      const solution = lp.solve(run.secondsLeft);
      if (typeof solution === 'string') {
        run.timedOut ||= solution === 'time-limit';
        break;
      }
      const { opening, prices, markup } = solution;
      const dual = lagrangian(instance, prices, markup);
      const bound = Math.max(0, dual.bound - (markup > 1 ? (markup - 1) * budget : 0));
      if (budget === Infinity) run.raiseBound(bound);
      if (bound > ceiling) return 'above-ceiling';
      const negligible = (VIOLATION * sum(prices)) / instance.clients;
      const entering = indicesWhere(instance.sites, (i) => !lp.has(i) && dual.reducedCost[i] < -negligible);
      const wider = this.widerBands(lp.bands, solution, negligible);
      if (entering.length > 0) {
        // A new site cuts the columns at new places, so the model is built again.
        this.model.clear();
        this.restricted = new RestrictedLp(
          instance,
          this.model,
          Int32Array.from([...lp.sites, ...entering]),
          wider ?? lp.bands,
        );
      } else if (wider) lp.widen(wider);
      if (wider || entering.length > 0) continue;
      const primal = completeSolution(instance, opening, markup);
      if (primal.value - bound > AGREEMENT * primal.value) break;
      if (budget === Infinity) run.solved('facility-lp', bound);
      return { ...primal, prices, optimal: true };
    }
    return 'unfinished';
  }

  private startModel(): RestrictedLp {
    const { instance } = this;
    const { prices, opening } = this.estimate;
    const slack = lagrangian(instance, prices).reducedCost;
    const sites = indicesWhere(
      instance.sites,
      (i) => opening[i] > 0 || slack[i] <= NEARLY_TIGHT * instance.fixedCost[i],
    );
    const low = prices.map((price) => (1 - BAND) * price);
    const high = prices.map((price, j) => this.reachable(j, (1 + BAND) * price));
    return new RestrictedLp(instance, this.model, sites, { low, high });
  }

  private reachable(client: number, price: number): number {
    const { near } = this.instance;
    return near.cover(client, price) ? price : near.reach[client];
  }

  /**
   * For a given y, a client's best price is the cost of the last site that it needs. A band that keeps the
   * client from as good a price grows towards it, but at most to four times its width, lest the prices swing.
   */
  private widerBands(
    bands: Bands,
    { opening, markup }: RestrictedSolution,
    negligible: number,
  ): Bands | null {
    const { near } = this.instance;
    const wider = { low: bands.low.slice(), high: bands.high.slice() };
    let grown = false;
    serveFractionally(this.instance, opening).forEach(({ costs, shares, missing }, j) => {
      const wayOut = priceCap(this.instance, j, markup);
      const best = missing > 0 ? wayOut : Math.min(wayOut, costs[costs.length - 1]);
      const [low, high] = [bands.low[j], bands.high[j]];
      if (best >= low && best <= high) return;
      const edge = best < low ? low : high;
      const ideal = costs.reduce((value, cost, k) => value - Math.max(0, best - cost) * shares[k], best);
      let atEdge = edge;
      for (let k = 0; k < near.sites[j].length && near.costs[j][k] < edge; k++) {
        atEdge -= (edge - near.costs[j][k]) * opening[near.sites[j][k]];
      }
      if (ideal - atEdge <= negligible) return;
      const step = 3 * (high - low) || Infinity;
      if (best < low) wider.low[j] = Math.max(best, low - step);
      else wider.high[j] = this.reachable(j, Math.min(best, high + step));
      grown ||= wider.low[j] < low || wider.high[j] > high;
    });
    return grown ? wider : null;
  }
}

export function solveFacilityLp(instance: Instance, run: FacilityRun): LpSolution {
  return withModel(run.lp, (model) => new FacilityLp(instance, run, model).solveForRounding());
}

/** For an algorithm that needs no LP, so that its plan too is shown against the LP's bound. */
export function boundByLp(instance: Instance, run: FacilityRun): boolean {
  run.raiseBound(simpleBound(instance));
  return (
    !run.outOfTime() && withModel(run.lp, (model) => new FacilityLp(instance, run, model).solve() !== null)
  );
}
