import { utilityProcess } from 'electron';
import type { SpawnSolver } from '../solver/messages.ts';

/** Works only once the app is ready. */
export const spawnUtilitySolver: SpawnSolver = (entry, listener) => {
  const child = utilityProcess.fork(entry, [], { serviceName: 'Planbound solver', stdio: 'ignore' });
  child.on('message', listener.message);
  child.on('exit', listener.exit);
  // A fatal error in V8. Unheard, it would be thrown here in the main process.
  child.on('error', listener.exit);
  return {
    send: (task) => child.postMessage(task),
    kill() {
      // A process that has not spawned yet cannot be killed.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
