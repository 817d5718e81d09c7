import { fork } from 'node:child_process';
import type { SpawnSolver } from '../solver/messages.ts';

/** Starts a solver under plain Node. Electron has its own way, since a packaged app cannot fork. */
export const forkSolver: SpawnSolver = (entry, listener) => {
  const child = fork(entry, {
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    execArgv: [],
  });
  child.on('message', (message) => listener.message(message as Uint8Array));
  child.on('exit', listener.exit);
  child.on('error', listener.exit);
  return { send: (task) => child.send(task), kill: () => child.kill('SIGKILL') };
};
