import type { NamedFile } from '../import/types.ts';
import { isGzip } from './packing.ts';

export const FORMAT = 'planbound';
/** Raise it for any field that an older release would drop or misread, and keep reading every earlier one. */
export const VERSION = 1;
export const EXTENSION = '.planbound';

export function hasProjectName(name: string): boolean {
  return name.toLowerCase().endsWith(EXTENSION);
}

/** By its name too, so that a damaged project is refused as one, and is not read as a spreadsheet. */
export function isProjectFile({ name, bytes }: NamedFile): boolean {
  return hasProjectName(name) || isGzip(bytes);
}
