import { sum } from '../arrays.ts';
import { inputError } from '../errors.ts';
import { formatNumber, listSome } from '../text.ts';

const MOST_MEGABYTES = 200;
const MOST_FILES = 20;
export const MOST_UNPACKED_MEGABYTES = 400;
export const MOST_ROWS = 2_000_000;
export const MOST_CELLS = 20_000_000;

/** To be called on a quick count, before the rows are parsed. */
export function requireTableLimits(file: string, rows: number, cells: number): void {
  const [found, most, noun] = rows > MOST_ROWS ? [rows, MOST_ROWS, 'rows'] : [cells, MOST_CELLS, 'cells'];
  if (found <= most) return;
  throw inputError(
    `${file} has about ${formatNumber(found)} ${noun}, and one file may have ${formatNumber(most)}. Leave out what the study does not need.`,
  );
}

/** To be called before the files are read. */
export function requireFileLimits(files: readonly { name: string; size: number }[]): void {
  if (files.length > MOST_FILES)
    throw inputError(`One import takes at most ${MOST_FILES} files, not ${files.length}.`);
  const megabytes = Math.ceil(sum(files.map(({ size }) => size)) / 2 ** 20);
  if (megabytes <= MOST_MEGABYTES) return;
  const names = listSome(files.map(({ name }) => name));
  throw inputError(`${names}: more than the ${MOST_MEGABYTES} MB that one import takes.`);
}
