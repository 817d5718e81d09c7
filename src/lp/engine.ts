export const ENGINES = ['wasm', 'native'] as const;
export type EngineName = (typeof ENGINES)[number];

/** The one interface between the algorithms and a linear programming engine. Every model minimises. */
export interface LpEngine {
  readonly name: EngineName;
  createModel(): LpModel;
}

export interface SparseVector {
  indices: readonly number[];
  values: readonly number[];
}

export interface LpColumn {
  cost: number;
  lower: number;
  upper: number;
  integer?: boolean;
  /** Its coefficients in rows that already exist. */
  entries?: SparseVector;
}

export interface LpRow extends SparseVector {
  lower: number;
  upper: number;
}

export interface LpSolution {
  status: 'optimal';
  objective: number;
  values: Float64Array;
  /** By row: the change in the objective for a unit rise of the row's bound. */
  duals: Float64Array;
}

/** An unfinished solve carries no objective, so that none can be mistaken for a bound. */
export type LpOutcome = LpSolution | { status: 'time-limit' | 'infeasible' | 'failed' };

/** Only the simplex method starts warm. The interior method is quicker on large, degenerate models. */
export type LpMethod = 'simplex' | 'interior';

export interface MipOutcome {
  /** That `objective` is the optimum; or, where it is infinite, that nothing is under the cutoff. */
  proven: boolean;
  /** Infinity when no solution was found. */
  objective: number;
  bound: number;
  values: Float64Array | null;
}

export interface MipLimits {
  /** Only solutions that cost less are wanted. */
  cutoff?: number;
  nodes?: number;
}

/** A model that can grow between solves; each solve starts from the last as far as its engine can. */
export interface LpModel {
  addColumns(columns: readonly LpColumn[]): void;
  addRows(rows: readonly LpRow[]): void;
  deleteRows(rows: readonly number[]): void;
  changeColumn(index: number, column: Pick<LpColumn, 'cost' | 'lower' | 'upper'>): void;
  /** Empties the model. */
  clear(): void;
  solve(seconds: number, method?: LpMethod): LpOutcome;
  solveMip(seconds: number, relativeGap: number, limits?: MipLimits): MipOutcome;
  dispose(): void;
}

/** The engine's memory is not garbage-collected. */
export function withModel<T>(engine: LpEngine, use: (model: LpModel) => T): T {
  const model = engine.createModel();
  try {
    return use(model);
  } finally {
    model.dispose();
  }
}
