/** A project: one base study, scenarios that hold only their changes to it, and the runs on any of them. */
import type { SolveOptions } from '../run/options.ts';
import type { Result } from '../run/result.ts';
import type { RowKind } from '../study/edit.ts';
import type { Client, Job, Point, Rules, Site, Study } from '../study/types.ts';

export type Row = Site | Client | Job;

/** What a scenario can set in a row. Links have changes of their own. */
export const ROW_FIELDS = {
  sites: ['name', 'at', 'fixedCost', 'capacity', 'status'],
  clients: ['name', 'at', 'demand'],
  jobs: ['name', 'duration', 'weight', 'release'],
} as const;
export type RowField = (typeof ROW_FIELDS)[RowKind][number];
export type FieldValue = string | number | Point | null;

/** A change of the rules sets those of one group. */
export const RULE_GROUPS: (keyof Rules)[][] = [
  ['leastSites', 'mostSites'],
  ['maxDistance'],
  ['capacityRule'],
];

/** What can be multiplied, with the rows that have it. */
export const SCALABLE = {
  demand: 'clients',
  rate: null,
  fixedCost: 'sites',
  capacity: 'sites',
  duration: 'jobs',
  weight: 'jobs',
  release: 'jobs',
} as const;
export type Scalable = keyof typeof SCALABLE;
export const LARGEST_FACTOR = 1000;

/** Rows are named by id. One that is not there is passed over, since the base may lose it, and get it back by undo. */
export type Change =
  | { kind: 'set'; rows: RowKind; field: RowField; ids: number[]; values: FieldValue[] }
  | { kind: 'scale'; field: Scalable; factor: number; ids: number[] | null }
  | { kind: 'rate'; value: number }
  | { kind: 'rules'; rules: Rules }
  | { kind: 'add'; rows: RowKind; added: Row[] }
  | { kind: 'remove'; rows: RowKind; ids: number[] }
  | { kind: 'link' | 'unlink'; pairs: [before: number, after: number][] };

export interface Scenario {
  id: number;
  name: string;
  changes: readonly Change[];
}

export const BASE: Scenario = { id: 0, name: 'Base', changes: [] };

export interface Inputs {
  base: Study;
  changes: readonly Change[];
}

/** What the planner has made, and undo restores. */
export interface Design {
  /** Every row has an id. */
  base: Study;
  /** `BASE` comes first. */
  scenarios: readonly Scenario[];
  /** The id of the scenario on screen. */
  current: number;
  /** Rows and scenarios take their ids from this, and none is used twice. */
  nextId: number;
  /** Where the planner put each job, by id; null while the layout is automatic. */
  positions: ReadonlyMap<number, Point> | null;
  /** The planner's own plan, by id; null until there is one. */
  own: ReadonlyMap<number, number> | null;
}

/** The best cost and bound at one time in a run. */
export interface Moment {
  seconds: number;
  cost: number | null;
  bound: number;
}

/** A result is never parted from the inputs that it was found for. */
export interface Solved {
  inputs: Inputs;
  /** What the inputs come to. */
  study: Study;
  options: SolveOptions;
  result: Result;
  trail: Moment[];
  /** The costs from the seeds that follow this run's, where a randomised algorithm was repeated. */
  spread: number[];
}

export interface Sweep {
  inputs: Inputs;
  /** The values are factors; or, for `sites`, how many open. */
  field: Scalable | 'sites';
  ids: number[] | null;
  /** In rising order. A run is null where its solve failed or was stopped first. */
  points: { value: number; run: Solved | null }[];
}

export interface Project extends Design {
  runs: readonly Solved[];
  /** By scenario, the run last on screen. It may be for earlier inputs. */
  shown: ReadonlyMap<number, Solved>;
  /** At most one over the number of sites, and one other. */
  sweeps: readonly Sweep[];
  options: SolveOptions;
}
