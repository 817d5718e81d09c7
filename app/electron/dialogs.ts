import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { attempt } from '../../src/errors.ts';
import type { NamedFile } from '../../src/import/types.ts';
import { hasProjectName } from '../../src/project/format.ts';
import { INPUT_EXTENSIONS, type NativeDialogs } from '../contract/index.ts';
import { namedFile } from '../host/arguments.ts';
import { readChosenFiles, safeFileName, writeChosenFile } from '../host/files.ts';
import { requireReplaceable, type ProjectFiles } from '../host/project-files.ts';
import { printReport } from './pdf.ts';

export function nativeDialogs(window: BrowserWindow, files: ProjectFiles): NativeDialogs {
  // Without a folder, every dialog would open in Downloads.
  let folder = app.getPath('documents');

  async function askWhere(name: string): Promise<string | null> {
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(folder, safeFileName(name)),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return null;
    folder = dirname(filePath);
    return filePath;
  }

  async function save(
    file: NamedFile,
    convert?: (bytes: Uint8Array) => Promise<Uint8Array>,
  ): Promise<string | null> {
    const { name, bytes } = namedFile.parse(file);
    const path = await askWhere(name);
    if (path === null) return null;
    if (hasProjectName(path) && existsSync(path))
      await requireReplaceable(path, (await readChosenFiles([path]))[0].bytes);
    await writeChosenFile(path, convert ? await convert(bytes) : bytes);
    return basename(path);
  }

  return {
    chooseFiles: (several) =>
      attempt(async () => {
        const { canceled, filePaths } = await dialog.showOpenDialog(window, {
          defaultPath: folder,
          properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
          filters: [
            { name: 'Projects, spreadsheets and benchmark files', extensions: INPUT_EXTENSIONS },
            { name: 'All files', extensions: ['*'] },
          ],
        });
        if (canceled) return [];
        folder = dirname(filePaths[0]);
        return files.read(filePaths);
      }),
    saveFile: (file) => attempt(() => save(file)),
    saveAsPdf: (file) => attempt(() => save(file, printReport)),
    chooseProjectFile: (name) =>
      attempt(async () => {
        const path = await askWhere(name);
        return path === null ? null : files.fromDialog(path);
      }),
  };
}

export function askAboutUnsavedWork(window: BrowserWindow): 'save' | 'discard' | 'cancel' {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'question',
    message: 'Save the project before closing?',
    detail: 'Its latest edits and runs are not saved yet.',
    buttons: ['Save', "Don't save", 'Cancel'],
    defaultId: 0,
    cancelId: 2,
  });
  return (['save', 'discard', 'cancel'] as const)[choice];
}
