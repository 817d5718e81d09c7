import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { CLI, Scratch } from './paths.ts';

const HEADLESS = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };

export function planbound(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], {
    encoding: 'utf8',
    env: HEADLESS,
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** Starts the built program and waits for the address that it prints. */
export async function startServer(words = ['serve', '--no-open'], { cli = CLI, env = {} } = {}) {
  const home = new Scratch();
  const child = spawn(process.execPath, [cli, ...words], {
    env: { ...HEADLESS, PLANBOUND_HOME: home.folder, ...env },
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const closed = once(child, 'close').then(() => home.remove());
  const url = await Promise.race([
    once(child.stdout, 'data').then(([chunk]) => String(chunk).trim()),
    closed.then(() => Promise.reject(new Error(`The server ended: ${stderr}`))),
  ]);
  return {
    url,
    pid: child.pid,
    closed,
    /** Resolves with all that it wrote to standard error. */
    async stop(signal) {
      child.kill(signal);
      await closed;
      return stderr;
    },
  };
}

/** A set-cover study in UflLib's format, whose LP gap no search closes within a test. */
export function stubbornFile(size = 200) {
  let state = 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const rows = Array.from({ length: size }, (_, i) => {
    const costs = Array.from({ length: size }, (_, j) =>
      i === j || next() < 0.06 ? Math.floor(5 * next()) : 30000,
    );
    return `${i + 1} 3000 ${costs.join(' ')}`;
  });
  return `FILE: stubborn\n${size} ${size} 0\n${rows.join('\n')}\n`;
}
