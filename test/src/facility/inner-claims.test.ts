import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/arrays.ts';
import { FacilityLp, solveFacilityLp } from '../../../src/facility/bounds/facility-lp.ts';
import { Instance } from '../../../src/facility/instance.ts';
import { testMetric } from '../../../src/facility/metric.ts';
import { Expectation } from '../../../src/facility/rounding/expectation.ts';
import { decisiveAlphas, filterAndRound } from '../../../src/facility/rounding/filter.ts';
import {
  clusterDraws,
  drawSites,
  independentDraws,
  priceClusters,
} from '../../../src/facility/rounding/lottery.ts';
import { withModel } from '../../../src/lp/engine.ts';
import { Random } from '../../../src/run/random.ts';
import {
  costMatrix,
  costOfOpen,
  coverStudy,
  planeStudy,
  tableStudy,
  uniformStudy,
} from '../../support/facility.ts';
import { bareRun, expectAtMost, expectClose, lp, run, seeds } from '../../support/library.ts';
import { facilityModel } from '../../support/textbook.ts';

function solved(study) {
  const instance = new Instance(study);
  return { study, instance, costs: costMatrix(study), solution: solveFacilityLp(instance, bareRun()) };
}
const METRIC = [
  ...seeds(40).map((seed) => coverStudy(seed, 11, 40)),
  ...seeds(10).map((seed) => planeStudy(seed, 40, 80)),
].map(solved);
const ALL = [
  ...METRIC,
  ...seeds(10)
    .flatMap((seed) => [uniformStudy(seed, 20, 30), coverStudy(seed, 12, 30, { far: Infinity })])
    .map(solved),
];
const fixedCostOf = (instance, sites) => sum(sites.map((site) => instance.fixedCost[site]));
const drawsOf = ({ instance, solution }) => {
  const clusters = priceClusters(instance, solution);
  return [...clusterDraws(solution, clusters), ...independentDraws(solution, clusters)];
};

test('most of the studies have fractional optima', () => {
  expect(
    METRIC.filter(({ solution }) => solution.opening.some((y) => y > 0.01 && y < 0.99)).length,
  ).toBeGreaterThanOrEqual(25);
});

describe('the LP', () => {
  test('has the value of the full model, with a feasible solution', () => {
    for (const { study, costs, solution } of ALL) {
      expect(solution.optimal).toBe(true);
      expectClose(
        solution.value,
        withModel(lp, (model) => (facilityModel(model, study, false), model.solve(60).objective)),
      );
      let value = sum(study.sites.map(({ fixedCost }, i) => fixedCost * solution.opening[i]));
      solution.clients.forEach(({ sites, shares }, j) => {
        expectClose(sum(shares), 1, 1e-12);
        sites.forEach((site, k) => expectAtMost(shares[k], solution.opening[site]));
        value += sum(sites.map((site, k) => costs[j][site] * shares[k]));
      });
      expectClose(value, solution.value, 1e-12);
    }
  });

  test('has feasible duals that sum to its value, and a v-close solution', () => {
    for (const { study, costs, solution } of ALL) {
      const { prices, clients, value } = solution;
      expectClose(sum(prices), value);
      study.sites.forEach(({ fixedCost }, i) =>
        expectAtMost(sum(prices.map((price, j) => Math.max(0, price - costs[j][i]))), fixedCost, 1e-6),
      );
      clients.forEach(({ sites }, j) =>
        sites.forEach((site) => expectAtMost(costs[j][site], prices[j], 1e-6)),
      );
    }
  });

  test('under a budget has the value of the full model with that row, and is never given as a bound', () => {
    for (const { study, instance, solution } of METRIC) {
      const spent = sum(solution.opening.map((y, i) => y * instance.fixedCost[i]));
      const budget = Math.max(0.6 * spent, 1.01 * Math.min(...instance.fixedCost));
      const active = bareRun();
      const budgeted = withModel(lp, (model) =>
        new FacilityLp(instance, active, model).converge(budget, Infinity),
      );
      const full = withModel(lp, (model) => {
        facilityModel(model, study, false);
        model.addRows([
          {
            indices: [...range(instance.sites)],
            values: [...instance.fixedCost],
            lower: -Infinity,
            upper: budget,
          },
        ]);
        return model.solve(60).objective;
      });
      expectClose(budgeted.value, full);
      expectAtMost(active.bound, solution.value);
    }
  });
});

test('at every α the rounding is 3g-close, and opens no more than the filtered solution does', () => {
  for (const { instance, costs, solution } of METRIC) {
    const fractional = sum(solution.opening.map((y, i) => y * instance.fixedCost[i]));
    for (const alpha of [0.25, ...decisiveAlphas(solution)]) {
      const { open, radius } = filterAndRound(instance, solution, alpha);
      expectAtMost(fixedCostOf(instance, open), fractional / alpha, 1e-6);
      solution.clients.forEach(({ sites, shares }, j) => {
        expectAtMost(Math.min(...open.map((site) => costs[j][site])), 3 * radius[j]);
        const within = (near) => sum(shares.filter((_, k) => near(costs[j][sites[k]])));
        expect(within((cost) => cost <= radius[j] * (1 + 1e-12))).toBeGreaterThan(alpha - 1e-6);
        expect(within((cost) => cost < radius[j] * (1 - 1e-12))).toBeLessThan(alpha);
      });
    }
  }
});

test('centres are chosen per unit of demand, and share no neighbour', () => {
  for (const { instance, solution } of METRIC) {
    const { centres, centreOf } = priceClusters(instance, solution);
    const key = (j) => (solution.prices[j] + solution.clients[j].cost) / instance.demand[j];
    const claimed = centres.flatMap((centre) => solution.clients[centre].sites);
    expect(new Set(claimed).size).toBe(claimed.length);
    centreOf.forEach((centre, j) => {
      expectAtMost(key(centre), key(j));
      expect(solution.clients[j].sites.some((site) => solution.clients[centre].sites.includes(site))).toBe(
        true,
      );
    });
  }
});

test('the draws give each site its y, and are drawn with their chances', () => {
  const random = new Random(1);
  for (const solvedStudy of METRIC.slice(0, 10)) {
    const draws = drawsOf(solvedStudy);
    const stated = new Float64Array(solvedStudy.instance.sites);
    for (const { sites, chances } of draws) sites.forEach((site, k) => (stated[site] += chances[k]));
    const seen = new Float64Array(stated.length);
    for (let k = 0; k < 4000; k++) for (const site of drawSites(draws, random)) seen[site] += 1 / 4000;
    solvedStudy.solution.opening.forEach((y, site) => {
      expect(stated[site]).toBeCloseTo(y, 9);
      expect(seen[site]).toBeCloseTo(y, 1);
    });
  }
});

test('the expectation is exact, within 1 + 2/e of the LP, and no less than the derandomised cost', () => {
  for (const solvedStudy of METRIC) {
    const { study, instance, costs, solution } = solvedStudy;
    const draws = drawsOf(solvedStudy);
    let outcomes = new Map([[0n, 1]]);
    for (const { sites, chances, certain } of draws) {
      const next = new Map();
      const add = (mask, chance) => next.set(mask, (next.get(mask) ?? 0) + chance);
      for (const [mask, chance] of outcomes) {
        sites.forEach((site, k) => add(mask | (1n << BigInt(site)), chance * chances[k]));
        if (!certain) add(mask, chance * (1 - chances[0]));
      }
      outcomes = next;
    }
    const sitesOf = (mask) => [...range(instance.sites)].filter((site) => (mask >> BigInt(site)) & 1n);
    const mean = sum([...outcomes].map(([mask, chance]) => chance * costOfOpen(study, costs, sitesOf(mask))));
    expectClose(new Expectation(instance, draws).total(), mean, 1e-9);
    expectAtMost(mean, (1 + 2 / Math.E) * solution.value);
    expectAtMost(run(study, 'chudak-shmoys').cost, mean);
  }
});

test('the best α is no worse than any drawn one, and greedy opening no worse than the best α', () => {
  for (const { study } of METRIC.slice(0, 20)) {
    const best = run(study, 'filter-round-best').cost;
    for (const seed of seeds(5)) expectAtMost(best, run(study, 'filter-round-random', { seed }).cost);
    expectAtMost(best, run(study, 'filter-round').cost);
    expectAtMost(run(study, 'guha-khuller').cost, best);
  }
});

test('lin-vitter leaves each client within twice its LP cost', () => {
  for (const { study, solution } of ALL) {
    run(study, 'lin-vitter').plan.serviceCost.forEach((cost, j) =>
      expectAtMost(cost, 2 * solution.clients[j].cost),
    );
  }
});

test('the metric test agrees with trying every detour', () => {
  const verdicts = seeds(200).map((seed) => {
    const random = new Random(seed);
    const sized = (value) => Array.from({ length: 2 + random.below(4) }, value);
    const study = tableStudy(
      sized(() => 1),
      sized(() => 1 + random.below(50)),
      () => 1 + random.below(4 + (seed % 3)),
    );
    const unit = costMatrix(study).map((row, j) => row.map((cost) => cost / study.clients[j].demand));
    const holds = unit.every((a) =>
      unit.every((b) => a.every((_, i) => a.every((_, k) => a[i] <= b[i] + b[k] + a[k]))),
    );
    expect(testMetric(new Instance(study), () => false)).toBe(holds ? 'metric' : 'violated');
    return holds;
  });
  expect(new Set(verdicts).size).toBe(2);
});
