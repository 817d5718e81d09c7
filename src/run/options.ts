export interface SolveOptions {
  algorithm: string;
  /** Seconds, from the start of solving. */
  timeLimit: number;
  seed: number;
  /** Improve the algorithm's own plan by local search, and report both costs. */
  polish: boolean;
}

export const DEFAULT_OPTIONS: SolveOptions = { algorithm: 'auto', timeLimit: 10, seed: 1, polish: false };

export const LONGEST_TIME_LIMIT = 86_400;
export const LARGEST_SEED = 2 ** 32 - 1;
