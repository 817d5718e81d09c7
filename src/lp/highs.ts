/** What both builds of HiGHS are told, and what their answers mean. */
import type { LpMethod, LpOutcome, MipLimits, MipOutcome, SparseVector } from './engine.ts';

/** HiGHS defaults to 1e-7, which leaves too little room under the 1e-6 that "optimal" promises. */
const TOLERANCE = 1e-9;
const FEASIBLE = 2;
/** From HighsModelStatus. */
const STATUS = {
  optimal: 7,
  infeasible: 8,
  objectiveBound: 11,
  timeLimit: 13,
  solutionLimit: 16,
};

export type HighsOptions = Record<string, string | number | boolean>;

export interface HighsAnswer {
  status: number;
  objective: number;
  bound: number;
  /** Null without a feasible solution. */
  solution: { values: Float64Array; duals: Float64Array } | null;
}

export function lpOptions(seconds: number, method: LpMethod): HighsOptions {
  return {
    time_limit: seconds,
    solver: method === 'simplex' ? 'simplex' : 'ipm',
    primal_feasibility_tolerance: TOLERANCE,
    dual_feasibility_tolerance: TOLERANCE,
  };
}

export function mipOptions(seconds: number, relativeGap: number, { cutoff, nodes }: MipLimits): HighsOptions {
  return {
    time_limit: seconds,
    solver: 'choose',
    mip_rel_gap: relativeGap,
    mip_abs_gap: 0,
    ...(cutoff !== undefined && { objective_bound: cutoff, mip_feasibility_tolerance: TOLERANCE }),
    ...(nodes !== undefined && { mip_max_nodes: Math.min(nodes, 2 ** 31 - 1) }),
  };
}

export const isMip = (options: HighsOptions): boolean => 'mip_rel_gap' in options;

export function hasSolution(options: HighsOptions, status: number, primalStatus: number): boolean {
  return isMip(options) ? primalStatus === FEASIBLE : status === STATUS.optimal;
}

export function lpOutcome({ status, objective, solution }: HighsAnswer): LpOutcome {
  if (status === STATUS.timeLimit) return { status: 'time-limit' };
  if (status === STATUS.infeasible) return { status: 'infeasible' };
  return status === STATUS.optimal && solution
    ? { status: 'optimal', objective, ...solution }
    : { status: 'failed' };
}

export function mipOutcome({ status, objective, bound, solution }: HighsAnswer): MipOutcome {
  // HiGHS has been known to say "optimal" of a solution that it also calls infeasible.
  const proven =
    status === STATUS.optimal
      ? solution !== null
      : status === STATUS.infeasible || status === STATUS.objectiveBound;
  return {
    proven,
    objective: solution ? objective : Infinity,
    // A solve that failed may leave anything there.
    bound: proven || status === STATUS.timeLimit || status === STATUS.solutionLimit ? bound : -Infinity,
    values: solution?.values ?? null,
  };
}

export function limits(items: readonly { lower: number; upper: number }[]): {
  lower: Float64Array;
  upper: Float64Array;
} {
  return {
    lower: Float64Array.from(items, (item) => item.lower),
    upper: Float64Array.from(items, (item) => item.upper),
  };
}

export function pack(vectors: readonly SparseVector[]): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  const starts = new Int32Array(vectors.length + 1);
  vectors.forEach((vector, k) => (starts[k + 1] = starts[k] + vector.indices.length));
  const indices = new Int32Array(starts[vectors.length]);
  const values = new Float64Array(indices.length);
  vectors.forEach((vector, k) => {
    indices.set(vector.indices, starts[k]);
    values.set(vector.values, starts[k]);
  });
  return { starts, indices, values };
}
