import { describe, expect, test } from 'vitest';
import { ALGORITHMS } from '../../../src/registry/index.ts';
import {
  awkwardStudy,
  bruteForce,
  coverStudy,
  planeStudy,
  pointStudy,
  tableStudy,
  uniformStudy,
} from '../../support/facility.ts';
import {
  EXPECTED,
  expectAtMost,
  expectClose,
  loadCase,
  run,
  seeds,
  steppingClock,
} from '../../support/library.ts';

const IDS = ALGORITHMS.filter(({ problem }) => problem === 'facility').map(({ id }) => id);
const PROVERS = ['auto', 'exact'];

const FAMILIES = {
  cover: seeds(30).map((seed) => coverStudy(seed)),
  plane: seeds(15).map((seed) => planeStudy(seed)),
  uniform: seeds(15).map((seed) => uniformStudy(seed)),
  forbidden: seeds(15).map((seed) => coverStudy(seed, 9, 24, { far: Infinity })),
  awkward: [...seeds(150), 1005, 1020, 1031, 1140, 1181].map(awkwardStudy),
};
const OPTIMA = new Map(
  Object.values(FAMILIES)
    .flat()
    .map((study) => [study, bruteForce(study)]),
);

test('the cover family has fractional LP optima, so that it exercises the rounding', () => {
  const fractional = FAMILIES.cover.filter((study) =>
    run(study, 'filter-round').trace.opening.some((y) => y > 0.01 && y < 0.99),
  );
  expect(fractional.length).toBeGreaterThanOrEqual(10);
});

describe.each(IDS)('%s', (id) => {
  test.each(Object.keys(FAMILIES))('bound ≤ optimum ≤ cost, and its ratio, on %s studies', (family) => {
    for (const study of FAMILIES[family]) {
      const optimum = OPTIMA.get(study);
      const result = run(study, id);
      expectAtMost(result.bound, optimum);
      expectAtMost(optimum, result.cost);
      if (PROVERS.includes(id)) expect(result.status).toBe('optimal');
      if (result.status === 'optimal') expectClose(result.cost, optimum);
      if (family === 'cover' || family === 'plane') expect(result.guaranteeWithheld).toBeNull();
      else expect(result.guaranteeWithheld ?? 'not metric').toContain('not metric');
      if (!result.guarantee) continue;
      const { ratio, against, expected } = result.guarantee;
      const costs =
        expected && family === 'cover'
          ? seeds(12).map((seed) => run(study, id, { seed }).cost)
          : [result.cost];
      if (expected && costs.length === 1) continue;
      const mean = costs.reduce((a, b) => a + b) / costs.length;
      expectAtMost(mean, ratio * (against === 'optimum' ? optimum : result.bounds[against]), 1e-6);
    }
  });

  test.each(['cover-20x60', 'cover-demand-20x60', 'plane-40x120'])(
    'matches the reference values of %s',
    async (name) => {
      const { optimum, bounds } = EXPECTED[`facility/${name}`];
      const result = run(await loadCase(`facility/${name}`), id);
      expectAtMost(result.bound, optimum, 1e-6);
      expectAtMost(optimum, result.cost, 1e-6);
      if (PROVERS.includes(id)) expectClose(result.cost, optimum);
      if (result.guarantee?.against === 'facility-lp')
        expectClose(result.bounds['facility-lp'], bounds['facility-lp']);
    },
  );

  test('gives the same plan for the same seed', () => {
    const study = coverStudy(4, 16, 50);
    expect(run(study, id, { seed: 7 }).plan).toEqual(run(study, id, { seed: 7 }).plan);
  });

  test('cut short at any step, still gives a valid bound and claims no unfinished LP', () => {
    const study = coverStudy(2, 12, 40);
    const optimum = bruteForce(study);
    const lpValue = run(study, 'filter-round').bounds['facility-lp'];
    const endings = [1, 3, 6, 10, 14, 18, 22, 26, 30, 40, 60, 100].map((timeLimit) => {
      const result = run(study, id, { timeLimit }, { now: steppingClock() });
      expectAtMost(result.bound, optimum);
      if ('facility-lp' in result.bounds) expectClose(result.bounds['facility-lp'], lpValue);
      else expect(result.guarantee?.against).not.toBe('facility-lp');
      return result.ending;
    });
    expect(endings[0]).toBe('time-limit');
  });

  test.each([
    [
      'one site',
      pointStudy(
        [[0, 0, 5]],
        [
          [3, 4, 2],
          [0, 1],
        ],
      ),
      16,
    ],
    [
      'one client',
      pointStudy(
        [
          [0, 0, 5],
          [3, 0, 9],
        ],
        [[3, 4]],
      ),
      10,
    ],
    [
      'zero costs',
      pointStudy(
        [
          [0, 0, 0],
          [1, 0, 0],
        ],
        [
          [0, 0],
          [1, 0],
        ],
      ),
      0,
    ],
    [
      'zero demand',
      pointStudy(
        [
          [0, 0, 7],
          [9, 9, 4],
        ],
        [
          [0, 0, 0],
          [1, 0, 0],
        ],
      ),
      4,
    ],
    [
      'coincident points',
      pointStudy(
        [
          [1, 1, 3],
          [1, 1, 3],
          [1, 1, 8],
        ],
        [
          [1, 1],
          [1, 1],
        ],
      ),
      3,
    ],
    [
      'tiny costs',
      pointStudy(
        [
          [0, 0, 1e-6],
          [5, 0, 9e-6],
        ],
        [[1, 0, 1e-6]],
      ),
      2e-6,
    ],
    [
      'huge costs',
      pointStudy(
        [
          [0, 0, 1e12],
          [5, 0, 9e12],
        ],
        [[1, 0, 1e12]],
      ),
      2e12,
    ],
    [
      'the 180th meridian',
      pointStudy(
        [
          [179.5, 0, 1],
          [-170, 0, 1],
        ],
        [[-179.5, 0]],
        'globe',
      ),
      1 + (6371.0088 * Math.PI) / 180,
    ],
  ])('handles %s', (_, study, cost) => {
    expectClose(run(study, id).cost, cost);
  });
});

describe('four sites at cost 3, each dear for one client', () => {
  const distance = (i, j) => (i === 4 ? 1000 : i === j ? 3 : 1);

  test('has an LP value of 8 and an optimum of 9', () => {
    const study = tableStudy([3, 3, 3, 3], [1, 1, 1, 1], distance);
    expectClose(run(study, 'filter-round').bounds['facility-lp'], 8);
    expect(run(study)).toMatchObject({ cost: 9, bound: 9, status: 'optimal' });
  });

  test('is not blurred by a far site forced open at 1,000,000', () => {
    const study = tableStudy([3, 3, 3, 3, 1e6], [1, 1, 1, 1], distance);
    study.sites[4].status = 'open';
    expect(run(study)).toMatchObject({ cost: 1_000_009, bound: 1_000_009 });
  });
});

test('a guarantee is withheld, with the reason, on costs that are not metric', () => {
  expect(run(uniformStudy(1), 'filter-round')).toMatchObject({
    guarantee: null,
    guaranteeWithheld: expect.stringMatching(/not metric/),
  });
  expect(run(FAMILIES.forbidden[0], 'filter-round').guaranteeWithheld).toMatch(/forbidden/);
});

test('polishing is reported beside the raw cost', () => {
  const study = coverStudy(2, 16, 50);
  const raw = run(study, 'filter-round');
  const polished = run(study, 'filter-round', { polish: true });
  expectClose(polished.rawCost, raw.cost);
  expect(polished.cost).toBeLessThan(raw.cost);
});

test('an infeasible study names the clients that no site may serve', () => {
  const study = tableStudy([1, 1], [1, 1], (i, j) => (i === j ? 1 : Infinity));
  study.sites[1].status = 'closed';
  expect(() => run(study)).toThrow(
    expect.objectContaining({ kind: 'infeasible', message: expect.stringContaining('(C1)') }),
  );
});

test('miles and the rate scale great-circle costs', () => {
  const study = { ...pointStudy([[0, 0, 0]], [[0, 90, 2]], 'globe'), unit: 'mi', rate: 3 };
  expectClose(run(study).cost, (6 * 6371.0088 * Math.PI) / 2 / 1.609344);
});
