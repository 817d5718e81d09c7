import { PlanboundError } from '../errors.ts';
import type { LpEngine } from '../lp/engine.ts';
import type { Guarantee } from '../registry/types.ts';
import type { SolveOptions } from './options.ts';
import { judge, type Progress, type Result, type RunSummary, type Shares } from './result.ts';
import { Run } from './run.ts';

export interface Environment {
  lp: LpEngine;
  onProgress?: (progress: Progress) => void;
  /** In seconds. Tests pass their own, to end a run at an exact step. */
  now?: () => number;
}

export interface CheckedPlan<R> {
  /** As the independent checker computed it. */
  cost: number;
  toResult: (summary: RunSummary) => R;
}

/** What a problem supplies so that its algorithms can be run, checked and reported in the same way. */
export interface Solvable<Trace extends object, R extends Result> {
  /** A part of every plan's cost that the algorithms do not see. */
  constant: number;
  /** By how much rounding alone can make the checker and an algorithm differ, beyond the relative margin. */
  noise: number;
  wholeCosts: boolean;
  worst?: number;
  guarantee: Guarantee | null;
  algorithm: (run: Run<Trace>) => void;
  polish: (run: Run<Trace>, plan: Int32Array) => void;
  check: (plan: Int32Array, trace: Partial<Trace>, shares?: Shares) => CheckedPlan<R>;
}

const AGREEMENT = 1e-7;

/** Runs one algorithm. No plan leaves here, finished or not, without passing the checker. */
export function conduct<Trace extends object, R extends Result>(
  prepare: () => Solvable<Trace, R>,
  options: SolveOptions,
  { lp, onProgress, now = () => performance.now() / 1000 }: Environment,
): R {
  const started = now();
  const clock = (): number => now() - started;
  const problem = prepare();
  let rawCost: number | null = null;
  let reported: Int32Array | null = null;

  const resultOf = (plan: Int32Array, ending: RunSummary['ending']): R => {
    const { cost, toResult } = problem.check(plan, ending === 'running' ? {} : run.trace, run.shares);
    const margin = AGREEMENT * cost + problem.noise;
    const claimed = run.cost + problem.constant;
    const bound = run.bound + problem.constant;
    if (!(Math.abs(claimed - cost) <= margin))
      throw new Error(`a plan said to cost ${claimed} costs ${cost}.`);
    if (!(bound <= cost + margin)) throw new Error(`the bound ${bound} is above a plan that costs ${cost}.`);
    const withheld = ending === 'running' ? 'The algorithm had not finished.' : run.guaranteeWithheld;
    return toResult({
      ...judge(cost, bound),
      algorithm: options.algorithm,
      seed: options.seed,
      engine: lp.name,
      ending,
      bounds: Object.fromEntries(
        Object.entries(run.bounds).map(([name, value]) => [name, value + problem.constant]),
      ),
      guarantee: withheld ? null : problem.guarantee,
      guaranteeWithheld: problem.guarantee && withheld,
      rawCost,
      seconds: clock(),
      notes: [...run.notes],
    });
  };

  const report = (): void => {
    if (!onProgress) return;
    const result = run.plan && run.plan !== reported ? resultOf(run.plan, 'running') : null;
    reported = run.plan;
    onProgress({ phase: run.phase, seconds: clock(), bound: run.bound + problem.constant, result });
  };

  const { seed, timeLimit } = options;
  const run = new Run<Trace>({
    lp,
    seed,
    timeLimit,
    clock,
    wholeCosts: problem.wholeCosts,
    worst: problem.worst,
    report,
  });
  problem.algorithm(run);
  if (!run.plan) {
    throw new PlanboundError(
      'no-plan',
      problem.worst === undefined
        ? `${options.algorithm} found no plan within ${timeLimit} s. Allow more time, or use auto.`
        : `No plan was found in ${timeLimit} s, though one may exist. Allow more time, or loosen a rule.`,
    );
  }
  if (options.polish) {
    rawCost = run.cost + problem.constant;
    run.begin('Polishing the plan');
    problem.polish(run, run.plan);
  }
  return resultOf(run.plan, run.timedOut ? 'time-limit' : 'finished');
}
