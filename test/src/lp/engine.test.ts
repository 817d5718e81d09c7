/** The contract of an LP engine. `npm test` holds WebAssembly to it, and `npm run test:native` the addon. */
import { expect, test } from 'vitest';
import { dualBound } from '../../../src/lp/dual-bound.ts';
import { withModel } from '../../../src/lp/engine.ts';
import { mipOutcome } from '../../../src/lp/highs.ts';
import { Random } from '../../../src/run/random.ts';
import { coverStudy } from '../../support/facility.ts';
import { lp, seeds } from '../../support/library.ts';
import { facilityModel } from '../../support/textbook.ts';

const columns = [2, 3].map((cost) => ({ cost, lower: 0, upper: 10 }));
const atLeast = (lower, values) => ({ indices: [0, 1], values, lower, upper: Infinity });

test('solves, gives duals, and solves again as rows and columns come and go', () => {
  withModel(lp, (model) => {
    model.addColumns(columns);
    model.addRows([atLeast(4, [1, 1])]);
    expect(model.solve(10)).toMatchObject({ objective: 8, duals: Float64Array.of(2) });
    model.addRows([atLeast(0, [-1, 1])]);
    expect(model.solve(10).objective).toBeCloseTo(10, 9);
    model.deleteRows([1]);
    model.addColumns([{ cost: 1, lower: 0, upper: 1, entries: { indices: [0], values: [1] } }]);
    expect(model.solve(10).objective).toBeCloseTo(7, 9);
    model.addRows([atLeast(21, [1, 1])]);
    expect(model.solve(10)).toEqual({ status: 'infeasible' });
    expect(model.solve(0)).toEqual({ status: 'time-limit' });
  });
});

test('solves whole-number models', () => {
  withModel(lp, (model) => {
    model.addColumns(columns.map((column) => ({ ...column, integer: true })));
    model.addRows([atLeast(3, [2, 2])]);
    expect(model.solveMip(10, 0)).toEqual({
      proven: true,
      objective: 4,
      bound: 4,
      values: Float64Array.of(2, 0),
    });
    model.addRows([atLeast(41, [2, 2])]);
    expect(model.solveMip(10, 0)).toMatchObject({ proven: true, objective: Infinity, values: null });
  });
});

test('"optimal" without a feasible solution proves nothing', () => {
  expect(mipOutcome({ status: 7, objective: 3, bound: 3, solution: null })).toMatchObject({
    proven: false,
    bound: -Infinity,
  });
});

test('is the engine that was asked for', () => {
  expect(lp.name).toBe(process.env.TEST_ENGINE ?? 'wasm');
});

test('changes a column, starts again when cleared, and keeps two models apart', () => {
  withModel(lp, (model) => {
    model.addColumns(columns);
    model.addRows([atLeast(4, [1, 1])]);
    model.solve(10);
    withModel(lp, (other) => {
      other.addColumns([{ cost: -1, lower: 0, upper: 5 }]);
      expect(other.solve(10).objective).toBe(-5);
    });
    model.changeColumn(0, { cost: 1, lower: 0, upper: 3 });
    expect(model.solve(10)).toEqual({
      status: 'optimal',
      objective: 6,
      values: Float64Array.of(3, 1),
      duals: Float64Array.of(3),
    });
    model.clear();
    model.addColumns(columns);
    model.addRows([atLeast(1, [1e-12, 1])]);
    expect(model.solve(10).objective).toBeCloseTo(3, 9);
  });
});

test('an unbounded model gives no objective', () => {
  withModel(lp, (model) => {
    model.addColumns([{ cost: -1, lower: 0, upper: Infinity }, columns[1]]);
    model.addRows([atLeast(1, [1, 1])]);
    expect(model.solve(10)).toEqual({ status: 'failed' });
  });
});

test('a cutoff beyond 32 bits is kept as it is', () => {
  withModel(lp, (model) => {
    model.addColumns([3e9, 5e9].map((cost) => ({ cost, lower: 0, upper: 10, integer: true })));
    model.addRows([atLeast(7, [2, 3])]);
    expect(model.solveMip(10, 0, { cutoff: 12e9 })).toMatchObject({ proven: true, objective: 11e9 });
  });
});

test.each(['simplex', 'interior'])('by the %s method, its duals prove its objective', (method) => {
  for (const seed of seeds(20)) {
    const random = new Random(seed);
    const many = seeds(12).map(() => ({ cost: random.next() - 0.3, lower: 0, upper: 1 + random.below(3) }));
    const rows = seeds(9).map(() => ({
      indices: many.map((_, c) => c),
      values: many.map(() => random.next()),
      lower: random.next(),
      upper: 3,
    }));
    withModel(lp, (model) => {
      model.addColumns(many);
      model.addRows(rows);
      const { objective, values, duals } = model.solve(10, method);
      expect(many.reduce((total, { cost }, c) => total + cost * values[c], 0)).toBeCloseTo(objective, 9);
      expect(dualBound(many, rows, duals)).toBeCloseTo(objective, 8);
    });
  }
});

test('out of time, an LP gives no objective and a MIP claims no proof', () => {
  for (const integer of [false, true]) {
    withModel(lp, (model) => {
      facilityModel(model, coverStudy(2, 100, 300), integer);
      if (integer) expect(model.solveMip(1e-6, 0).proven).toBe(false);
      else expect(model.solve(1e-6)).toEqual({ status: 'time-limit' });
    });
  }
});

test('the dual bound is exact for the right prices and valid for wrong ones', () => {
  const bounds = [2, 1, 2.5, -1].map((price) =>
    dualBound(columns, [atLeast(4, [1, 1])], Float64Array.of(price)),
  );
  expect(bounds).toEqual([8, 4, 5, 0]);
});
