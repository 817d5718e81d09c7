import type { LpColumn, LpRow } from './engine.ts';

/**
 * Weak duality, computed here so that a bound does not rest on the engine's tolerances: for any row prices,
 * no point within the rows and the columns' limits costs less. Those limits must be finite.
 */
export function dualBound(columns: readonly LpColumn[], rows: readonly LpRow[], duals: Float64Array): number {
  const reduced = Float64Array.from(columns, (column) => column.cost);
  let bound = 0;
  rows.forEach((row, r) => {
    const price = duals[r];
    const side = price > 0 ? row.lower : row.upper;
    if (price === 0 || !Number.isFinite(side)) return;
    bound += price * side;
    row.indices.forEach((column, k) => (reduced[column] -= price * row.values[k]));
  });
  columns.forEach(({ lower, upper }, c) => (bound += reduced[c] * (reduced[c] > 0 ? lower : upper)));
  return bound;
}
