import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { readChosenFiles } from '../host/files.ts';
import { forkSolver } from '../host/fork-solver.ts';
import { createHost } from '../host/host.ts';
import type { Layout } from '../host/layout.ts';
import { electronRuntime, hasDisplay } from './desktop.ts';
import { print, warn } from './terminal.ts';

export interface ServeFlags {
  port?: number;
  open: boolean;
}

/** A failure this soon means that Electron cannot run here, as when its sandbox is not allowed. */
const START_UP_MS = 5000;

/** The desktop window where it can run, and otherwise the same program in a browser. */
export async function openProgram(
  layout: Layout,
  files: string[],
  flags: ServeFlags & { browser?: boolean },
): Promise<void> {
  // Read now, so that a wrong name fails here, where it was typed.
  await readChosenFiles(files);
  const paths = files.map((file) => resolve(file));
  if (!flags.browser) {
    const obstacle = await runDesktop(layout, paths);
    if (!obstacle) return;
    warn(`${obstacle}, so Planbound runs in your browser.`);
  }
  await serve(layout, paths, flags);
}

/** Resolves when the window closes, or with the reason why it could not open. */
async function runDesktop({ root }: Layout, paths: string[]): Promise<string | null> {
  const runtime = electronRuntime(root);
  if (!runtime)
    return `The Electron runtime is not installed${hasDisplay() ? '' : ' and there is no display'}`;
  if (!hasDisplay()) return 'There is no display';
  const started = Date.now();
  // Editors built on Electron set this in their terminals, and it would make the runtime act as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(runtime, [root, ...paths], { stdio: 'inherit', env });
  const status = await new Promise<number>((settle) => {
    child.on('error', () => settle(1));
    child.on('exit', (code) => settle(code ?? 1));
  });
  if (status !== 0 && Date.now() - started < START_UP_MS) return 'Electron could not start';
  process.exitCode = status;
  return null;
}

export async function serve(layout: Layout, waitingPaths: string[], flags: ServeFlags): Promise<void> {
  const { startBrowserHost } = await import('../browser/server.ts');
  const host = createHost(layout, forkSolver, waitingPaths);
  const server = await startBrowserHost(host, flags.port ?? 0);
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      server.close();
      host.pool.close();
    });
  }
  print(server.url);
  warn('Planbound is at that address, on this computer only. Press Ctrl+C to end it.');
  if (!flags.open || !hasDisplay()) return;
  const unopened = (): void => warn('No browser could be opened. Paste the address into one.');
  const { default: open } = await import('open');
  await open(server.url).then((browser) => browser.on('error', unopened), unopened);
}
