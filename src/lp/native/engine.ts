/**
 * HiGHS as machine code, from the optional package `highs-addon`. That can add rows to a model and keep its
 * basis, but nothing else. So the model is kept here too, and after any other change it is passed again whole.
 */
import { once } from 'node:events';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type {
  LpColumn,
  LpEngine,
  LpMethod,
  LpModel,
  LpOutcome,
  LpRow,
  MipLimits,
  MipOutcome,
} from '../engine.ts';
import {
  limits,
  lpOptions,
  lpOutcome,
  mipOptions,
  mipOutcome,
  pack,
  type HighsAnswer,
  type HighsOptions,
} from '../highs.ts';
import type { NativeLink, NativeReply, NativeRequest } from './messages.ts';

/** HiGHS drops smaller coefficients with a warning, which the addon takes for an error. */
const NEGLIGIBLE = 1e-9;

/** `thread` is the built thread.ts. Rejects where the addon is missing, or cannot run on this system. */
export async function loadNativeEngine(thread: URL): Promise<LpEngine> {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const workerData: NativeLink = { port: port2, answered };
  const worker = new Worker(thread, { workerData, transferList: [port2], execArgv: [] });
  await once(worker, 'message');
  worker.unref();
  let models = 0;
  return { name: 'native', createModel: () => new NativeModel({ port: port1, answered }, ++models) };
}

interface Row {
  indices: number[];
  values: number[];
  lower: number;
  upper: number;
}

class NativeModel implements LpModel {
  private columns: Omit<LpColumn, 'entries'>[] = [];
  private rows: Row[] = [];
  /** How many of the rows the addon has; null if its model is out of date. */
  private passed: number | null = null;
  private last: Float64Array | null = null;

  constructor(
    private readonly link: NativeLink,
    private readonly id: number,
  ) {}

  addColumns(columns: readonly LpColumn[]): void {
    for (const { cost, lower, upper, integer, entries } of columns) {
      const index = this.columns.push({ cost, lower, upper, integer }) - 1;
      entries?.indices.forEach((row, k) => enter(this.rows[row], index, entries.values[k]));
      this.passed = null;
    }
  }

  addRows(rows: readonly LpRow[]): void {
    for (const { indices, values, lower, upper } of rows) {
      const row: Row = { indices: [], values: [], lower, upper };
      indices.forEach((column, k) => enter(row, column, values[k]));
      this.rows.push(row);
    }
  }

  deleteRows(rows: readonly number[]): void {
    const gone = new Set(rows);
    this.rows = this.rows.filter((_, row) => !gone.has(row));
    if (gone.size > 0) this.passed = null;
  }

  changeColumn(index: number, { cost, lower, upper }: LpColumn): void {
    Object.assign(this.columns[index], { cost, lower, upper });
    this.passed = null;
  }

  clear(): void {
    [this.columns, this.rows, this.passed, this.last] = [[], [], null, null];
  }

  solve(seconds: number, method: LpMethod = 'simplex'): LpOutcome {
    if (seconds <= 0) return { status: 'time-limit' };
    const answer = this.run(lpOptions(seconds, method), method === 'simplex');
    this.last = answer.solution?.values ?? null;
    return lpOutcome(answer);
  }

  solveMip(seconds: number, relativeGap: number, given: MipLimits = {}): MipOutcome {
    return mipOutcome(this.run(mipOptions(seconds, relativeGap, given), false));
  }

  dispose(): void {
    this.link.port.postMessage({ kind: 'dispose', model: this.id } satisfies NativeRequest);
  }

  private run(options: HighsOptions, warm: boolean): HighsAnswer {
    const { columns, passed, last } = this;
    const { port, answered } = this.link;
    const rows = this.rows.slice(passed ?? 0);
    const request: NativeRequest = {
      kind: 'run',
      model: this.id,
      columns:
        passed === null
          ? {
              cost: Float64Array.from(columns, ({ cost }) => cost),
              ...limits(columns),
              types: columns.some(({ integer }) => integer)
                ? Int32Array.from(columns, ({ integer }) => Number(integer === true))
                : undefined,
            }
          : null,
      rows: { ...limits(rows), ...pack(rows) },
      // HiGHS builds a basis from the last solution.
      start:
        warm && last && passed === null
          ? Float64Array.from(columns, ({ lower, upper }, c) =>
              Math.max(lower, Math.min(upper, last.at(c) ?? 0)),
            )
          : null,
      options,
    };
    Atomics.store(answered, 0, 0);
    port.postMessage(request);
    // The signal for the previous reply can come this late, so only the flag tells that this one is there.
    while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
    const reply = receiveMessageOnPort(port)?.message as NativeReply;
    if ('error' in reply) throw new Error(`native HiGHS: ${reply.error}.`);
    this.passed = this.rows.length;
    return reply;
  }
}

function enter(row: Row, column: number, value: number): void {
  if (Math.abs(value) <= NEGLIGIBLE) return;
  row.indices.push(column);
  row.values.push(value);
}
