import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from '../contract/index.ts';
import { CHANNELS } from './channels.ts';

const bridge: DesktopBridge = {
  post: (message) => ipcRenderer.send(CHANNELS.message, message),
  listen(receive) {
    // The event stays here: through it the page could reach the whole of ipcRenderer.
    ipcRenderer.on(CHANNELS.message, (_event, message: unknown) => receive(message));
  },
  chooseFiles: (several) => ipcRenderer.invoke(CHANNELS.chooseFiles, several),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  chooseProjectFile: (name) => ipcRenderer.invoke(CHANNELS.chooseProjectFile, name),
  saveAsPdf: (file) => ipcRenderer.invoke(CHANNELS.saveAsPdf, file),
};

contextBridge.exposeInMainWorld('planbound', bridge);
