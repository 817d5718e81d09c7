/** The public types. They import nothing, so that no inner type becomes public by accident. */

/** A path; the bytes of a file; or a table, each row with the headings of the plain layout as its keys. */
export type Input =
  | string
  | { name: string; bytes: Uint8Array }
  | { name: string; rows: readonly Readonly<Record<string, string | number | null | undefined>>[] };

/** Each is the flag of `planbound solve` with the same name. */
export interface Options {
  algorithm?: string;
  /** In seconds. */
  timeLimit?: number;
  seed?: number;
  polish?: boolean;
  engine?: 'auto' | 'wasm' | 'native';
  scenario?: string;
  fixedCost?: number;
  rate?: number;
  unit?: 'km' | 'mi';
  sites?: number | { min?: number; max?: number };
  maxDistance?: number;
  capacity?: 'single' | 'split' | 'ignore';
  decimal?: 'point' | 'comma';
  /** Aborting ends the solve with its best plan so far. */
  signal?: AbortSignal;
  /** Hears what the reader guessed, and what the run has to add. */
  onNotice?: (notice: string) => void;
}

export interface Verdict {
  algorithm: string;
  /** `optimal` only when proven, to a relative 1e-6. */
  status: 'optimal' | 'feasible';
  cost: number;
  /** No plan costs less. */
  bound: number;
  /** (cost − bound) / bound; null when the bound is 0 and the cost is not. */
  gap: number | null;
  /** The relaxations that were solved to optimality. */
  bounds: Partial<Record<string, number>>;
  guarantee: { ratio: number; against: string; expected: boolean } | null;
  /** Why the algorithm's usual guarantee does not hold for this run. */
  guaranteeWithheld?: string;
  /** The cost before polishing. */
  rawCost?: number;
  seconds: number;
  engine: 'wasm' | 'native';
}

export interface FacilityPlan extends Verdict {
  problem: 'facility';
  open: string[];
  assignments: { client: string; site: string; share: number }[];
}

export interface SchedulePlan extends Verdict {
  problem: 'schedule';
  schedule: { job: string; start: number; end: number }[];
}

/** What `planbound solve --json` prints. */
export type Plan = FacilityPlan | SchedulePlan;

/** What `solve` rejects with. */
export interface SolveError extends Error {
  /** `no-plan` means that none was found in the time, and `infeasible` that none exists. */
  kind: 'input' | 'infeasible' | 'no-plan' | 'internal';
  /** One line for each fault, where there are several. */
  details: string[];
}
