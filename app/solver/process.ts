/**
 * The solver process. Its main thread only passes messages to and from the thread that computes, so progress
 * keeps flowing during a blocking solve, and the process notices at once when its owner is gone.
 */
import { serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { explainFault } from './faults.ts';
import type { SolverMessage } from './messages.ts';

/** Present only in Electron's utility process. */
const port = (process as Partial<Pick<NodeJS.Process, 'parentPort'>>).parentPort;

function reply(message: Uint8Array): void {
  if (port) port.postMessage(message);
  else process.send?.(message, undefined, undefined, (error) => error && process.exit());
}

const thread = new Worker(new URL('thread.mjs', import.meta.url));
thread.on('message', reply);
thread.on('error', (error) =>
  reply(
    serialize({ type: 'done', outcome: { ok: false, failure: explainFault(error) } } satisfies SolverMessage),
  ),
);

if (port) port.on('message', (event) => thread.postMessage(event.data));
else {
  process.on('message', (task) => thread.postMessage(task));
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole process group, but what it means is for the owner to decide.
  process.on('SIGINT', () => undefined);
}
