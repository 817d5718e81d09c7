import { timeGrid } from '../study/time-grid.ts';
import type { ScheduleStudy } from '../study/types.ts';
import { formatNumber } from '../text.ts';
import type { AlgorithmEntry, Guarantee, Relaxation } from './types.ts';

/** The ε of `interval-lp`: each interval ends 1 + ε times later than the last. */
export const INTERVAL_GROWTH = 0.25;
/** The best α for the time-indexed rounding with release times, and its ratio. */
export const RELEASE_ALPHA = Math.SQRT2 - 1;
const RELEASE_RATIO = 3 + 2 * Math.SQRT2;
/** The time-indexed model has a row for each job and each link, in each time step. */
const MOST_TIME_INDEXED_ROWS = 150_000;

type Refusal = (study: ScheduleStudy) => string | null;

function hasReleases(study: ScheduleStudy): boolean {
  return study.jobs.some((job) => job.release > 0);
}

function times(
  against: Relaxation,
  ratio: number,
  withReleases = ratio,
  expected = false,
): (study: ScheduleStudy) => Guarantee {
  return (study) => ({ ratio: hasReleases(study) ? withReleases : ratio, against, expected });
}

function firstOf(...refusals: Refusal[]): Refusal {
  return (study) => refusals.reduce<string | null>((reason, refusal) => reason ?? refusal(study), null);
}

function noReleases(instead: string): Refusal {
  return (study) => (hasReleases(study) ? `It does not take release times. Use auto or ${instead}.` : null);
}

function atMost(jobs: number): Refusal {
  return (study) =>
    study.jobs.length > jobs ? `It takes at most ${formatNumber(jobs)} jobs. Use auto.` : null;
}

const noLinks: Refusal = ({ jobs }) =>
  jobs.some((job) => job.predecessors.length > 0)
    ? 'It does not take predecessors. Use auto or completion-lp.'
    : null;

const equalWeights: Refusal = ({ jobs }) =>
  jobs.some((job) => job.weight !== jobs[0].weight)
    ? 'It needs equal weights. Use auto or mean-busy-best-alpha.'
    : null;

const fitsTimeGrid: Refusal = ({ jobs }) => {
  const instead = 'Durations are never rounded to fit. Use interval-best.';
  const grid = timeGrid(
    jobs.map((job) => job.duration),
    jobs.map((job) => job.release),
  );
  if (!grid) return `The durations and release times have no common unit. ${instead}`;
  const rows = grid.steps * jobs.reduce((size, job) => size + 1 + job.predecessors.length, 0);
  if (rows <= MOST_TIME_INDEXED_ROWS) return null;
  return `Its model would have ${formatNumber(rows)} rows, for ${formatNumber(grid.steps)} time steps, and the limit is ${formatNumber(MOST_TIME_INDEXED_ROWS)}. ${instead}`;
};

const ANY_JOBS = 'Any jobs: weights, links and release times.';
const ON_A_GRID = `A common time unit, and (jobs + links) × time steps up to ${formatNumber(MOST_TIME_INDEXED_ROWS)}`;
const STRETCH = 1 + INTERVAL_GROWTH;

export const SCHEDULE_ALGORITHMS = {
  auto: {
    name: 'Best plan',
    group: 'Recommended',
    description:
      'A first order at once, then better orders and the strongest bounds that fit, until the gap closes or time is up.',
    citation: null,
    promise: 'The measured gap',
    takes: ANY_JOBS,
  },
  exact: {
    name: 'Prove the optimum',
    group: 'Recommended',
    description:
      'Branch and bound until the order is proven best; stopped early, it gives its best order and bound.',
    citation: null,
    promise: 'The optimum, given the time',
    takes: ANY_JOBS,
    guarantee: () => ({ ratio: 1, against: 'optimum', expected: false }),
  },
  'time-indexed-half': {
    name: 'Time-indexed LP, half-points',
    group: 'LP rounding',
    description: 'Orders the jobs by when the time-indexed LP has finished half of each.',
    citation: 'Hall, Shmoys and Wein',
    promise: '4 × LP; 5.83 × LP with release times',
    takes: `${ON_A_GRID}.`,
    guarantee: times('time-indexed-lp', 4, RELEASE_RATIO),
    refusal: fitsTimeGrid,
  },
  'time-indexed-random': {
    randomised: true,
    name: 'Time-indexed LP, random α',
    group: 'LP rounding',
    description: 'Orders the jobs by when the time-indexed LP has finished a random share α of each.',
    citation: 'Goemans',
    promise: '2 × LP, expected',
    takes: `${ON_A_GRID}; no release times.`,
    guarantee: times('time-indexed-lp', 2, 2, true),
    refusal: firstOf(noReleases('time-indexed-best'), fitsTimeGrid),
  },
  'time-indexed-best': {
    name: 'Time-indexed LP, best α',
    group: 'LP rounding',
    description: 'Tries every share α that changes the order from the time-indexed LP, and keeps the best.',
    citation: 'Goemans',
    promise: '2 × LP; 5.83 × LP with release times',
    takes: `${ON_A_GRID}.`,
    guarantee: times('time-indexed-lp', 2, RELEASE_RATIO),
    refusal: fitsTimeGrid,
  },
  'interval-half': {
    name: 'Interval LP, half-points',
    group: 'LP rounding',
    description: 'Half-points, on an LP whose time steps grow, so that any durations fit.',
    citation: 'Hall, Shmoys and Wein',
    promise: '5 × LP; 7.29 × LP with release times',
    takes: 'Up to 10,000 jobs with weights, links and release times.',
    guarantee: times('interval-lp', 4 * STRETCH, RELEASE_RATIO * STRETCH),
    refusal: atMost(10_000),
  },
  'interval-best': {
    name: 'Interval LP, best α',
    group: 'LP rounding',
    description: 'The best share α, on an LP whose time steps grow, so that any durations fit.',
    citation: 'Hall, Shmoys and Wein; Goemans',
    promise: '2.5 × LP; 7.29 × LP with release times',
    takes: 'Up to 10,000 jobs with weights, links and release times.',
    guarantee: times('interval-lp', 2 * STRETCH, RELEASE_RATIO * STRETCH),
    refusal: atMost(10_000),
  },
  'completion-lp': {
    name: 'Completion-time LP',
    group: 'LP rounding',
    description: 'Solves an LP for the finish time of each job, and does the jobs in that order.',
    citation: 'Schulz, on the LP of Wolsey and Queyranne',
    promise: '2 × LP; 3 × LP with release times',
    takes: 'Up to 2,000 jobs with weights, links and release times.',
    guarantee: times('completion-time-lp', 2, 3),
    refusal: atMost(2000),
  },
  'linear-ordering': {
    name: 'Linear-ordering LP',
    group: 'LP rounding',
    description:
      'Solves an LP for which job of each pair comes first, and orders the jobs by their finish times in it.',
    citation: 'Schulz, on the LP of Potts',
    promise: '2 × LP',
    takes: 'Jobs with weights and links, in blocks of up to 500; no release times.',
    guarantee: times('linear-ordering-lp', 2),
    refusal: noReleases('completion-lp'),
  },
  'chudak-hochbaum': {
    name: 'Chudak–Hochbaum',
    group: 'LP rounding',
    description:
      'Solves a lighter pairwise LP by minimum cuts, and orders the jobs by their finish times in it.',
    citation: 'Chudak and Hochbaum',
    promise: '2 × LP',
    takes: 'Jobs with weights and links, in blocks of up to a few thousand; no release times.',
    guarantee: times('chudak-hochbaum-lp', 2),
    refusal: noReleases('completion-lp'),
  },
  sidney: {
    name: 'Sidney decomposition',
    group: 'Combinatorial',
    description:
      'Cuts the jobs into blocks, the most weight per unit of time first, and does them block by block.',
    citation: 'Chekuri and Motwani; Margot, Queyranne and Wang',
    promise: '2 × its bound',
    takes: 'Jobs with weights and links; no release times.',
    guarantee: times('sidney', 2),
    refusal: noReleases('completion-lp'),
  },
  'srpt-order': {
    name: 'Preemptive finish order',
    group: 'Combinatorial',
    description:
      'Finds the best schedule that may interrupt jobs, and does them whole in the order in which it finishes them.',
    citation: 'Phillips, Stein and Wein',
    promise: '2 × its bound',
    takes: 'Jobs with release times; equal weights, no links.',
    guarantee: times('srpt', 2),
    refusal: firstOf(noLinks, equalWeights),
  },
  'srpt-best-alpha': {
    name: 'Preemptive order, best α',
    group: 'Combinatorial',
    description:
      'Orders the jobs by when that preemptive schedule has done a share α of each, for the best α.',
    citation: 'Chekuri, Motwani, Natarajan and Stein',
    promise: '1.582 × its bound',
    takes: 'Jobs with release times; equal weights, no links.',
    guarantee: times('srpt', Math.E / (Math.E - 1)),
    refusal: firstOf(noLinks, equalWeights),
  },
  'mean-busy-best-alpha': {
    name: 'Mean busy time, best α',
    group: 'Combinatorial',
    description:
      'Runs the most urgent job with interruptions, then orders the jobs by when a share α is done, for the best α.',
    citation: 'Goemans, Queyranne, Schulz, Skutella and Wang',
    promise: '1.7451 × its bound',
    takes: 'Jobs with weights and release times; no links.',
    guarantee: times('mean-busy-time', 1.7451),
    refusal: noLinks,
  },
  smith: {
    name: "Smith's rule",
    group: 'Combinatorial',
    description:
      'What a planner does by hand: always the available job with the most weight per unit of time.',
    citation: 'Smith',
    promise: 'None',
    takes: ANY_JOBS,
  },
  'local-search': {
    name: 'Local search',
    group: 'Combinatorial',
    description: "Starts from Smith's rule, and moves jobs and chains of jobs until that stops paying.",
    citation: null,
    promise: 'None',
    takes: ANY_JOBS,
  },
} satisfies Record<string, AlgorithmEntry<ScheduleStudy>>;

export type ScheduleAlgorithmId = keyof typeof SCHEDULE_ALGORITHMS;
