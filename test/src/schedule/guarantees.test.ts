import { describe, expect, test } from 'vitest';
import { ALGORITHMS, algorithmsFor } from '../../../src/registry/index.ts';
import { checkSchedule } from '../../../src/schedule/check.ts';
import {
  EXPECTED,
  expectAtMost,
  expectClose,
  loadCase,
  run,
  seeds,
  steppingClock,
} from '../../support/library.ts';
import { bipartiteJobs, jobStudy, optimalCost, randomJobs } from '../../support/schedule.ts';

const IDS = ALGORITHMS.filter(({ problem }) => problem === 'schedule').map(({ id }) => id);
const takes = (id, study) => !algorithmsFor(study).find((algorithm) => algorithm.id === id).refusal;

const STUDIES = [
  ...seeds(15).map((seed) => randomJobs(seed)),
  ...seeds(15).map((seed) => bipartiteJobs(seed)),
  ...seeds(25).map((seed) => randomJobs(seed, { size: 1 + (seed % 8), awkward: true })),
  ...seeds(15).map((seed) => randomJobs(seed, { size: 8, releases: 30 })),
  ...seeds(25).map((seed) => randomJobs(seed, { size: 1 + (seed % 8), releases: 15, awkward: true })),
  ...seeds(15).map((seed) => randomJobs(seed, { size: 8, links: 0, releases: 30, awkward: seed > 8 })),
  ...seeds(15).map((seed) =>
    randomJobs(seed, { size: 8, links: 0, releases: 30, weighted: false, awkward: seed > 8 }),
  ),
];
const OPTIMA = new Map(STUDIES.map((study) => [study, optimalCost(study)]));
const CASES = await Promise.all(
  Object.keys(EXPECTED)
    .filter((name) => name.startsWith('schedule/'))
    .map(async (name) => ({ study: await loadCase(name), ...EXPECTED[name] })),
);

describe.each(IDS)('%s', (id) => {
  test('bound ≤ optimum ≤ cost, and its ratio', () => {
    const studies = STUDIES.filter((study) => takes(id, study));
    expect(studies.length).toBeGreaterThanOrEqual(15);
    for (const study of studies) {
      const result = run(study, id);
      expectAtMost(result.bound, OPTIMA.get(study));
      expectAtMost(OPTIMA.get(study), result.cost);
      expect(result.guaranteeWithheld).toBeNull();
      if (id === 'auto' || id === 'exact') expect(result.status).toBe('optimal');
      if (!result.guarantee) continue;
      const { ratio, against, expected } = result.guarantee;
      const costs = expected ? seeds(8).map((seed) => run(study, id, { seed }).cost) : [result.cost];
      expectAtMost(
        costs.reduce((a, b) => a + b) / costs.length,
        ratio * (result.bounds[against] ?? OPTIMA.get(study)),
        1e-6,
      );
    }
  });

  test('matches the reference values', () => {
    const cases = CASES.filter(({ study }) => takes(id, study));
    expect(cases).not.toEqual([]);
    for (const { study, optimum, bounds } of cases) {
      const result = run(study, id);
      expectAtMost(result.bound, optimum);
      expectAtMost(optimum, result.cost);
      if (result.guarantee && result.guarantee.against !== 'optimum')
        expect(result.bounds).toHaveProperty([result.guarantee.against]);
      for (const name of Object.keys(result.bounds))
        if (name in bounds) expectClose(result.bounds[name], bounds[name]);
    }
  });

  test('cut short at any step, gives a valid bound or says that it has no plan', () => {
    const study = [bipartiteJobs(3, 12), STUDIES.at(-15)].find((candidate) => takes(id, candidate));
    const optimum = optimalCost(study);
    const finished = run(study, id).bounds;
    for (const timeLimit of [1, 3, 6, 10, 14, 18, 22, 26, 30, 40, 60, 100]) {
      let result;
      try {
        result = run(study, id, { timeLimit }, { now: steppingClock() });
      } catch (error) {
        expect(error).toMatchObject({ kind: 'no-plan' });
        expect(id).not.toBe('auto');
        continue;
      }
      expectAtMost(result.bound, optimum);
      for (const [name, value] of Object.entries(result.bounds)) expectClose(value, finished[name]);
    }
  });
});

test.each(['auto', 'exact'])('%s proves the optimum of every reference case', (id) => {
  for (const { study, optimum } of CASES)
    expect(run(study, id)).toMatchObject({ cost: optimum, bound: optimum });
});

test('an algorithm that cannot take an input says why, and names one that can', () => {
  expect(() => run(jobStudy([[1, 1, 5]]), 'sidney')).toThrow(/release times.*auto/);
  expect(() => run(jobStudy([[1]]), 'filter-round')).toThrow(
    /does not solve sequencing problems. Use one of: auto/,
  );
});

test('a loop or a negative duration never reaches an algorithm', () => {
  expect(() =>
    run(
      jobStudy([
        [1, 1, 0, [1]],
        [1, 1, 0, [0]],
      ]),
    ),
  ).toThrow('J0 → J1 → J0');
  expect(() => run(jobStudy([[-1]]))).toThrow(expect.objectContaining({ kind: 'input' }));
});

test('the checker times a feasible order and rejects the rest', () => {
  const study = jobStudy([
    [2, 1, 3],
    [4, 10, 0, [0]],
  ]);
  expect(checkSchedule(study, Int32Array.of(0, 1)).cost).toBe(95);
  expect(() => checkSchedule(study, Int32Array.of(1, 0))).toThrow(/before its predecessor/);
  expect(() => checkSchedule(study, Int32Array.of(0, 0))).toThrow(/twice/);
  expect(() => checkSchedule(study, Int32Array.of(0))).toThrow(/1 of 2 jobs/);
});
