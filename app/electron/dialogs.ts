import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { attempt } from '../../src/errors.ts';
import { INPUT_EXTENSIONS, type FileDialogs } from '../contract/index.ts';
import { namedFile } from '../host/arguments.ts';
import { readChosenFiles, writeChosenFile } from '../host/files.ts';

export function nativeDialogs(window: BrowserWindow): FileDialogs {
  // Without a folder, every dialog would open in Downloads.
  let folder = app.getPath('documents');
  return {
    chooseFiles: (several) =>
      attempt(async () => {
        const { canceled, filePaths } = await dialog.showOpenDialog(window, {
          defaultPath: folder,
          properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
          filters: [
            { name: 'Spreadsheets and benchmark files', extensions: INPUT_EXTENSIONS },
            { name: 'All files', extensions: ['*'] },
          ],
        });
        if (canceled) return [];
        folder = dirname(filePaths[0]);
        return readChosenFiles(filePaths);
      }),
    saveFile: (file) =>
      attempt(async () => {
        const { name, bytes } = namedFile.parse(file);
        const extension = extname(name).slice(1);
        const { canceled, filePath } = await dialog.showSaveDialog(window, {
          defaultPath: join(folder, basename(name)),
          filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
          properties: ['createDirectory', 'showOverwriteConfirmation'],
        });
        if (canceled) return null;
        folder = dirname(filePath);
        await writeChosenFile(filePath, bytes);
        return basename(filePath);
      }),
  };
}
