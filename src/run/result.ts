import type { EngineName } from '../lp/engine.ts';
import type { Guarantee, Relaxation } from '../registry/types.ts';

/** A plan is called optimal only when the bound is within this share of its cost. */
const OPTIMAL_WITHIN = 1e-6;

export interface Verdict {
  status: 'optimal' | 'feasible';
  cost: number;
  /** The best valid lower bound. No cost is negative, so 0 means that nothing more is known. */
  bound: number;
  /** (cost − bound) / bound, or null when a bound of 0 leaves it undefined. */
  gap: number | null;
}

export function judge(cost: number, bound: number): Verdict {
  bound = Math.min(bound, cost);
  const gap = cost === bound ? 0 : bound > 0 ? (cost - bound) / bound : null;
  return { status: gap !== null && gap <= OPTIMAL_WITHIN ? 'optimal' : 'feasible', cost, bound, gap };
}

export interface RunSummary extends Verdict {
  algorithm: string;
  seed: number;
  engine: EngineName;
  /** `running` marks a plan reported on the way. */
  ending: 'running' | 'finished' | 'time-limit' | 'stopped' | 'failed';
  /** The relaxations that were solved to optimality. */
  bounds: Partial<Record<Relaxation, number>>;
  guarantee: Guarantee | null;
  /** Why the algorithm's usual guarantee does not hold for this run. */
  guaranteeWithheld: string | null;
  /** The cost of the algorithm's own plan, when it was polished afterwards. */
  rawCost: number | null;
  seconds: number;
  notes: string[];
}

/** Entry k gives `share[k]` of a client's demand to a site. */
export interface Shares {
  client: Int32Array;
  site: Int32Array;
  share: Float64Array;
}

/** A share of a client's demand, from one site. */
export interface Delivery {
  client: number;
  site: number;
  share: number;
  distance: number;
  cost: number;
}

/** Sites and clients are given by their index in the study. */
export interface FacilityPlan {
  open: Int32Array;
  /** For each client: its main site, the distance to that (NaN when the table holds costs), and its whole cost. */
  siteOf: Int32Array;
  distance: Float64Array;
  serviceCost: Float64Array;
  /** Every delivery of the clients that have more than one, by client. */
  splits: Delivery[];
  fixedTotal: number;
  serviceTotal: number;
}

/** What a picture of the algorithm needs. */
export interface FacilityTrace {
  /** The relaxation's y, by site. */
  opening?: Float64Array;
  /** The relaxation's positive x. */
  shares?: Shares;
  alpha?: number;
  /** For each client, the client at the centre of its cluster. */
  centreOf?: Int32Array;
}

export interface SchedulePlan {
  order: Int32Array;
  /** By job. */
  start: Float64Array;
  end: Float64Array;
}

/** A relaxation's share of each job over time: piece k brings `job[k]` from the share `from[k]` up to `upTo[k]`. */
export interface Pieces {
  job: Int32Array;
  from: Float64Array;
  upTo: Float64Array;
  /** When the piece runs, in a preemptive schedule; in an LP, the times between which it completes. */
  start: Float64Array;
  end: Float64Array;
}

export interface ScheduleTrace {
  /** In order of time. */
  pieces?: Pieces;
  alpha?: number;
  /** The relaxation's completion times, by job. */
  completion?: Float64Array;
  /** For each job, the number of its Sidney block. */
  blockOf?: Int32Array;
}

export interface FacilityResult extends RunSummary {
  problem: 'facility';
  plan: FacilityPlan;
  trace: FacilityTrace;
}

export interface ScheduleResult extends RunSummary {
  problem: 'schedule';
  plan: SchedulePlan;
  trace: ScheduleTrace;
}

export type Result = FacilityResult | ScheduleResult;

export interface Progress {
  phase: string;
  seconds: number;
  bound: number;
  /** Present when the plan is better than the last one reported. Always checked. */
  result: Result | null;
}

/** The best result known after `progress`, given the best before it. */
export function advance(best: Result | null, progress: Progress): Result | null {
  const latest = best && !(progress.result && progress.result.cost <= best.cost) ? best : progress.result;
  return latest && { ...latest, ...judge(latest.cost, progress.bound), seconds: progress.seconds };
}
