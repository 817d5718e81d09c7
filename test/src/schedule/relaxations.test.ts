import { describe, expect, test } from 'vitest';
import { withModel } from '../../../src/lp/engine.ts';
import { algorithmsFor } from '../../../src/registry/index.ts';
import { cutPairs } from '../../../src/schedule/bounds/chudak-hochbaum.ts';
import { meanBusyTime } from '../../../src/schedule/bounds/preemptive.ts';
import { shiftTowardsBlocks } from '../../../src/schedule/bounds/shifted-weights.ts';
import { decompose } from '../../../src/schedule/bounds/sidney.ts';
import { TimePrices } from '../../../src/schedule/bounds/time-prices.ts';
import { earliestStarts, jobsOf, offerOrder, ratioOrder } from '../../../src/schedule/instance.ts';
import { PairTree } from '../../../src/schedule/search/pair-tree.ts';
import { PrefixTree } from '../../../src/schedule/search/prefix-tree.ts';
import { timeGrid } from '../../../src/study/time-grid.ts';
import { bareRun, expectAtMost, expectClose, lp, run, seeds } from '../../support/library.ts';
import { bipartiteJobs, jobStudy, optimalCost, randomJobs, shuffled } from '../../support/schedule.ts';
import { orderingModel } from '../../support/textbook.ts';

const boundOf = (study, algorithm) => {
  const { bounds, guarantee } = run(study, algorithm);
  return bounds[guarantee.against];
};
const UNTIMED = [
  ...seeds(20).map((seed) => randomJobs(seed, { size: 11, awkward: seed > 10 })),
  ...seeds(25).map((seed) => bipartiteJobs(seed, 14, 0.7)),
].map((study) => ({ study, optimum: optimalCost(study) }));
const TIMED = seeds(60)
  .map((seed) =>
    randomJobs(seed, {
      size: 10,
      releases: 10 * (1 + (seed % 4)),
      links: [0, 0.1, 0.3][seed % 3],
      awkward: seed > 35,
    }),
  )
  .map((study) => ({ study, optimum: optimalCost(study) }));

test('sidney ≤ completion-time-lp ≤ chudak-hochbaum-lp ≤ linear-ordering-lp ≤ optimum', () => {
  for (const { study, optimum } of UNTIMED) {
    const chain = [
      ...['sidney', 'completion-lp', 'chudak-hochbaum', 'linear-ordering'].map((id) => boundOf(study, id)),
      optimum,
    ];
    chain.slice(1).forEach((larger, k) => expectAtMost(chain[k], larger, 1e-7));
  }
});

test('solving block by block loses nothing against the whole LPs', () => {
  for (const { study } of UNTIMED) {
    const whole = withModel(lp, (model) => (orderingModel(model, study, false), model.solve(60).objective));
    expectClose(boundOf(study, 'linear-ordering'), whole);
    expectClose(boundOf(study, 'chudak-hochbaum'), cutPairs(jobsOf(study), () => false).bound);
  }
});

test('the minimum cut gives a feasible, half-integral solution worth its bound, and often a fractional one', () => {
  let belowOptimum = 0;
  for (const { study, optimum } of UNTIMED) {
    const { share, bound } = cutPairs(jobsOf(study), () => false);
    const { jobs } = study;
    let value = 0;
    jobs.forEach((job, j) => {
      value += job.weight * job.duration;
      jobs.forEach((other, k) => {
        if (k === j) return;
        expect([0, 0.5, 1]).toContain(share(k, j));
        expect(share(k, j) + share(j, k)).toBe(1);
        for (const i of job.predecessors) if (i !== k) expect(share(k, i)).toBeLessThanOrEqual(share(k, j));
        value += job.weight * other.duration * share(k, j);
      });
    });
    expectClose(value, bound);
    if (bound < optimum - 0.01) belowOptimum++;
  }
  expect(belowOptimum).toBeGreaterThanOrEqual(3);
});

test.each([
  ['completion-lp', UNTIMED, 2],
  ['completion-lp', TIMED, 3],
  ['linear-ordering', UNTIMED, 2],
  ['chudak-hochbaum', UNTIMED, 2],
])('%s ends every single job within its ratio of its LP time (%#)', (id, cases, ratio) => {
  for (const { study } of cases) {
    const { plan, trace, bounds, guarantee } = run(study, id);
    plan.end.forEach((end, j) => expectAtMost(end, ratio * trace.completion[j] + 1e-9, 1e-6));
    expectClose(
      study.jobs.reduce((total, { weight }, j) => total + weight * trace.completion[j], 0),
      bounds[guarantee.against],
    );
  }
});

test.each([
  ['time-indexed-best', { size: 7, links: 0.4, releases: 12 }],
  ['interval-best', { size: 12 }],
  ['srpt-best-alpha', { size: 12, links: 0, releases: 40, weighted: false, longest: 20 }],
  ['mean-busy-best-alpha', { size: 12, links: 0, releases: 40, longest: 20 }],
])('%s is no worse than the α-points of any α, read from its picture', (id, shape) => {
  let differing = 0;
  for (const seed of seeds(12)) {
    const study = randomJobs(seed, shape);
    const { cost, trace } = run(study, id);
    const costs = [0.013, 0.21, 0.37, 0.52, 0.68, 0.83, 1].map((alpha) => {
      const reached = new Set(trace.pieces.job.filter((_, k) => trace.pieces.upTo[k] >= alpha));
      let [time, total] = [0, 0];
      for (const done = new Set(); done.size < reached.size;) {
        const j = [...reached].find(
          (job) => !done.has(job) && study.jobs[job].predecessors.every((before) => done.has(before)),
        );
        done.add(j);
        time = Math.max(time, study.jobs[j].release) + study.jobs[j].duration;
        total += study.jobs[j].weight * time;
      }
      return total;
    });
    expectAtMost(cost, Math.min(...costs));
    if (new Set(costs).size > 1) differing++;
  }
  expect(differing).toBeGreaterThan(0);
});

test('worked examples of the rules', () => {
  // The long job is interrupted at 1, so the preemptive finishes are 5 and 2, and its mean busy time is 2.75.
  const study = jobStudy([
    [4, 1, 0],
    [1, 1, 1],
  ]);
  expect(run(study, 'srpt-order')).toMatchObject({ cost: 8, bounds: { srpt: 7 } });
  expect(run(study, 'mean-busy-best-alpha').bounds).toEqual({ 'mean-busy-time': 6.75 });
  expect(run(study, 'smith').cost).toBe(9);
  expect(run(study, 'time-indexed-half').trace.alpha).toBe(Math.SQRT2 - 1);
  expect(run(jobStudy([[4], [1]]), 'interval-half').trace.alpha).toBe(0.5);
});

test('time-indexed-random draws α with density 2α', () => {
  const alphas = seeds(300).map((seed) => run(jobStudy([[1]]), 'time-indexed-random', { seed }).trace.alpha);
  expect(alphas.reduce((a, b) => a + b) / alphas.length).toBeCloseTo(2 / 3, 1);
});

describe('each tree finds the optimum by itself, from a poor first order', () => {
  const started = (jobs) => {
    const active = bareRun();
    offerOrder(jobs, active, ratioOrder({ ...jobs, weight: jobs.weight.map((weight) => 1 / (weight + 1)) }));
    return active;
  };
  const expectProven = (tree, active, optimum) => {
    while (!tree.finished) {
      expectAtMost(active.bound, optimum);
      tree.search(1);
    }
    expectClose(active.cost, optimum, 1e-9);
    expectClose(active.bound, optimum, 1e-8);
  };

  test('without release times', () => {
    for (const { study, optimum } of UNTIMED) {
      const jobs = jobsOf(study);
      const active = started(jobs);
      expectProven(new PairTree(jobs, active), active, optimum);
    }
  });

  test.each([false, true])('with release times; priced: %s', (priced) => {
    for (const { study, optimum } of TIMED) {
      const jobs = { ...jobsOf(study), release: earliestStarts(jobsOf(study)) };
      const shifted = shiftTowardsBlocks(jobs, decompose(jobs, bareRun()).blocks, 0.7);
      expectAtMost(meanBusyTime({ ...jobs, weight: shifted.weight }).bound + shifted.constant, optimum);
      const pricing = started(jobs);
      const prices = priced ? TimePrices.create(jobs, shifted, pricing.plan) : null;
      prices?.ascend(pricing, 200);
      expectAtMost(pricing.bound, optimum);
      const active = started(jobs);
      expectProven(new PrefixTree(jobs, active, prices), active, optimum);
    }
  });
});

describe('awkward lists', () => {
  const applicable = (study) =>
    algorithmsFor(study)
      .filter(({ refusal }) => !refusal)
      .map(({ id }) => id);

  test.each([
    ['one job', [[2.5, 2]], 5],
    [
      'nothing but zeros',
      [
        [0, 0],
        [0, 0, 0, [0]],
      ],
      0,
    ],
    [
      'a job of no length that is released before any other could end',
      [
        [0, 1, 0.25],
        [4, 1, 1],
      ],
      5.25,
    ],
    [
      'tenths',
      [
        [0.1, 1],
        [0.2, 1, 0, [0]],
        [0.7, 1, 0, [1]],
      ],
      1.4,
    ],
  ])('%s', (_, jobs, cost) => {
    for (const id of applicable(jobStudy(jobs))) expectClose(run(jobStudy(jobs), id).cost, cost);
  });

  test('repeated and implied links, and the order of the rows, change no bound', () => {
    const plain = jobStudy([
      [7, 1],
      [2, 3, 0, [0]],
      [1, 9, 0, [1]],
      [4, 4],
      [3, 1, 0, [3]],
    ]);
    const cluttered = structuredClone(plain);
    cluttered.jobs[2].predecessors.push(1, 0, 0);
    for (const id of applicable(plain)) {
      const { bounds } = run(shuffled(cluttered, 3), id);
      for (const [name, value] of Object.entries(run(plain, id).bounds)) expectClose(bounds[name], value);
    }
  });

  test.each(['auto', 'exact', 'sidney', 'chudak-hochbaum', 'linear-ordering', 'smith'])(
    '%s takes a chain of 100,000',
    (id) => {
      const jobs = Array.from({ length: 100_000 }, (_, j) => [
        1 + ((j * 7919) % 100),
        1 + ((j * j) % 10),
        0,
        j ? [j - 1] : [],
      ]);
      let time = 0;
      const cost = jobs.reduce((total, [duration, weight]) => total + weight * (time += duration), 0);
      const result = run(shuffled(jobStudy(jobs), 1), id);
      expect(result.cost).toBe(cost);
      if (id !== 'sidney' && id !== 'smith') expect(result.status).toBe('optimal');
    },
  );

  test('the time grid is exact or absent, and a large one is refused in favour of the interval LP', () => {
    expect(timeGrid([1.5, 0.25, 0], [2])).toEqual({ unit: 0.25, steps: 15 });
    expect(timeGrid([1 / 3, 20 / 60], [0]).steps).toBe(2);
    expect(timeGrid([Math.PI, 1], [0])).toBeNull();
    expect(() => run(jobStudy([[1000], [1.001]]), 'time-indexed-best')).toThrow(
      /limit is 150,000.*never rounded.*interval-best/,
    );
    expect(() => run(jobStudy([[Math.PI], [1]]), 'time-indexed-half')).toThrow(
      /no common unit.*interval-best/,
    );
  });
});
