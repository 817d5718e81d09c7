import type { ScheduleStudy } from '../study/types.ts';
import type { AlgorithmEntry } from './types.ts';

const ANY_JOBS = 'Any jobs: weights, links and release times.';
const COMPLETION_LP_MOST_JOBS = 2000;

function hasReleases(study: ScheduleStudy): boolean {
  return study.jobs.some((job) => job.release > 0);
}

export const SCHEDULE_ALGORITHMS = {
  auto: {
    name: 'Best plan',
    group: 'Recommended',
    description: 'A first order at once, then better orders and the strongest bound that fits the input.',
    citation: null,
    promise: 'The measured gap',
    takes: ANY_JOBS,
  },
  'completion-lp': {
    name: 'Completion-time LP',
    group: 'LP rounding',
    description: 'Solves an LP for the finish time of each job, and does the jobs in that order.',
    citation: 'Schulz, on the LP of Wolsey and Queyranne',
    promise: '2 × LP; 3 × LP with release times',
    takes: `Up to ${COMPLETION_LP_MOST_JOBS} jobs with weights, links and release times.`,
    guarantee: (study) => ({
      ratio: hasReleases(study) ? 3 : 2,
      against: 'completion-time-lp',
      expected: false,
    }),
    refusal: (study) =>
      study.jobs.length > COMPLETION_LP_MOST_JOBS
        ? `It takes at most ${COMPLETION_LP_MOST_JOBS} jobs. Use auto.`
        : null,
  },
  sidney: {
    name: 'Sidney decomposition',
    group: 'Combinatorial',
    description:
      'Cuts the jobs into blocks, the most weight per unit of time first, and does them block by block.',
    citation: 'Chekuri and Motwani; Margot, Queyranne and Wang',
    promise: '2 × its bound',
    takes: 'Jobs with weights and links; no release times.',
    guarantee: () => ({ ratio: 2, against: 'sidney', expected: false }),
    refusal: (study) =>
      hasReleases(study) ? 'It does not take release times. Use auto or completion-lp.' : null,
  },
} satisfies Record<string, AlgorithmEntry<ScheduleStudy>>;

export type ScheduleAlgorithmId = keyof typeof SCHEDULE_ALGORITHMS;
