/** What branch and bound knows of the fractional optimum, by site. */
export interface Guide {
  opening: Float64Array;
  /** About the least that a plan with exactly these sites can cost. It only spares the search hopeless choices. */
  boundOf?: (open: readonly number[]) => number;
}

/** The side of the search that makes plans. Whatever it finds, it offers to the run. */
export interface Planner {
  /** Effort so far, in pairs looked at. */
  readonly work: number;
  /** Prices for the clients from which the bound can start to climb. */
  prices(): Float64Array;
  /** Makes a plan from about these sites. */
  improve(open: number[], guide: Guide): void;
  /** One turn of searching past the best plan, or from a new start. */
  explore(afresh: boolean, guide: Guide): void;
  /**
   * For exactly these sites: finds the best plan, or bounds it. Unless that is `final`, a later visit tries
   * harder.
   */
  settle(open: number[], visits: number): { bound: number; final: boolean };
}
