import { CAPACITY_RULES, type Rules, type Study } from '../study/types.ts';
import type { Role, TableKind } from './roles.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** Cities by column: name, longitude and latitude. */
export interface CityList {
  name: string[];
  country: string[];
  x: number[];
  y: number[];
}

const TIME_UNITS = ['minutes', 'hours', 'days', 'weeks', 'months'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The options that are one of a few words. The command line, the host and the dialog all read this. */
export const WORD_OPTIONS = {
  unit: ['km', 'mi'],
  capacity: CAPACITY_RULES,
  candidates: ['clients', 'cities'],
  decimal: ['point', 'comma'],
  longitude: ['east', 'west'],
  pairs: ['distance', 'cost'],
  timeUnit: TIME_UNITS,
  dateOrder: ['dmy', 'mdy'],
  calendar: ['working', 'continuous'],
} as const;

export type WordOption = keyof typeof WORD_OPTIONS;

/** What the planner can say that the files do not, or in place of a guess. */
export type ImportOptions = { [Option in WordOption]?: (typeof WORD_OPTIONS)[Option][number] } & {
  /** For sites that have none. */
  fixedCost?: number;
  rate?: number;
  /** How many may open. */
  sites?: Required<Pick<Rules, 'leastSites' | 'mostSites'>>;
  maxDistance?: number;
  /** Of text files. */
  encoding?: string;
  /** A table is named by its file, its sheet or its `source`; a column by its heading or its letter. Later entries win. */
  tables?: { table: string; kind: TableKind | 'ignore' }[];
  columns?: { table?: string; column: string; role: Role | 'ignore' }[];
  /** Answers to the `places` questions: a candidate's id, or "largest". The place "*" answers them all. */
  places?: { place: string; id: string }[];
};

/** Those of the rules that the options give. */
export function rulesIn({ sites, maxDistance, capacity }: ImportOptions): Rules {
  return { ...sites, maxDistance, capacityRule: capacity };
}

export interface TablePreview {
  source: string;
  /** Null for a sheet that was not used. */
  kind: TableKind | null;
  /** `role` is null for a column that was not used. */
  columns: { letter: string; header: string; role: Role | null }[];
  firstRows: string[][];
  rowCount: number;
}

export interface Fault {
  message: string;
  /** The option that would cure it. */
  option?: keyof ImportOptions;
}

/** A city name that fits several places. */
export interface PlaceQuestion {
  place: string;
  candidates: { id: string; label: string }[];
}

export interface ImportReport {
  /** Null exactly when there are faults. */
  study: Study | null;
  tables: TablePreview[];
  notices: string[];
  /** The first of `faultCount`. */
  faults: Fault[];
  faultCount: number;
  /** The options that a fault or a guess makes worth offering. */
  offered: (keyof ImportOptions)[];
  /** Answered ones too. */
  questions: PlaceQuestion[];
}
