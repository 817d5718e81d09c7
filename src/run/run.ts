import type { LpEngine } from '../lp/engine.ts';
import type { Relaxation } from '../registry/types.ts';
import { Random } from './random.ts';
import type { Shares } from './result.ts';

/** Searches close the gap far more tightly than the word "optimal" demands. */
const SEARCH_TOLERANCE = 1e-9;
const REPORT_INTERVAL = 0.1;

export interface RunSetup {
  lp: LpEngine;
  seed: number;
  timeLimit: number;
  /** Seconds since solving began. */
  clock: () => number;
  /** True when every plan costs a whole number, so that bounds may be rounded up. */
  wholeCosts: boolean;
  /** More than any plan costs, for a problem that may have none. */
  worst?: number;
  report: () => void;
}

/**
 * One run of one algorithm: its clock, its randomness, and the best plan and bound so far.
 * A plan is a list of indices: the open sites, or the jobs in order.
 */
export class Run<Trace extends object = object> {
  readonly lp: LpEngine;
  readonly random: Random;
  readonly bounds: Partial<Record<Relaxation, number>> = {};
  readonly notes: string[] = [];
  readonly trace: Partial<Trace> = {};
  plan: Int32Array | null = null;
  /** Who serves whom, where the open sites alone do not say. */
  shares: Shares | undefined;
  /** Until there is a plan, more than any could cost. */
  cost: number;
  bound = 0;
  phase = 'Starting';
  guaranteeWithheld: string | null = null;
  /** Set once any step has been cut short by the clock. */
  timedOut = false;
  private deadline: number;
  private nextReport = 0;

  constructor(private readonly setup: RunSetup) {
    this.lp = setup.lp;
    this.cost = setup.worst ?? Infinity;
    this.deadline = setup.timeLimit;
    this.random = new Random(setup.seed);
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - this.setup.clock());
  }

  /** Algorithms poll this, which is also when progress goes out. */
  outOfTime(): boolean {
    const now = this.setup.clock();
    if (now >= this.nextReport) this.report();
    if (now < this.deadline) return false;
    return (this.timedOut = true);
  }

  /** Gives a step only a share of the time that is left. */
  within<T>(share: number, step: () => T): T {
    const { deadline } = this;
    this.deadline -= (1 - share) * this.secondsLeft;
    try {
      return step();
    } finally {
      this.deadline = deadline;
    }
  }

  /** A run for a part of the problem, with a plan and bound of its own but this run's clock. */
  part(): Run<Trace> {
    return new Run({
      ...this.setup,
      seed: this.random.below(2 ** 32),
      timeLimit: this.deadline,
      report: () => this.outOfTime(),
    });
  }

  /** Reports at once, because the step that follows may not poll for a while. */
  begin(phase: string): void {
    this.phase = phase;
    this.report();
  }

  /** Keeps a copy of the plan if it is the best so far. */
  offer(plan: ArrayLike<number>, cost: number, shares?: Shares): boolean {
    if (cost >= this.cost) return false;
    this.shares = shares;
    this.plan = Int32Array.from(plan);
    this.cost = cost;
    return true;
  }

  raiseBound(bound: number): void {
    const rounded = this.roundUp(bound);
    if (rounded > this.bound) this.bound = rounded;
  }

  /** Records the optimal value of a relaxation. */
  solved(relaxation: Relaxation, value: number): void {
    this.bounds[relaxation] = value;
    this.raiseBound(value);
  }

  /** A lower bound at or above this value rules out any plan cheaper than `cost`. */
  cutoff(cost = this.cost): number {
    const slack = SEARCH_TOLERANCE * cost;
    return cost - (this.setup.wholeCosts ? Math.max(slack, 1 - 2 * slack) : slack);
  }

  /** That the plan is best; or, without one, that there is none. */
  get proven(): boolean {
    return this.cost < Infinity && this.bound >= this.cutoff();
  }

  withholdGuarantee(reason: string): void {
    this.guaranteeWithheld ??= reason;
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /** The least cost that a plan can have if it costs at least `bound`, allowing for rounding error in that. */
  roundUp(bound: number): number {
    if (!this.setup.wholeCosts) return bound;
    const whole = Math.ceil(bound * (1 - SEARCH_TOLERANCE));
    return whole > bound - 1 ? whole : Math.floor(bound);
  }

  private report(): void {
    const before = this.setup.clock();
    this.setup.report();
    const after = this.setup.clock();
    // Checking a large plan takes time: keep reports to a tenth of the run.
    this.nextReport = after + Math.max(REPORT_INTERVAL, 10 * (after - before));
  }
}
