/** The addon solves only in the background, and the algorithms block. So it lives on this thread, and they wait. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../errors.ts';
import { hasSolution, type HighsAnswer } from '../highs.ts';
import type { NativeLink, NativeReply, NativeRequest, NativeRows } from './messages.ts';

/** The part of `highs-addon` that is used. The package may be absent, and its types with it. */
interface Solver {
  setOption(name: string, value: string): void;
  passModel(model: object): void;
  addRows(height: number, lower: Float64Array, upper: Float64Array, weights: object): void;
  setSolution(solution: { columnValues: Float64Array }): void;
  zeroAllClocks(): void;
  run(done: () => void): void;
  getModelStatus(): number;
  getInfo(): Record<'primal_solution_status' | 'objective_function_value' | 'mip_dual_bound', number>;
  getSolution(): { columnValues: Float64Array; rowDualValues: Float64Array };
  clear(): void;
}

// A packaged app has the binary beside this file, and no packages.
const shipped = fileURLToPath(new URL('node-napi-v8.node', import.meta.url));
const addon = createRequire(import.meta.url)(existsSync(shipped) ? shipped : 'highs-addon') as {
  Solver: new () => Solver;
};
const { port, answered } = workerData as NativeLink;
const solvers = new Map<number, Solver>();

/** Adding 0 turns −0 into 0. */
const unsigned = (numbers: Float64Array): Float64Array => numbers.map((number) => number + 0);
const weightsOf = ({ starts, indices, values }: NativeRows): object => ({ offsets: starts, indices, values });

async function run({
  model,
  columns,
  rows,
  start,
  options,
}: NativeRequest & { kind: 'run' }): Promise<HighsAnswer> {
  const solver = solvers.get(model) ?? new addon.Solver();
  solvers.set(model, solver);
  // As text, because the addon would wrap a large whole number round to 32 bits. Other solves have the other cores.
  for (const [name, value] of Object.entries({ output_flag: false, threads: 1, ...options }))
    solver.setOption(name, String(value));
  if (columns) {
    solver.passModel({
      isMaximization: false,
      columnCount: columns.cost.length,
      objectiveLinearWeights: columns.cost,
      columnLowerBounds: columns.lower,
      columnUpperBounds: columns.upper,
      columnTypes: columns.types,
      rowCount: rows.lower.length,
      rowLowerBounds: rows.lower,
      rowUpperBounds: rows.upper,
      weights: weightsOf(rows),
    });
  } else if (rows.lower.length > 0)
    solver.addRows(rows.lower.length, rows.lower, rows.upper, weightsOf(rows));
  if (start) solver.setSolution({ columnValues: start });
  solver.zeroAllClocks();
  // It calls even a time limit an error, so the status must tell.
  await new Promise<void>((resolve) => solver.run(() => resolve()));
  const [status, info] = [solver.getModelStatus(), solver.getInfo()];
  const solution = hasSolution(options, status, info.primal_solution_status) && solver.getSolution();
  return {
    status,
    objective: info.objective_function_value,
    bound: info.mip_dual_bound,
    solution: solution
      ? { values: unsigned(solution.columnValues), duals: unsigned(solution.rowDualValues) }
      : null,
  };
}

function reply(message: NativeReply): void {
  port.postMessage(message);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

port.on('message', (request: NativeRequest) => {
  if (request.kind === 'run')
    return void run(request).then(reply, (error) => reply({ error: messageOf(error) }));
  solvers.get(request.model)?.clear();
  solvers.delete(request.model);
});
parentPort?.postMessage('loaded');
