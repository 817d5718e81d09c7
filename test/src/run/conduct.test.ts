import { expect, test } from 'vitest';
import { conduct } from '../../../src/run/conduct.ts';
import { DEFAULT_OPTIONS } from '../../../src/run/options.ts';
import { judge } from '../../../src/run/result.ts';
import { describeGap, formatGap } from '../../../src/run/wording.ts';
import { coverStudy } from '../../support/facility.ts';
import { lp, run, steppingClock } from '../../support/library.ts';

function conductClaiming(cost, bound, wholeCosts = false) {
  const problem = {
    constant: 0,
    noise: 0,
    wholeCosts,
    guarantee: null,
    algorithm(active) {
      active.offer([0], cost);
      active.raiseBound(bound);
    },
    check: () => ({ cost: 10, toResult: (summary) => summary }),
  };
  return conduct(() => problem, DEFAULT_OPTIONS, { lp });
}

test('a cost that the checker disputes, or a bound above the plan, is never shown', () => {
  expect(conductClaiming(10, 8)).toMatchObject({ cost: 10, bound: 8, gap: 0.25, status: 'feasible' });
  expect(() => conductClaiming(9, 8)).toThrow(/said to cost 9/);
  expect(() => conductClaiming(10, 11)).toThrow(/bound 11 is above/);
});

test('with whole costs a bound is rounded up, but not on the strength of a rounding error', () => {
  expect(conductClaiming(10, 9.01, true).status).toBe('optimal');
  expect(conductClaiming(10, 9 + 1e-12, true).bound).toBe(9);
});

test('progress carries ever better plans and bounds', () => {
  const reports = [];
  const result = run(
    coverStudy(2, 30, 90),
    'auto',
    { timeLimit: 1e4 },
    { now: steppingClock(), onProgress: (report) => reports.push(report) },
  );
  const costs = reports.flatMap((report) => report.result?.cost ?? []);
  const bounds = reports.map((report) => report.bound);
  expect(costs.length).toBeGreaterThan(1);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect(result.cost).toBeLessThanOrEqual(costs.at(-1));
});

test('the gap in words never understates', () => {
  expect([0.003, 0.00301, 0.1036, 2.001, 1.2e-6].map(formatGap)).toEqual([
    '0.3%',
    '0.31%',
    '11%',
    '201%',
    '0.00012%',
  ]);
  expect(describeGap(judge(100.3, 100))).toBe('At most 0.3% above the best possible plan');
  expect(describeGap(judge(100.001, 100))).toMatch(/^At most/);
  expect(describeGap(judge(0, 0))).toMatch(/^Proven/);
  expect(judge(5, 0)).toMatchObject({ gap: null, status: 'feasible' });
});
