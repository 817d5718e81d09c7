import { ENGINES } from '../lp/engine.ts';

export const ENGINE_CHOICES = ['auto', ...ENGINES] as const;
export const ENGINE_NAMES = { auto: 'The faster one', wasm: 'WebAssembly', native: 'Native' };

export interface SolveOptions {
  algorithm: string;
  /** Seconds, from the start of solving. */
  timeLimit: number;
  seed: number;
  /** Improve the algorithm's own plan by local search, and report both costs. */
  polish: boolean;
  /** Which build of HiGHS solves the linear programs. */
  engine: (typeof ENGINE_CHOICES)[number];
}

export const DEFAULT_OPTIONS: SolveOptions = {
  algorithm: 'auto',
  timeLimit: 10,
  seed: 1,
  polish: false,
  engine: 'auto',
};

/** What-ifs are judged by their bounds, which this algorithm makes tightest. */
export function strongest(options: SolveOptions): SolveOptions {
  return { ...options, algorithm: 'auto', polish: false };
}

export const LONGEST_TIME_LIMIT = 86_400;
export const LARGEST_SEED = 2 ** 32 - 1;

export function optionsFault({ timeLimit, seed }: SolveOptions): string | null {
  if (!(timeLimit > 0 && timeLimit <= LONGEST_TIME_LIMIT)) {
    return `The time limit must be above 0 and at most ${LONGEST_TIME_LIMIT} seconds. Change it under Options.`;
  }
  if (!(Number.isInteger(seed) && seed >= 0 && seed <= LARGEST_SEED)) {
    return `The seed must be a whole number from 0 to ${LARGEST_SEED}. Change it under Options.`;
  }
  return null;
}
