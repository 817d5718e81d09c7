/**
 * Barahona and Anbil's volume algorithm, as Barahona and Chudak apply it to facility location. It raises
 * L(v) = Σ_j v_j + Σ_i min(0, f_i − Σ_j max(0, v_j − c_ij)), which is a lower bound for any prices v, along
 * a running average of subgradients. The same average of the sites that L opens approximates the LP's y.
 * A number of sites changes only which sites L opens, and capacities only what each can gain.
 * A step costs two passes over the pairs with c_ij < v_j.
 */
import type { Instance } from '../instance.ts';
import { Core, OPEN } from './core.ts';
import { Knapsacks } from './knapsacks.ts';
import { SiteChoice } from './site-choice.ts';

export interface Aim {
  /** A value that the bound cannot pass by much, which sets the length of the steps. */
  target: number;
  /** Stop on reaching this bound. */
  enough: number;
}

export interface Pace {
  steps: number;
  /** The first step's share of the way to the target. */
  stride: number;
  /** The most weight that one step gets in the averages. */
  blend: number;
  /** How many steps in a row may fail before the stride is cut. */
  patience: number;
}

/** For rounds that start far from the optimum: short memories climb fastest, long ones end highest. */
export function coolingPace(round: number, lastStride: number): Pace {
  return {
    steps: Math.min(150, 30 + 15 * round),
    stride: round === 0 ? 0.1 : Math.max(lastStride, 0.02),
    blend: Math.max(0.05, 0.6 * 0.75 ** round),
    patience: Math.min(10, 3 + round),
  };
}

export class Volume {
  readonly core: Core;
  /** By site of the core: the approximate y, and at the best prices its margin, as `SiteChoice` gives it. */
  readonly opening: Float64Array;
  readonly margin: Float64Array;
  /** Pairs looked at so far. */
  work = 0;
  private readonly trialCost: Float64Array;
  private readonly bestCost: Float64Array;
  private readonly choice: SiteChoice;
  private readonly knapsacks: Knapsacks | null;
  private readonly best: Float64Array;
  private readonly trial: Float64Array;
  private readonly gradient: Float64Array;
  private readonly direction: Float64Array;
  private readonly scale: Float64Array;
  private readonly end: Int32Array;

  constructor(
    instance: Instance,
    private readonly interrupted: () => boolean,
  ) {
    this.core = new Core(instance);
    this.opening = new Float64Array(instance.sites);
    this.margin = new Float64Array(instance.sites);
    this.bestCost = new Float64Array(instance.sites);
    this.trialCost = new Float64Array(instance.sites);
    this.choice = new SiteChoice(this.core);
    this.knapsacks = instance.capacities && new Knapsacks(this.core, instance.capacities);
    this.best = new Float64Array(instance.clients);
    this.trial = new Float64Array(instance.clients);
    this.gradient = new Float64Array(instance.clients);
    this.direction = new Float64Array(instance.clients);
    this.scale = new Float64Array(instance.clients);
    this.end = new Int32Array(instance.clients);
  }

  /** Improves `prices` in place, for the branch that `status` describes. */
  ascend(status: Uint8Array, prices: Float64Array, aim: Aim, pace: Pace): { bound: number; stride: number } {
    const { core, best, trial, gradient, direction, scale, opening, choice } = this;
    const { opens } = choice;
    this.work += core.load(status, prices);
    if (!core.admitsPlan(status)) return { bound: Infinity, stride: pace.stride };
    const { clientCount, siteCount, clientId, ceiling, start, cost } = core;
    for (let c = 0; c < clientCount; c++) {
      best[c] = trial[c] = prices[clientId[c]];
      scale[c] = Math.max(best[c], 0.01 * Math.min(ceiling[c], aim.target / clientCount));
    }
    let bound = this.evaluate();
    this.keepCosts();
    direction.set(gradient.subarray(0, clientCount));
    opening.set(opens.subarray(0, siteCount));

    let { stride } = pace;
    let failures = 0;
    let nextPoll = this.work + 1e5;
    for (let step = 0; step < pace.steps && bound < aim.enough; step++) {
      if (this.work > nextPoll) {
        nextPoll = this.work + 1e5;
        if (this.interrupted()) break;
      }
      let norm = 0;
      for (let c = 0; c < clientCount; c++) {
        const slope = direction[c];
        if (slope < 0 || best[c] < ceiling[c]) norm += scale[c] * slope * slope;
      }
      if (norm === 0) break;
      const length = (stride * (aim.target - bound)) / norm;
      for (let c = 0; c < clientCount; c++) {
        const price = best[c] + length * scale[c] * direction[c];
        const floor = cost[start[c]];
        trial[c] = price > ceiling[c] ? ceiling[c] : price < floor ? floor : price;
      }
      const value = this.evaluate();

      // The blend that makes the new direction shortest, kept within limits.
      let along = 0;
      let apart = 0;
      let agreement = 0;
      for (let c = 0; c < clientCount; c++) {
        if (trial[c] === ceiling[c] && direction[c] > 0) continue;
        const difference = direction[c] - gradient[c];
        along += scale[c] * direction[c] * difference;
        apart += scale[c] * difference * difference;
        agreement += scale[c] * direction[c] * gradient[c];
      }
      const blend = Math.min(pace.blend, Math.max(pace.blend / 10, apart > 0 ? along / apart : 1));
      for (let c = 0; c < clientCount; c++) direction[c] += blend * (gradient[c] - direction[c]);
      for (let s = 0; s < siteCount; s++) opening[s] += blend * (opens[s] - opening[s]);

      if (value > bound) {
        bound = value;
        failures = 0;
        for (let c = 0; c < clientCount; c++) best[c] = trial[c];
        this.keepCosts();
        if (agreement >= 0) stride = Math.min(2, stride * 1.1);
      } else if (++failures >= pace.patience) {
        failures = 0;
        stride *= 0.66;
      }
    }
    for (let c = 0; c < clientCount; c++) prices[clientId[c]] = best[c];
    return { bound, stride };
  }

  /** The approximate y of the last ascent, by site of the instance. */
  fullOpening(status: Uint8Array): Float64Array {
    const opening = Float64Array.from(status, (decision) => Number(decision === OPEN));
    for (let s = 0; s < this.core.siteCount; s++) opening[this.core.siteId[s]] = this.opening[s];
    return opening;
  }

  /** With capacities, what the last ascent, which reached `bound`, says of any given choice of sites. */
  boundOfChoice(status: Uint8Array, bound: number): ((open: readonly number[]) => number) | undefined {
    if (!this.knapsacks) return undefined;
    const { siteId, freeCount } = this.core;
    const charge = Float64Array.from(status, (decision) => (decision === OPEN ? 0 : Infinity));
    let base = bound;
    for (let s = 0; s < freeCount; s++) {
      charge[siteId[s]] = this.bestCost[s];
      if (this.margin[s] < 0) base -= this.bestCost[s];
    }
    return (open) => open.reduce((total, site) => total + charge[site], base);
  }

  private keepCosts(): void {
    this.choice.margins(this.trialCost, this.margin);
    if (this.knapsacks) this.bestCost.set(this.trialCost);
  }

  /** L at the trial prices, with the sites that it opens and its subgradient. */
  private evaluate(): number {
    const { trial, trialCost, gradient, end, knapsacks } = this;
    const { opens } = this.choice;
    const { clientCount, siteCount, start, site, cost, fixedCost, constant } = this.core;
    let value = constant;
    let pairs = 0;
    for (let s = 0; s < siteCount; s++) trialCost[s] = fixedCost[s];
    for (let c = 0; c < clientCount; c++) {
      const price = trial[c];
      let k = start[c];
      for (const last = start[c + 1]; k < last && cost[k] < price; k++) trialCost[site[k]] -= price - cost[k];
      end[c] = k;
      pairs += k - start[c];
      value += price;
    }
    knapsacks?.fill(trial, end, trialCost);
    let chosen = this.choice.choose(trialCost);
    while (knapsacks?.refine(opens, trialCost)) chosen = this.choice.choose(trialCost);
    value += chosen;
    knapsacks?.unserved(opens, gradient);
    for (let c = 0; c < clientCount && !knapsacks; c++) {
      let served = 0;
      for (let k = start[c], last = end[c]; k < last; k++) served += opens[site[k]];
      gradient[c] = 1 - served;
    }
    this.work += (knapsacks ? 8 : 2) * pairs + 10 * clientCount + siteCount;
    return value;
  }
}
