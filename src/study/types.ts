/** A study is the planner's problem as plain data: what an import yields and a solver takes. */
export type Study = FacilityStudy | ScheduleStudy;
export type Problem = Study['problem'];

/** On a globe, x is the longitude and y the latitude, in degrees. */
export interface Point {
  x: number;
  y: number;
}

interface Named {
  name: string;
  /** Given by a project, whose scenarios follow a row through renaming and reordering. */
  id?: number;
}

export interface Site extends Named {
  at: Point | null;
  fixedCost: number;
  /** The most demand that it can serve. Without one, there is no limit. */
  capacity?: number | null;
  status: 'free' | 'open' | 'closed';
}

export interface Client extends Named {
  at: Point | null;
  demand: number;
}

/**
 * The permitted pairs, by client: client j has the entries from `start[j]` up to `start[j + 1]`, in rising
 * order of site. A `distance` is multiplied by demand and rate; a `cost` is already the total.
 */
export interface PairTable {
  holds: 'distance' | 'cost';
  start: Int32Array;
  site: Int32Array;
  value: Float64Array;
}

export type DistanceUnit = 'km' | 'mi';

export const CAPACITY_RULES = ['single', 'split', 'ignore'] as const;

/** A rule that is absent or null does not apply. */
export interface Rules {
  /** Of the open sites, forced ones included. */
  leastSites?: number | null;
  mostSites?: number | null;
  /** From a client to any site that serves it, in the unit of the study's distances. */
  maxDistance?: number | null;
  /** Whether a client may be `split` between sites with capacities. `single` by default. */
  capacityRule?: (typeof CAPACITY_RULES)[number] | null;
}

export interface FacilityStudy extends Rules {
  problem: 'facility';
  name: string;
  surface: 'globe' | 'plane' | null;
  sites: Site[];
  clients: Client[];
  /** Replaces the coordinates for costing. */
  table: PairTable | null;
  /** Cost of one unit of demand over one unit of distance. */
  rate: number;
  /** Of great-circle distances. Planes and tables have whatever unit the planner used. */
  unit: DistanceUnit;
}

export interface Job extends Named {
  duration: number;
  weight: number;
  release: number;
  /** Indices of the jobs that must finish first. */
  predecessors: number[];
}

export interface ScheduleStudy {
  problem: 'schedule';
  name: string;
  jobs: Job[];
}

const EARTH_RADIUS_KM = 6371.0088;
export const EARTH_RADIUS: Record<DistanceUnit, number> = {
  km: EARTH_RADIUS_KM,
  mi: EARTH_RADIUS_KM / 1.609344,
};

/** No input number may be larger, so that sums and products of them stay finite. */
export const LARGEST_NUMBER = 1e18;
