import { ipcMain, type BrowserWindow } from 'electron';
import type { NamedFile } from '../../src/import/types.ts';
import { openSession, type Session } from '../host/dispatcher.ts';
import type { Host } from '../host/host.ts';
import { CHANNELS } from './channels.ts';
import { askAboutUnsavedWork, nativeDialogs } from './dialogs.ts';
import { isPage } from './page.ts';

const MOST_RELOADS = 5;

/** Joins the window to the dispatcher and the dialogs. The sender is checked before anything is awaited. */
export function connectWindow(window: BrowserWindow, host: Host): Session {
  const { webContents } = window;
  let reloads = 0;
  const dialogs = nativeDialogs(window, host.files);
  const handle = <Given>(channel: string, answer: (given: Given) => unknown): void =>
    ipcMain.handle(channel, ({ senderFrame }, given: Given) => {
      if (!isPage(senderFrame)) throw new Error('Only the page of Planbound may ask this.');
      return answer(given);
    });
  handle(CHANNELS.chooseFiles, (several) => dialogs.chooseFiles(several === true));
  handle(CHANNELS.saveFile, (file: NamedFile) => dialogs.saveFile(file));
  handle(CHANNELS.saveAsPdf, (file: NamedFile) => dialogs.saveAsPdf(file));
  handle(CHANNELS.chooseProjectFile, (name) => dialogs.chooseProjectFile(String(name)));
  const session = openSession(host, {
    post(message) {
      if (!webContents.isDestroyed()) webContents.send(CHANNELS.message, message);
    },
    listen(receive) {
      ipcMain.on(CHANNELS.message, ({ senderFrame }, message: unknown) => {
        if (isPage(senderFrame)) receive(message);
      });
    },
  });
  webContents.on('render-process-gone', (_event, { reason }) => {
    session.end();
    // The start screen offers the unsaved work. A page that cannot even start is not tried for ever.
    if (reason !== 'clean-exit' && reason !== 'launch-failed' && reloads++ < MOST_RELOADS)
      webContents.reload();
  });
  // The page objects to closing while it has unsaved work, and Electron shows no question of its own.
  webContents.on('will-prevent-unload', (event) => {
    const choice = askAboutUnsavedWork(window);
    if (choice === 'save') session.page.saveAndClose();
    if (choice !== 'discard') return;
    session.abandonWork();
    event.preventDefault();
  });
  return session;
}
