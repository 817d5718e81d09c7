import { resolve } from 'node:path';
import { app, dialog } from 'electron';
import { z } from 'zod';
import { messageOf } from '../../src/errors.ts';
import { createHost } from '../host/host.ts';
import { layoutFrom } from '../host/layout.ts';
import { connectWindow } from './ipc.ts';
import { installMenu } from './menu.ts';
import { PAGE_URL, registerPageScheme, servePage } from './page.ts';
import { spawnUtilitySolver } from './utility-solver.ts';
import { createWindow } from './window.ts';

// Unless packaged, the first argument after the switches is the app's own folder.
const waitingPaths = process.argv
  .slice(1)
  .filter((argument) => !argument.startsWith('-'))
  .slice(app.isPackaged ? 0 : 1)
  .map((path) => resolve(path));

let announceFiles = (): void => undefined;

function receivePaths(paths: string[]): void {
  waitingPaths.push(...paths);
  announceFiles();
}

async function start(): Promise<void> {
  const layout = layoutFrom(import.meta.url);
  const host = createHost(layout, spawnUtilitySolver, waitingPaths);
  app.on('will-quit', () => host.pool.close());
  servePage(layout.page);
  const window = createWindow(layout);
  const { page } = connectWindow(window, host);
  installMenu((command) => page.command(command));
  announceFiles = () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    page.filesWaiting();
  };
  await window.loadURL(PAGE_URL);
}

// The paths go as data, because Chromium reorders the arguments that it passes on.
if (app.requestSingleInstanceLock({ paths: waitingPaths })) {
  registerPageScheme();
  app.on('second-instance', (_event, _arguments, _folder, data) => {
    receivePaths(z.object({ paths: z.array(z.string()) }).safeParse(data).data?.paths ?? []);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    receivePaths([path]);
  });
  app.on('window-all-closed', () => app.quit());
  // Not awaited: `ready` waits for this module to finish.
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => {
      dialog.showErrorBox('Planbound could not start', messageOf(error));
      app.quit();
    });
} else app.quit();
