import { fork } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { layoutFrom } from '../../app/host/layout.ts';
import { SolverPool } from '../../app/host/solver-pool.ts';
import { CLI } from './paths.ts';

/** `VmRSS` now, or `VmHWM` at its peak. Zero where the system does not tell. */
export function megabytesOf(pid, field = 'VmHWM') {
  const status = `/proc/${pid}/status`;
  const kilobytes =
    existsSync(status) && new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(status, 'utf8'))?.[1];
  return Number(kilobytes ?? 0) / 1024;
}

/** The built solver, with its processes in view. `execArgv` can cap their memory. Closing gives the sum of their peaks. */
export function watchedPool({ cores, execArgv = [] } = {}) {
  const alive = new Set();
  let megabytes = 0;
  const spawn = (entry, { message, exit }) => {
    const child = fork(entry, {
      serialization: 'advanced',
      execArgv,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
      .on('message', message)
      .on('error', exit)
      .on('exit', () => (alive.delete(child), exit()));
    alive.add(child);
    return {
      send: (task) => child.send(task),
      kill: () => ((megabytes += megabytesOf(child.pid)), child.kill('SIGKILL')),
    };
  };
  const pool = new SolverPool(spawn, layoutFrom(pathToFileURL(CLI).href).solver, cores);
  return { pool, alive, close: () => (pool.close(), megabytes) };
}
