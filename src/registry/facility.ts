import type { FacilityStudy } from '../study/types.ts';
import type { AlgorithmEntry, Guarantee } from './types.ts';

const ANY_STUDY = 'Any sites and clients.';
const METRIC = 'Any sites and clients; the guarantee needs metric costs.';

function timesLp(ratio: number, expected = false): () => Guarantee {
  return () => ({ ratio, against: 'facility-lp', expected });
}

export const FACILITY_ALGORITHMS = {
  auto: {
    name: 'Best plan',
    group: 'Recommended',
    description: 'A first plan at once, then better plans and bounds until the gap closes or time is up.',
    citation: null,
    promise: 'The measured gap',
    takes: ANY_STUDY,
  },
  'filter-round': {
    name: 'Filter and round',
    group: 'LP rounding',
    description:
      "Drops each client's dear LP pairs, clusters the clients, and opens each cluster's cheapest site.",
    citation: 'Shmoys, Tardos and Aardal',
    promise: '4 × LP',
    takes: METRIC,
    guarantee: timesLp(4),
  },
  'chudak-shmoys-random': {
    name: 'Chudak–Shmoys, randomised',
    group: 'LP rounding',
    description:
      'Opens one site in each cluster, and the other sites independently, with the odds that the LP gives.',
    citation: 'Chudak and Shmoys',
    promise: '1.736 × LP, expected',
    takes: METRIC,
    guarantee: timesLp(1 + 2 / Math.E, true),
  },
} satisfies Record<string, AlgorithmEntry<FacilityStudy>>;

export type FacilityAlgorithmId = keyof typeof FACILITY_ALGORITHMS;
