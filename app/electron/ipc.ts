import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import type { NamedFile } from '../../src/import/types.ts';
import { openSession, type Host, type Session } from '../host/dispatcher.ts';
import { CHANNELS } from './channels.ts';
import { nativeDialogs } from './dialogs.ts';
import { isPage } from './page.ts';

/** Joins the window to the dispatcher and the dialogs. The sender is checked before anything is awaited. */
export function connectWindow(window: BrowserWindow, host: Host): Session {
  const { webContents } = window;
  const dialogs = nativeDialogs(window);
  const requirePage = ({ senderFrame }: IpcMainInvokeEvent): void => {
    if (!isPage(senderFrame)) throw new Error('Only the page of Planbound may ask this.');
  };
  ipcMain.handle(CHANNELS.chooseFiles, (event, several: unknown) => {
    requirePage(event);
    return dialogs.chooseFiles(several === true);
  });
  ipcMain.handle(CHANNELS.saveFile, (event, file: NamedFile) => {
    requirePage(event);
    return dialogs.saveFile(file);
  });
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
  webContents.on('render-process-gone', () => session.stopAll());
  return session;
}
