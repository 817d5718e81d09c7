import { expect, test } from 'vitest';
import { withModel } from '../../../src/lp/engine.ts';
import { loadNativeEngine } from '../../../src/lp/native/engine.ts';

/** Wakes the waiting solver before each reply, as the late signal for the previous one can on a busy machine. */
const EARLY_THREAD = `
import { parentPort, workerData } from 'node:worker_threads';
const { port, answered } = workerData;
port.on('message', ({ kind, columns }) => {
  if (kind !== 'run') return;
  while (Atomics.notify(answered, 0) === 0);
  setTimeout(() => {
    port.postMessage({ status: 7, objective: columns.cost[0], solution: {} });
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  }, 20);
});
parentPort.postMessage('loaded');`;

test('each solve gets its own answer, though it is woken before that is there', async () => {
  const engine = await loadNativeEngine(new URL(`data:text/javascript,${encodeURIComponent(EARLY_THREAD)}`));
  const objectives = [3, 5, 8].map((cost) =>
    withModel(engine, (model) => {
      model.addColumns([{ cost, lower: 1, upper: 1 }]);
      return model.solve(10).objective;
    }),
  );
  expect(objectives).toEqual([3, 5, 8]);
});
