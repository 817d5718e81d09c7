import { BrowserWindow, nativeTheme, shell } from 'electron';
import type { Layout } from '../host/layout.ts';

/** The credit link of the network view, the only one on the page. */
const EXTERNAL_LINK = /^https:\/\/svelteflow\.dev(?:[/?]|$)/;

export function createWindow(layout: Layout): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Planbound',
    icon: layout.icon,
    width: 1360,
    height: 840,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181d' : '#f5f6f8',
    webPreferences: {
      preload: layout.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(({ url }) => {
    if (EXTERNAL_LINK.test(url)) void shell.openExternal(url);
    return { action: 'deny' };
  });
  return window;
}
