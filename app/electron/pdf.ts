import { BrowserWindow } from 'electron';
import { offerReport } from './page.ts';

/** Prints a report in a hidden window that runs no script and has no preload. */
export async function printReport(html: Uint8Array): Promise<Uint8Array> {
  const window = new BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, javascript: false },
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  const { url, withdraw } = offerReport(html);
  try {
    await window.loadURL(url);
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      printBackground: true,
      preferCSSPageSize: true,
    });
  } finally {
    withdraw();
    window.destroy();
  }
}
