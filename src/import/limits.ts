import { sum } from '../arrays.ts';
import { inputError } from '../errors.ts';
import { listSome } from '../text.ts';

const MOST_MEGABYTES = 200;
const MOST_FILES = 20;

/** To be called before the files are read. */
export function requireFileLimits(files: readonly { name: string; size: number }[]): void {
  if (files.length > MOST_FILES)
    throw inputError(`One import takes at most ${MOST_FILES} files, not ${files.length}.`);
  const megabytes = Math.ceil(sum(files.map(({ size }) => size)) / 2 ** 20);
  if (megabytes <= MOST_MEGABYTES) return;
  const names = listSome(files.map(({ name }) => name));
  throw inputError(`${names}: ${megabytes} MB is more than the ${MOST_MEGABYTES} MB that one import takes.`);
}
