import { describe, expect, test } from 'vitest';
import { toFailure } from '../../../src/errors.ts';
import { deliveriesOf, siteLoads } from '../../../src/facility/deliveries.ts';
import { withModel } from '../../../src/lp/engine.ts';
import { costOwnPlan } from '../../../src/own-plan.ts';
import { algorithmsFor } from '../../../src/registry/index.ts';
import { Random } from '../../../src/run/random.ts';
import { awkwardStudy, costMatrix, costOfOpen, pointStudy, tableStudy } from '../../support/facility.ts';
import { expectAtMost, expectClose, lp, run, seeds, steppingClock } from '../../support/library.ts';
import { capacitatedStudy, medianStudy, ruledStudy } from '../../support/rules.ts';
import { facilityModel } from '../../support/textbook.ts';

/** Infinity where no plan exists. */
function textbookOptimum(study) {
  return withModel(lp, (model) => {
    facilityModel(model, study, true);
    const { proven, objective } = model.solveMip(100, 0);
    expect(proven).toBe(true);
    return objective;
  });
}

function outcomeOf(...how) {
  try {
    return run(...how);
  } catch (error) {
    return toFailure(error);
  }
}

function expectOptimum(study, algorithm, optimum) {
  const outcome = outcomeOf(
    study,
    algorithm,
    {},
    { onProgress: ({ bound }) => expectAtMost(bound, optimum, 1e-7) },
  );
  if (optimum === Infinity) return expect(outcome).toMatchObject({ kind: 'infeasible' });
  expect(outcome).toMatchObject({ status: 'optimal' });
  expectClose(outcome.cost + 1e-3, optimum + 1e-3);
}

const withCapacities = (study, capacities, capacityRule) => ({
  ...study,
  capacityRule,
  sites: study.sites.map((site, i) => ({ ...site, capacity: capacities[i] })),
});

describe('against the textbook MIP', () => {
  test.each([0, 100, 200, 300])('any mix of rules, from seed %i', (first) => {
    const optima = seeds(100).map((seed) => {
      const study = ruledStudy(first + seed);
      const optimum = textbookOptimum(study);
      expectOptimum(study, seed % 8 < 4 ? 'exact' : 'auto', optimum);
      return optimum;
    });
    const infeasible = optima.filter((optimum) => optimum === Infinity).length;
    expect(infeasible).toBeGreaterThan(8);
    expect(infeasible).toBeLessThan(40);
  });

  test.each(seeds(3))('a p-median and a capacitated study of some size, seed %i', (seed) => {
    for (const study of [
      medianStudy(seed, 40, 120, 3 + 2 * seed),
      capacitatedStudy(seed, 15, 60, 3, 'split'),
      capacitatedStudy(seed, 10, 30, 3, 'single'),
    ])
      expectOptimum(study, 'exact', textbookOptimum(study));
  });

  test('a run cut off at any step has a valid bound, and never says that no plan exists when one does', () => {
    const endings = new Set();
    for (const seed of seeds(60)) {
      const study = ruledStudy(seed, 10, 24);
      const optimum = textbookOptimum(study);
      for (const timeLimit of [1, 4, 15, 60, 250]) {
        const outcome = outcomeOf(study, 'auto', { timeLimit }, { now: steppingClock() });
        endings.add(outcome.kind ?? outcome.ending);
        if (outcome.kind === 'no-plan') expect(outcome.message).toMatch(/though one may exist/);
        else if (outcome.kind) expect([outcome.kind, optimum]).toEqual(['infeasible', Infinity]);
        else {
          expectAtMost(outcome.bound, optimum + 1e-9, 1e-7);
          expectAtMost(optimum, outcome.cost + 1e-9, 1e-7);
        }
      }
    }
    expect([...endings].sort()).toEqual(['finished', 'infeasible', 'no-plan', 'time-limit']);
  });
});

test('a number of sites, with costs across eighteen orders of magnitude, against brute force', () => {
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const study = awkwardStudy(seed);
    const leastSites = 1 + random.below(study.sites.length);
    const mostSites = leastSites + random.below(2);
    const costs = costMatrix(study);
    let optimum = Infinity;
    for (let mask = 1; mask < 1 << study.sites.length; mask++) {
      const open = study.sites.flatMap((_, i) => ((mask >> i) & 1 ? [i] : []));
      const obeys = study.sites.every(({ status }, i) => status !== (open.includes(i) ? 'closed' : 'open'));
      if (obeys && open.length >= leastSites && open.length <= mostSites)
        optimum = Math.min(optimum, costOfOpen(study, costs, open));
    }
    expectOptimum({ ...study, leastSites, mostSites }, 'exact', optimum);
  }
});

test('capacities, with costs across eighteen orders of magnitude, against every assignment', () => {
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const wild = () => (random.next() < 0.15 ? 0 : 10 ** (-6 + 18 * random.next()));
    const demands = seeds(6).map(() => 1 + random.below(5));
    const capacities = seeds(4).map(() => 2 + random.below(10));
    const study = withCapacities(tableStudy(seeds(4).map(wild), demands, wild), capacities, 'single');
    const costs = costMatrix(study);
    let optimum = Infinity;
    for (let code = 0; code < 4 ** 6; code++) {
      const siteOf = demands.map((_, j) => (code >> (2 * j)) & 3);
      const room = [...capacities];
      if (siteOf.some((i, j) => (room[i] -= demands[j]) < 0)) continue;
      const fixed = [...new Set(siteOf)].reduce((total, i) => total + study.sites[i].fixedCost, 0);
      optimum = Math.min(
        optimum,
        siteOf.reduce((total, i, j) => total + costs[j][i], fixed),
      );
    }
    expectOptimum(study, 'exact', optimum);
    if (optimum < Infinity) expectAtMost(run({ ...study, capacityRule: 'split' }).cost, optimum, 1e-6);
  }
});

describe('a study with no plan says why, and marks the places', () => {
  const line = pointStudy(
    [
      [0, 0, 1],
      [10, 0, 1],
    ],
    [
      [1, 0, 5],
      [30, 0, 7],
    ],
  );
  const near = pointStudy(
    [
      [0, 0, 1],
      [10, 0, 1],
    ],
    [
      [1, 0, 5],
      [9, 0, 7],
      [11, 0, 2],
    ],
  );

  test.each([
    [
      { ...line, maxDistance: 5 },
      '1 client has no site within 5',
      'C1: the nearest is S1, at 20.',
      { clients: [1] },
    ],
    [withCapacities(line, [4, 5]), 'capacity is 3 short of demand', 'hold 9, and the clients need 12', {}],
    [
      { ...withCapacities(line, [8, 9]), mostSites: 1 },
      'capacity is 3 short',
      'With at most 1 site open',
      {},
    ],
    [
      withCapacities(line, [6, 6]),
      '1 client needs more than any one site',
      'C1: its demand is 7',
      { clients: [1] },
    ],
    [{ ...line, leastSites: 3 }, 'at least 3 sites must open, but only 2 may', '', {}],
    [{ ...near, maxDistance: 2, mostSites: 1 }, 'it takes at least 2 sites', 'needs a site of its own', {}],
    [
      { ...withCapacities(near, [20, 8], 'split'), maxDistance: 2 },
      '2 clients can be served only from S1, where capacity is 1 short',
      'C1, C2',
      { sites: [1], clients: [1, 2] },
    ],
    [withCapacities(near, [8, 6]), 'every choice of sites was ruled out', 'one site for each client', {}],
  ])('%#', (study, message, detail, marks) => {
    const failure = outcomeOf(study);
    expect(failure).toMatchObject({ kind: 'infeasible', message: expect.stringContaining(message), marks });
    expect(failure.details.join()).toContain(detail);
  });

  test('on the globe, in its unit', () => {
    const study = {
      ...pointStudy(
        [[179, 0, 1]],
        [
          [-179, 0],
          [179.5, 0],
        ],
        'globe',
      ),
      maxDistance: 200,
    };
    expect(outcomeOf(study)).toMatchObject({
      message: 'No plan exists: 1 client has no site within 200 km.',
      details: ['C0: the nearest is S0, at 222.39 km.'],
    });
    expect(run({ ...study, unit: 'mi' }).status).toBe('optimal');
  });
});

test('a limit that is met exactly is kept', () => {
  const study = pointStudy(
    [[0, 0, 1]],
    [
      [3, 4, 0.1],
      [0, 0, 0.2],
    ],
  );
  expectClose(run({ ...withCapacities(study, [0.3]), maxDistance: 5 }).cost, 1.5);
});

test('a split client is shared out, and each site shows its utilisation', () => {
  const study = withCapacities(
    pointStudy(
      [
        [0, 0, 1],
        [10, 0, 1],
      ],
      [[1, 0, 8]],
    ),
    [6, 8],
    'split',
  );
  const { cost, plan } = run(study);
  expect(cost).toBe(2 + 6 + 18);
  expect(deliveriesOf(plan)).toEqual([
    { client: 0, site: 0, share: 0.75, distance: 1, cost: 6 },
    { client: 0, site: 1, share: 0.25, distance: 9, cost: 18 },
  ]);
  expect(siteLoads(study, plan).map(({ utilisation }) => utilisation)).toEqual([100, 25]);
  expect(run({ ...study, capacityRule: 'single' }).cost).toBe(1 + 72);
});

test.each([{ mostSites: 1 }, { leastSites: 2 }, { maxDistance: 50 }, { capacityRule: 'split' }])(
  'only auto and exact take a study with %j',
  (rules) => {
    const plain = pointStudy(
      [
        [0, 0, 1],
        [10, 0, 1],
      ],
      [[1, 0, 8]],
    );
    const study = { ...withCapacities(plain, [6, 8], 'ignore'), ...rules };
    const choices = algorithmsFor(study);
    expect(choices.filter(({ refusal }) => !refusal).map(({ id }) => id)).toEqual(['auto', 'exact']);
    for (const { id } of choices.slice(2)) expect(() => run(study, id)).toThrow(/cannot honour the rules/);
  },
);

describe("the planner's own plan", () => {
  const study = pointStudy(
    [
      [0, 0, 1],
      [10, 0, 1],
    ],
    [
      [1, 0, 5],
      [2, 0, 5],
    ],
  );

  test('is costed even where it breaks a rule, and says which', () => {
    expect(costOwnPlan({ ...study, leastSites: 2, mostSites: 2, maxDistance: 8 }, [0, 1])).toMatchObject({
      cost: 86,
      breaches: ['It opens 1 site, and the rule is exactly 2 sites.', 'It leaves 1 client beyond 8: C0.'],
      reassignment: null,
    });
    expect(costOwnPlan({ ...study, mostSites: 1, maxDistance: 9 }, [0, 1]).breaches).toEqual([]);
  });

  test('has its clients shared out where the nearest site is full', () => {
    const own = costOwnPlan(withCapacities(study, [5, 50]), [1, 1]);
    expect(own.breaches).toEqual(['With each client at its nearest site, these are over capacity: S0.']);
    expect(run(own.reassignment).cost).toBe(2 + 5 + 40);
  });
});
