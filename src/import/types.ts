import type { DistanceUnit, Study } from '../study/types.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** What the planner can say that the files do not. */
export interface ImportOptions {
  /** For sites that have none. */
  fixedCost?: number;
  rate?: number;
  unit?: DistanceUnit;
  capacity?: 'ignore';
  decimal?: 'point' | 'comma';
}

export type TableKind = 'sites' | 'clients' | 'places' | 'distances' | 'matrix' | 'jobs' | 'settings';

export interface TablePreview {
  source: string;
  /** Null for a sheet that was not used. */
  kind: TableKind | null;
  /** `role` is null for a column that was not used. */
  columns: { header: string; role: string | null }[];
  firstRows: string[][];
  rowCount: number;
}

export interface Fault {
  message: string;
  /** The option that would cure it. */
  option?: keyof ImportOptions;
}

export interface ImportReport {
  /** Null exactly when there are faults. */
  study: Study | null;
  tables: TablePreview[];
  notices: string[];
  /** The first of `faultCount`. */
  faults: Fault[];
  faultCount: number;
}
