import type { Study } from '../study/types.ts';

export const RELAXATIONS = [
  'facility-lp',
  'completion-time-lp',
  'srpt',
  'time-indexed-lp',
  'interval-lp',
  'linear-ordering-lp',
  'chudak-hochbaum-lp',
  'sidney',
  'mean-busy-time',
] as const;
export type Relaxation = (typeof RELAXATIONS)[number];

export interface Guarantee {
  ratio: number;
  against: Relaxation | 'optimum';
  /** The ratio holds for the mean over seeds, not for each run. */
  expected: boolean;
}

export interface AlgorithmEntry<S extends Study> {
  name: string;
  group: 'Recommended' | 'LP rounding' | 'Combinatorial';
  description: string;
  citation: string | null;
  /** The guarantee in general, in words. */
  promise: string;
  /** The inputs that it takes, in words. */
  takes: string;
  /** Its plan depends on the seed by design, so its costs are worth seeing over many. */
  randomised?: boolean;
  /** The guarantee on this study, provided that the run finds its assumptions met. */
  guarantee?: (study: S) => Guarantee;
  /** Why it cannot take this study, and what can. */
  refusal?: (study: S) => string | null;
}
