import loadHighs, { type Highs, type Model, type SparseMatrix } from 'highs';
import { indicesWhere } from '../arrays.ts';
import type {
  LpColumn,
  LpEngine,
  LpMethod,
  LpModel,
  LpOutcome,
  LpRow,
  MipLimits,
  MipOutcome,
  SparseVector,
} from './engine.ts';

const NO_ENTRIES: SparseVector = { indices: [], values: [] };
/** HiGHS defaults to 1e-7, which leaves too little room under the 1e-6 that "optimal" promises. */
const TOLERANCE = 1e-9;
const FEASIBLE = 2;

/** HiGHS as WebAssembly. A bundled host passes the bytes, since the file is no longer beside its loader. */
export async function loadWasmEngine(wasmBinary?: Uint8Array): Promise<LpEngine> {
  const highs = await loadHighs(wasmBinary ? { wasmBinary } : {});
  return { name: 'highs-wasm', createModel: () => new WasmModel(highs) };
}

class WasmModel implements LpModel {
  private readonly model: Model;

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false });
  }

  addColumns(columns: readonly LpColumn[]): void {
    if (columns.length === 0) return;
    const { numRows, numCols } = this.model.getDimensions();
    const entries = pack(columns.map((column) => column.entries ?? NO_ENTRIES));
    this.model.addCols({
      cost: Float64Array.from(columns, (column) => column.cost),
      ...limits(columns),
      matrix: { format: 'csc', numRows, numCols: columns.length, ...entries },
    });
    const whole = indicesWhere(columns.length, (k) => columns[k].integer === true).map((k) => numCols + k);
    if (whole.length === 0) return;
    const types = new Int32Array(whole.length).fill(this.highs.constants.variableType.integer);
    this.model.changeColsIntegrality({ kind: 'set', indices: whole }, types);
  }

  addRows(rows: readonly LpRow[]): void {
    if (rows.length === 0) return;
    const { numCols } = this.model.getDimensions();
    this.model.addRows({
      ...limits(rows),
      matrix: { format: 'csr', numRows: rows.length, numCols, ...pack(rows) },
    });
  }

  deleteRows(rows: readonly number[]): void {
    if (rows.length > 0) this.model.deleteRows({ kind: 'set', indices: Int32Array.from(rows).sort() });
  }

  changeColumn(index: number, { cost, lower, upper }: LpColumn): void {
    this.model.changeColCost(index, cost);
    this.model.changeColBounds(index, lower, upper);
  }

  clear(): void {
    this.model.clearModel();
  }

  solve(seconds: number, method: LpMethod = 'simplex'): LpOutcome {
    if (seconds <= 0) return { status: 'time-limit' };
    this.model.options.set({
      solver: method === 'simplex' ? 'simplex' : 'ipm',
      primal_feasibility_tolerance: TOLERANCE,
      dual_feasibility_tolerance: TOLERANCE,
    });
    const status = this.run(seconds);
    const known = this.highs.constants.modelStatus;
    if (status === known.timeLimit) return { status: 'time-limit' };
    if (status === known.infeasible) return { status: 'infeasible' };
    if (status !== known.optimal) return { status: 'failed' };
    const { colValue, rowDual } = this.model.getSolution();
    return { status: 'optimal', objective: this.model.getObjectiveValue(), values: colValue, duals: rowDual };
  }

  solveMip(seconds: number, relativeGap: number, { cutoff, nodes }: MipLimits = {}): MipOutcome {
    this.model.options.set({ solver: 'choose', mip_rel_gap: relativeGap, mip_abs_gap: 0 });
    if (cutoff !== undefined)
      this.model.options.set({ objective_bound: cutoff, mip_feasibility_tolerance: TOLERANCE });
    if (nodes !== undefined) this.model.options.set({ mip_max_nodes: Math.min(nodes, 2 ** 31 - 1) });
    const status = this.run(seconds);
    const { optimal, infeasible, objectiveBound, timeLimit, solutionLimit } =
      this.highs.constants.modelStatus;
    const found = Number(this.model.info.get('primal_solution_status')) === FEASIBLE;
    const bound = Number(this.model.info.get('mip_dual_bound'));
    const proven = status === optimal || status === infeasible || status === objectiveBound;
    return {
      proven,
      objective: found ? this.model.getObjectiveValue() : Infinity,
      // A solve that failed may leave anything there.
      bound: proven || status === timeLimit || status === solutionLimit ? bound : -Infinity,
      values: found ? this.model.getSolution().colValue : null,
    };
  }

  dispose(): void {
    this.model.dispose();
  }

  private run(seconds: number): number {
    // The limit counts all the solves of a model together.
    this.model.zeroAllClocks();
    this.model.options.set({ time_limit: seconds });
    // The raw call gives numerical trouble as a status, where the plain one throws.
    this.model.raw.run();
    return this.model.getModelStatus();
  }
}

function limits(items: readonly (LpRow | LpColumn)[]): { lower: Float64Array; upper: Float64Array } {
  return {
    lower: Float64Array.from(items, (item) => item.lower),
    upper: Float64Array.from(items, (item) => item.upper),
  };
}

function pack(vectors: readonly SparseVector[]): Pick<SparseMatrix, 'starts' | 'indices' | 'values'> {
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
