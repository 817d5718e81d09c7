import { open, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

let written = 0;

/**
 * Writes beside the file, flushes, and renames: at every instant the path holds the whole old file or the whole
 * new one. Not `write-file-atomic`, which takes a write that a full disk cut short for a complete one.
 */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => null);
  // Renaming asks only the folder, and would replace a file that its owner made read-only.
  if (old) await (await open(target, 'r+')).close();
  const [folder, prefix] = [dirname(target), `.${basename(target).slice(0, 60)}.`];
  const temporary = join(folder, `${prefix}${process.pid}-${written++}.saving`);
  const file = await open(temporary, 'wx');
  try {
    try {
      await file.writeFile(bytes);
      if (old) await file.chmod(old.mode).catch(() => undefined);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await removeLeftovers(folder, prefix).catch(() => undefined);
}

/** Of writers that were killed. */
async function removeLeftovers(folder: string, prefix: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const writer = name.startsWith(prefix) && /^(\d+)-\d+\.saving$/.exec(name.slice(prefix.length));
    if (writer && !isRunning(Number(writer[1]))) await rm(join(folder, name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
