import loadHighs, { type Highs, type Model } from 'highs';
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
import {
  hasSolution,
  isMip,
  limits,
  lpOptions,
  lpOutcome,
  mipOptions,
  mipOutcome,
  pack,
  type HighsAnswer,
  type HighsOptions,
} from './highs.ts';

const NO_ENTRIES: SparseVector = { indices: [], values: [] };

/** HiGHS as WebAssembly. A bundled host passes the bytes, since the file is no longer beside its loader. */
export async function loadWasmEngine(wasmBinary?: Uint8Array): Promise<LpEngine> {
  const highs = await loadHighs(wasmBinary ? { wasmBinary } : {});
  return { name: 'wasm', createModel: () => new WasmModel(highs) };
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
    return seconds > 0 ? lpOutcome(this.run(lpOptions(seconds, method))) : { status: 'time-limit' };
  }

  solveMip(seconds: number, relativeGap: number, given: MipLimits = {}): MipOutcome {
    return mipOutcome(this.run(mipOptions(seconds, relativeGap, given)));
  }

  dispose(): void {
    this.model.dispose();
  }

  private run(options: HighsOptions): HighsAnswer {
    const { model } = this;
    // The time limit counts all the solves of a model together.
    model.zeroAllClocks();
    model.options.set(options);
    // The raw call gives numerical trouble as a status, where the plain one throws.
    model.raw.run();
    const status: number = model.getModelStatus();
    const found = hasSolution(options, status, Number(model.info.get('primal_solution_status')));
    const solution = found && model.getSolution();
    return {
      status,
      objective: found ? model.getObjectiveValue() : Infinity,
      bound: isMip(options) ? Number(model.info.get('mip_dual_bound')) : -Infinity,
      solution: solution ? { values: solution.colValue, duals: solution.rowDual } : null,
    };
  }
}
