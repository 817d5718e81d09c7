import { rmSync } from 'node:fs';
import { mkdir, readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { EXTENSION } from '../../src/project/format.ts';
import type { ChosenFile, ProjectFile, UnsavedWork } from '../contract/index.ts';
import { readChosenFiles, writeChosenFile } from './files.ts';
import type { ProjectFiles } from './project-files.ts';

const note = z.object({ name: z.string(), path: z.string().nullable(), stamp: z.string().nullable() });
type Note = z.infer<typeof note>;

/** Copies of unsaved work. Each is an ordinary project file, with a note of the file that it belongs in. */
export class Recovery {
  /** The copies that an open page is keeping up. They are not offered for recovery. */
  readonly live = new Set<string>();
  private readonly folder: string;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly files: ProjectFiles) {
    this.folder = join(files.home.state, 'unsaved');
  }

  keep(id: string, name: string, source: ProjectFile | null, bytes: Uint8Array): Promise<void> {
    // A page that outlived its host has a handle that means nothing here, but its work still matters.
    const path = source && this.files.knows(source.handle) ? this.files.pathOf(source.handle) : null;
    const text = JSON.stringify({ name, path, stamp: source?.stamp ?? null } satisfies Note);
    this.live.add(id);
    return this.inTurn(async () => {
      await mkdir(this.folder, { recursive: true, mode: 0o700 }).catch(() => undefined);
      await writeChosenFile(this.pathOf(id), bytes);
      await writeChosenFile(this.pathOf(id, '.json'), Buffer.from(text));
    });
  }

  discard(id: string): Promise<void> {
    return this.inTurn(() => Promise.resolve(this.discardNow(id)));
  }

  /** For a window that is about to close, and cannot wait. */
  discardNow(id: string): void {
    this.live.delete(id);
    for (const extension of [EXTENSION, '.json']) rmSync(this.pathOf(id, extension), { force: true });
  }

  /** The latest first. */
  async list(): Promise<UnsavedWork[]> {
    await this.queue;
    const found: UnsavedWork[] = [];
    for (const file of await readdir(this.folder).catch(() => [])) {
      const id = file.slice(0, -EXTENSION.length);
      if (!file.endsWith(EXTENSION) || !z.uuid().safeParse(id).success || this.live.has(id)) continue;
      const time = (await stat(this.pathOf(id)).catch(() => null))?.mtimeMs;
      if (time !== undefined) found.push({ id, name: (await this.noteOf(id)).name, time });
    }
    return found.sort((a, b) => b.time - a.time);
  }

  async read(id: string): Promise<ChosenFile> {
    const [{ bytes }] = await readChosenFiles([this.pathOf(id)]);
    const { name, path, stamp } = await this.noteOf(id);
    return {
      name: `The unsaved copy of ${name}`,
      bytes,
      source: path === null ? undefined : this.files.describe(path, stamp),
    };
  }

  private pathOf(id: string, extension = EXTENSION): string {
    return join(this.folder, id + extension);
  }

  private noteOf(id: string): Promise<Note> {
    return readFile(this.pathOf(id, '.json'), 'utf8')
      .then((text) => note.parse(JSON.parse(text)))
      .catch(() => ({ name: 'a project', path: null, stamp: null }));
  }

  /** So that a slow write cannot bring back a copy that was discarded after it. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}
