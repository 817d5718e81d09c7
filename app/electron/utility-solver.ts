import { utilityProcess } from 'electron';
import type { SpawnSolver } from '../solver/messages.ts';

/** Works only once the app is ready. */
export const spawnUtilitySolver: SpawnSolver = (entry, listener) => {
  const child = utilityProcess.fork(entry, [], { serviceName: 'Planbound solver', stdio: 'ignore' });
  child.on('message', listener.message);
  child.on('exit', listener.exit);
  return {
    send: (task) => child.postMessage(task),
    kill() {
      // A process that has not spawned yet cannot be killed.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
