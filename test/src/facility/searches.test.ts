import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/arrays.ts';
import { settleBySingleSite } from '../../../src/facility/bounds/counting.ts';
import { rootStatus } from '../../../src/facility/bounds/prices.ts';
import { Instance } from '../../../src/facility/instance.ts';
import { splitIntoComponents } from '../../../src/facility/search/components.ts';
import { NearestPlanner } from '../../../src/facility/search/nearest-planner.ts';
import { PlanState } from '../../../src/facility/search/plan-state.ts';
import { Tree } from '../../../src/facility/search/tree.ts';
import { withModel } from '../../../src/lp/engine.ts';
import { Random } from '../../../src/run/random.ts';
import {
  bruteForce,
  costMatrix,
  coverStudy,
  planeStudy,
  pointStudy,
  tableStudy,
  uniformStudy,
} from '../../support/facility.ts';
import { bareRun, expectAtMost, expectClose, lp, run, seeds } from '../../support/library.ts';
import { facilityModel } from '../../support/textbook.ts';

describe('the fast versions open the same sites as plain readings of their descriptions', () => {
  const studies = seeds(40).map((seed) => planeStudy(seed, 20, 40));
  const openOf = (study, id) => [...run(study, id).plan.open];
  const sorted = (sites) => [...sites].sort((a, b) => a - b);
  const paidBy = (costs, open) => costs.map((row) => Math.min(...[...open].map((site) => row[site])));

  function plainGreedy(study) {
    const costs = costMatrix(study);
    const unserved = new Set(costs.keys());
    const open = new Set();
    while (unserved.size > 0) {
      let best = { price: Infinity };
      study.sites.forEach(({ fixedCost }, site) => {
        const nearest = [...unserved].sort((a, b) => costs[a][site] - costs[b][site]);
        let total = open.has(site) ? 0 : fixedCost;
        nearest.forEach((j, k) => {
          const price = (total += costs[j][site]) / (k + 1);
          if (price < best.price) best = { price, site, clients: nearest.slice(0, k + 1) };
        });
      });
      open.add(best.site);
      for (const j of best.clients) unserved.delete(j);
    }
    return open;
  }

  function plainJms(study, markup) {
    const costs = costMatrix(study);
    const open = new Set();
    for (;;) {
      const paid = paidBy(costs, open);
      const offers = (site, time) =>
        sum(
          costs.map((row, j) => Math.max(0, Math.min(time * study.clients[j].demand, paid[j]) - row[site])),
        );
      const times = study.sites.map(({ fixedCost }, site) => {
        let [low, high] = [0, 1e7];
        if (offers(site, high) < markup * fixedCost) return Infinity;
        while (high - low > 1e-12 * high) {
          if (offers(site, (low + high) / 2) < markup * fixedCost) low = (low + high) / 2;
          else high = (low + high) / 2;
        }
        return high;
      });
      if (Math.min(...times) === Infinity) return open;
      open.add(times.indexOf(Math.min(...times)));
    }
  }

  function plainMyz(study) {
    const costs = costMatrix(study);
    const open = plainJms(study, 1.504);
    for (;;) {
      const now = sum(paidBy(costs, open));
      const yields = study.sites.map(
        ({ fixedCost }, site) => (now - sum(paidBy(costs, [...open, site]))) / fixedCost,
      );
      if (Math.max(...yields) <= 1) return open;
      open.add(yields.indexOf(Math.max(...yields)));
    }
  }

  test.each([
    ['greedy', plainGreedy],
    ['jms', (study) => plainJms(study, 1)],
    ['myz', plainMyz],
  ])('%s', (id, plain) => {
    for (const study of studies) expect(openOf(study, id)).toEqual(sorted(plain(study)));
  });
});

test('the running gains and swaps match costs computed afresh', () => {
  for (const study of [
    planeStudy(1, 60, 150),
    uniformStudy(2, 15, 40),
    coverStudy(3, 15, 40, { far: Infinity }),
  ]) {
    const instance = new Instance(study);
    const costs = costMatrix(study);
    const afresh = (open) =>
      sum(open.map((site) => instance.fixedCost[site])) +
      sum(costs.map((row, j) => Math.min(instance.fallback.cost[j], ...open.map((site) => row[site]))));
    const state = new PlanState(instance, [0]);
    const random = new Random(1);
    for (let step = 0; step < 200; step++) {
      const site = random.below(instance.sites);
      const promised = state.cost + state.flipChange(site);
      state.flip(site);
      expectClose(promised, afresh(state.openSites), 1e-9);
      expectClose(state.cost, promised, 1e-9);
      const [leaving, ...staying] = state.openSites;
      const closed = [...range(instance.sites)].filter((other) => !state.isOpen[other]);
      if (leaving === undefined || closed.length === 0) continue;
      expectClose(
        state.cost + state.bestSwap(leaving, -1).change,
        Math.min(...closed.map((other) => afresh([...staying, other]))),
        1e-9,
      );
    }
  }
});

test('the tree finds the optimum with no help from local search, and its bound is valid all the way', () => {
  let branched = 0;
  for (const study of seeds(40).map((seed) =>
    seed % 3 ? coverStudy(seed, 13, 50) : uniformStudy(seed, 13, 30),
  )) {
    const optimum = bruteForce(study);
    const active = bareRun();
    const state = new PlanState(new Instance(study), [0]);
    state.offerTo(active);
    // With every move made to look useless, descent changes nothing.
    state.flipChange = () => 0;
    state.bestSwap = () => ({ site: -1, change: 0 });
    const tree = new Tree(state.instance, new NearestPlanner(state, active), active);
    tree.solveRoot();
    branched += Number(!tree.finished);
    for (; !tree.finished; tree.search(1)) expectAtMost(active.bound, optimum);
    expectClose(active.cost, optimum, 1e-9);
    expectClose(active.bound, optimum, 1e-8);
  }
  expect(branched).toBeGreaterThanOrEqual(15);
});

test('thirty unrelated studies in one are split apart and proven', () => {
  const parts = seeds(30).map((seed) => coverStudy(seed, 8, 30, { even: true }));
  const costs = parts.map(costMatrix);
  const study = tableStudy(
    parts.flatMap(({ sites }) => sites.map((site) => site.fixedCost)),
    new Array(900).fill(1),
    (i, j) => (i >> 3 === Math.floor(j / 30) ? costs[i >> 3][j % 30][i % 8] : Infinity),
  );
  const instance = new Instance(study);
  expect(splitIntoComponents(instance, rootStatus(instance)).components).toHaveLength(30);
  const result = run(study, 'exact');
  expect(result.status).toBe('optimal');
  expectClose(result.cost, sum(parts.map(bruteForce)), 1e-9);
});

test('exact agrees with the textbook MIP beyond the reach of brute force', () => {
  for (const study of seeds(6).flatMap((seed) => [
    uniformStudy(seed, 25, 40),
    planeStudy(seed, 60, 100),
    coverStudy(seed, 22, 60),
  ])) {
    const { proven, objective } = withModel(
      lp,
      (model) => (facilityModel(model, study, true), model.solveMip(100, 0)),
    );
    expect(proven).toBe(true);
    expectClose(run(study, 'exact').cost, objective);
  }
});

test('with very dear sites, trying each alone is the proof', () => {
  for (const study of seeds(10).map((seed) => planeStudy(seed))) {
    for (const site of study.sites) site.fixedCost += 1e8;
    const active = bareRun();
    const instance = new Instance(study);
    active.offer([0], instance.planCost(Int32Array.of(0)));
    settleBySingleSite(instance, active);
    expectClose(active.bound, bruteForce(study), 1e-12);
  }
});

test('the spatial index lists exactly the sites within reach, all over the globe', () => {
  const random = new Random(1);
  const anywhere = () => [360 * random.next() - 180, 180 * random.next() - 90, 2];
  const { near, pairs, cheapest } = new Instance(
    pointStudy(Array.from({ length: 300 }, anywhere), Array.from({ length: 60 }, anywhere), 'globe'),
  );
  for (let j = 0; j < 60; j++) {
    near.cover(j, 600 * (j + 1));
    const all = [...range(300)].sort((a, b) => pairs.cost(a, j) - pairs.cost(b, j));
    expect([...near.sites[j]]).toEqual(all.filter((site) => pairs.cost(site, j) < near.reach[j]));
    expect(cheapest.site[j]).toBe(all[0]);
  }
});
