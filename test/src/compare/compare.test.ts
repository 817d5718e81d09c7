import { expect, test } from 'vitest';
import { sum } from '../../../src/arrays.ts';
import { algorithmsTable, gapPercent } from '../../../src/compare/algorithms.ts';
import { costParts, demandByDistance, jobShifts } from '../../../src/compare/plans.ts';
import { changesBeyond, describeMoves, movesTable, scenariosTable } from '../../../src/compare/scenarios.ts';
import {
  describeCheapest,
  describeStaying,
  evenSteps,
  sweepChanges,
  wholeSteps,
} from '../../../src/compare/sweep.ts';
import {
  bestOf,
  describeDifference,
  describePrice,
  difference,
  priceOfForcing,
} from '../../../src/compare/verdict.ts';
import { newProject } from '../../../src/project/design.ts';
import { inLanes } from '../../../src/run/lanes.ts';
import { judge } from '../../../src/run/result.ts';
import { setStatus } from '../../../src/study/edit.ts';
import { bruteForce, coverStudy, planeStudy, pointStudy } from '../../support/facility.ts';
import { expectAtMost, expectClose, run, seeds } from '../../support/library.ts';
import { solved } from '../../support/project.ts';
import { jobStudy, randomJobs } from '../../support/schedule.ts';

const verdict = (a, b) => describeDifference(difference(judge(...a), judge(...b)), 'A', 'B');

function standing(name, base, changes) {
  const { inputs, study, result } = solved({ base, changes });
  return { name, inputs, study, best: result };
}

test('a verdict says only what the bounds prove', () => {
  expect(verdict([1000, 990], [949, 900])).toBe('B is cheaper than any plan for A, by at least 41.');
  expect(verdict([949, 900], [1000, 990])).toBe('A is cheaper than any plan for B, by at least 41.');
  expect(verdict([1000, 900], [950, 940])).toBe(
    'Too close to call at these gaps: B could be up to 60 cheaper than A, or up to 50 dearer.',
  );
  expect(verdict([1000, 1000], [1000.0001, 1000.0001])).toMatch(/cost the same/);
  expect(verdict([2000, 1999.999], [1000, 0])).toMatch(/at least 999\.99\.$/);
});

test('the true difference of the optima always lies in the stated range', () => {
  const outcomes = new Set();
  for (const seed of seeds(60)) {
    const { base } = newProject(coverStudy(seed));
    const [a, b] = [1, 0.4 + seed / 50].map((factor) =>
      solved({ base, changes: [{ kind: 'scale', field: 'fixedCost', factor, ids: null }] }, 'cluster-best'),
    );
    const { outcome, least, most } = difference(a.result, b.result);
    const truth = bruteForce(b.study) - bruteForce(a.study);
    expectAtMost(least - 1e-6, truth);
    expectAtMost(truth, most + 1e-6);
    if (outcome === 'cheaper') expect(b.result.cost).toBeLessThan(bruteForce(a.study));
    outcomes.add(outcome);
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['cheaper', 'dearer', 'undecided']));
});

test('the price of forcing a site brackets the true one, and is exact between proven plans', () => {
  for (const seed of seeds(40)) {
    const study = coverStudy(seed);
    const forced = ['open', 'closed'].map((status) => setStatus(study, [0], status));
    for (const algorithm of ['filter-round', 'exact']) {
      const results = forced.map((each) => run(each, algorithm));
      results.forEach((result, k) => {
        const { least, most, exact } = priceOfForcing(result, results[1 - k]);
        const truth = bruteForce(forced[k]) - bruteForce(study);
        expect(truth).toBeGreaterThanOrEqual(least - 1e-6);
        expect(truth).toBeLessThanOrEqual(most + 1e-6);
        expect(exact || algorithm !== 'exact').toBe(true);
      });
    }
  }
  const price = (own, other) => describePrice(priceOfForcing(judge(...own), judge(...other)));
  expect([
    price([12, 12], [10, 10]),
    price([10, 9], [12, 11]),
    price([12, 11], [10, 9]),
    price([12, 9], [10, 9]),
  ]).toEqual(['costs 2 more', 'costs nothing', 'costs 1 to 3 more', 'costs at most 3 more']);
});

test('the best of several runs has the least cost and the greatest bound', () => {
  expect(bestOf([judge(12, 10), judge(10, 0)])).toMatchObject({ cost: 10, bound: 10, status: 'optimal' });
  expect([gapPercent(100.00011, 100), gapPercent(110, 100), gapPercent(1, 0)]).toEqual([0.0002, 10, null]);
  const result = run(coverStudy(1), 'cluster-random');
  const [row] = algorithmsTable([{ result, spread: [1, 2] }], result.bound).rows;
  expect([row[4], ...row.slice(6)]).toEqual([
    '3 × facility-lp, expected',
    3,
    1,
    (result.cost + 3) / 3,
    result.cost,
  ]);
});

test('the parts add up to the cost, and the bands to the demand', () => {
  for (const seed of seeds(10)) {
    for (const study of [planeStudy(seed), randomJobs(seed, { releases: 30, awkward: true })]) {
      const result = run(study);
      expectClose(sum(costParts(study, result).map(([, cost]) => cost)), result.cost, 1e-12);
      if (study.jobs) continue;
      const [bands] = demandByDistance([{ study, plan: result.plan }]).demand;
      expect(sum(bands)).toBe(sum(study.clients.map(({ demand }) => demand)));
    }
  }
});

test('sites and clients are matched by identity, not by row', () => {
  const { base } = newProject(
    pointStudy(
      [
        [0, 0, 1],
        [10, 0, 1],
        [12, 0, 5],
      ],
      [
        [0, 0, 9],
        [10, 0, 9],
        [1, 0, 9],
      ],
    ),
  );
  const gone = [
    { kind: 'remove', rows: 'sites', ids: [base.sites[1].id] },
    { kind: 'remove', rows: 'clients', ids: [base.clients[0].id] },
  ];
  const [a, b] = [standing('A', base, []), standing('B', base, gone)];
  expect(describeMoves(a, b)).toEqual(['B opens S2.', 'B closes S1.', '1 client moves to another site.']);
  expect(movesTable(a, b).rows).toEqual([['C1', 'S1', 'S2']]);
  expect(changesBeyond(b.inputs, { base, changes: gone.slice(0, 1) })).toEqual(['C0 removed']);
  expect(scenariosTable([a, b, { name: 'C', best: null }]).rows).toEqual([
    ['A', 11, 11, 0, 2, 9, null],
    ['B', 33, 33, 0, 6, 27, 'dearer by at least 22'],
    ['C', null, null, null, null, null, 'not solved'],
  ]);
});

test('jobs shift by how much later they finish', () => {
  const { base } = newProject(jobStudy([[1], [2], [4]]));
  const [a, b] = [[], [{ kind: 'remove', rows: 'jobs', ids: [base.jobs[1].id] }]].map((changes) =>
    solved({ base, changes }),
  );
  const shifts = jobShifts(...[a, b].map(({ study, result }) => ({ study, plan: result.plan })));
  expect(shifts.map(({ name, shift }) => [name, shift])).toEqual([
    ['J0', 0],
    ['J2', -2],
    ['J1', null],
  ]);
});

test('a sweep names the sites that stay open', () => {
  const { base } = newProject(
    pointStudy(
      [
        [0, 0, 1],
        [10, 0, 10],
      ],
      [
        [0, 0, 50],
        [10, 0, 1],
      ],
    ),
  );
  const swept = { field: 'demand', ids: null };
  const points = evenSteps(1.5, 0.5, 2).map((value) => ({
    value,
    run: solved({ base, changes: sweepChanges(swept, value) }),
  }));
  expect(points.map(({ run: { result } }) => result.cost)).toEqual([6, 11]);
  expect(describeStaying({ ...swept, points })).toBe('Open in all of these plans: S0.');
});

test('lanes keep to their number, and start nothing once stopped', async () => {
  let [running, most, done] = [0, 0, 0];
  const work = async () => {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    done++;
  };
  await inLanes(seeds(20), 3, work, () => done >= 6);
  expect([most, done]).toEqual([3, 8]);
});

test('a sweep over the number of sites names the cheapest, and claims no more than its bounds prove', () => {
  const places = [0, 10, 14].map((x) => [x, 0, 5]);
  const { base } = newProject(
    pointStudy(
      places,
      places.map(([x, y]) => [x, y, 1]),
    ),
  );
  const swept = { field: 'sites', ids: null };
  const points = wholeSteps(3, 1).map((value) => ({
    value,
    run: solved({ base, changes: sweepChanges(swept, value) }),
  }));
  expect(points.map(({ run }) => run.result.cost)).toEqual([19, 14, 15]);
  const verdict = () => describeCheapest({ ...swept, points });
  expect(verdict()).toMatch(/has 2 sites, at 14\. The bounds prove that every other/);
  Object.assign(points[2].run.result, { bound: 13.5, status: 'feasible' });
  expect(verdict()).toMatch(/The bounds do not rule out 3\.$/);
  expect([wholeSteps(4, 4), wholeSteps(1, 97).length, wholeSteps(1, 97).at(-1)]).toEqual([[4], 25, 97]);
});
