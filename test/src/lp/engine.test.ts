import { expect, test } from 'vitest';
import { dualBound } from '../../../src/lp/dual-bound.ts';
import { withModel } from '../../../src/lp/engine.ts';
import { lp } from '../../support/library.ts';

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
    expect(model.solveMip(10, 0)).toEqual({ proven: true, objective: 4, bound: 4 });
  });
});

test('the dual bound is exact for the right prices and valid for wrong ones', () => {
  const bounds = [2, 1, 2.5, -1].map((price) =>
    dualBound(columns, [atLeast(4, [1, 1])], Float64Array.of(price)),
  );
  expect(bounds).toEqual([8, 4, 5, 0]);
});
