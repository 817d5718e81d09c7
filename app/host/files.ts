import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { inputError, messageOf, PlanboundError } from '../../src/errors.ts';
import { requireFileLimits } from '../../src/import/limits.ts';
import type { NamedFile } from '../../src/import/types.ts';
import { writeAtomically } from './atomic-write.ts';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied, or the file or its folder is read-only',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the disk takes no file so large',
  ENAMETOOLONG: 'its name is too long',
  EROFS: 'the folder is read-only',
};

async function explained<T>(action: string, whenAbsent: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof PlanboundError) throw error;
    const code = (error as NodeJS.ErrnoException).code ?? '';
    throw inputError(
      `Cannot ${action}: ${code === 'ENOENT' ? whenAbsent : (CAUSES[code] ?? messageOf(error))}.`,
    );
  }
}

/** The paths must come from the user: the command line, a native dialog or the operating system. */
export async function readChosenFiles(paths: readonly string[]): Promise<NamedFile[]> {
  const read = <T>(path: string, work: Promise<T>): Promise<T> =>
    explained(`read ${path}`, 'there is no such file', work);
  const sizes = [];
  for (const path of paths) sizes.push({ name: path, size: (await read(path, stat(path))).size });
  requireFileLimits(sizes);
  return Promise.all(
    paths.map((path) =>
      read(path, readStream(basename(path), createReadStream(path, { highWaterMark: 2 ** 20 }))),
    ),
  );
}

/** Under the limit all the way, since a pipe does not tell its size beforehand. */
export async function readStream(name: string, stream: AsyncIterable<Buffer>): Promise<NamedFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    requireFileLimits([{ name, size: (size += chunk.length) }]);
    chunks.push(chunk);
  }
  return { name, bytes: new Uint8Array(Buffer.concat(chunks)) };
}

/** A name that is one file's on every system, whatever the study was called. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[<>:"/\\|?*\p{Cc}]/gu, '_').replace(/^[.\s]+|[.\s]+$/g, '');
  return /^(con|prn|aux|nul|com\d|lpt\d|)(\.|$)/i.test(plain) ? `_${plain}` : plain;
}

/** All or nothing: a failure leaves any older file whole. */
export async function writeChosenFile(path: string, bytes: Uint8Array): Promise<void> {
  await explained(`write ${path}`, 'its folder does not exist', writeAtomically(path, bytes));
}
