import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { inputError, messageOf } from '../../src/errors.ts';
import { EXTENSION, hasProjectName, isProjectFile } from '../../src/project/format.ts';
import type { ChosenFile, ProjectFile, SaveAnswer } from '../contract/index.ts';
import { writeAtomically } from './atomic-write.ts';
import { readChosenFiles, safeFileName, writeChosenFile } from './files.ts';
import type { Home } from './home.ts';

const MOST_RECENT = 6;

const stampOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** Throws unless the file that is there may be replaced: only a project that this release reads whole may be. */
export async function requireReplaceable(path: string, bytes: Uint8Array): Promise<void> {
  const { readProject } = await import('../../src/project/read.ts');
  await readProject({ name: basename(path), bytes }).catch((error: unknown) => {
    throw inputError(`${basename(path)} was left as it is. Save under another name.`, [messageOf(error)]);
  });
}

/** The project files that the user has chosen. The page knows each by a handle, and never names a path. */
export class ProjectFiles {
  private readonly paths = new Map<string, string>();
  /** By handle, the stamp of a file that the user agreed to replace in the native dialog. */
  private readonly agreed = new Map<string, string>();
  private readonly recentList: string;

  constructor(readonly home: Home) {
    this.recentList = join(home.state, 'recent.json');
  }

  knows(handle: string): boolean {
    return this.paths.has(handle);
  }

  pathOf(handle: string): string {
    const path = this.paths.get(handle);
    if (path === undefined) throw inputError('Planbound no longer knows that file. Use Save as.');
    return path;
  }

  describe(given: string, stamp: string | null): ProjectFile {
    const path = resolve(given);
    const handle = [...this.paths].find(([, known]) => known === path)?.[0] ?? randomUUID();
    this.paths.set(handle, path);
    return { handle, name: basename(path), folder: dirname(path), stamp };
  }

  /** Projects come with what is needed to save them again. */
  async read(paths: readonly string[]): Promise<ChosenFile[]> {
    const files = await readChosenFiles(paths);
    return files.map((file, k) =>
      isProjectFile(file) ? { ...file, source: this.describe(paths[k], stampOf(file.bytes)) } : file,
    );
  }

  /** For a name typed in the browser. Only its last part is the user's: the folder is fixed. */
  async inProjectsFolder(name: string): Promise<ProjectFile> {
    // If this fails, so does the save, which says why.
    await mkdir(this.home.projects, { recursive: true }).catch(() => undefined);
    const safe = safeFileName(name);
    return this.describe(join(this.home.projects, hasProjectName(safe) ? safe : safe + EXTENSION), null);
  }

  /** For a path from the native dialog, which has already asked about replacing exactly that file. */
  async fromDialog(path: string): Promise<ProjectFile> {
    if (!hasProjectName(path)) return this.describe(path + EXTENSION, null);
    const file = this.describe(path, null);
    if (existsSync(path)) this.agreed.set(file.handle, stampOf((await readChosenFiles([path]))[0].bytes));
    return file;
  }

  async save({ handle, stamp }: ProjectFile, bytes: Uint8Array, replace: boolean): Promise<SaveAnswer> {
    const path = this.pathOf(handle);
    const agreed = this.agreed.get(handle);
    this.agreed.delete(handle);
    if (existsSync(path)) {
      const [there] = await readChosenFiles([path]);
      const found = stampOf(there.bytes);
      if (found !== stamp) {
        await requireReplaceable(path, there.bytes);
        if (!replace && found !== agreed) return { conflict: stamp === null ? 'exists' : 'changed' };
      }
    }
    await writeChosenFile(path, bytes);
    await this.remember(handle);
    return { saved: this.describe(path, stampOf(bytes)) };
  }

  async recent(): Promise<ProjectFile[]> {
    return (await this.recentPaths())
      .filter((path) => existsSync(path))
      .map((path) => this.describe(path, null));
  }

  /** The list is a convenience, so failing to keep it fails nothing else. */
  async remember(handle: string): Promise<void> {
    const path = this.pathOf(handle);
    const paths = [path, ...(await this.recentPaths()).filter((other) => other !== path)].slice(
      0,
      MOST_RECENT,
    );
    await mkdir(this.home.state, { recursive: true, mode: 0o700 })
      .then(() => writeAtomically(this.recentList, Buffer.from(JSON.stringify(paths))))
      .catch(() => undefined);
  }

  private recentPaths(): Promise<string[]> {
    return readFile(this.recentList, 'utf8')
      .then((text) => z.array(z.string()).parse(JSON.parse(text)))
      .catch(() => []);
  }
}
