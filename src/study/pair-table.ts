import type { PairTable } from './types.ts';

/** Packs each client's values, keyed by site index. */
export function sparseTable(holds: PairTable['holds'], byClient: readonly Map<number, number>[]): PairTable {
  const start = new Int32Array(byClient.length + 1);
  byClient.forEach((row, j) => (start[j + 1] = start[j] + row.size));
  const site = new Int32Array(start[byClient.length]);
  const value = new Float64Array(site.length);
  byClient.forEach((row, j) => {
    site.set(Int32Array.from(row.keys()).sort(), start[j]);
    for (let k = start[j]; k < start[j + 1]; k++) value[k] = row.get(site[k]) ?? NaN;
  });
  return { holds, start, site, value };
}

/** A table with every pair; `value` holds one client after another. */
export function denseTable(holds: PairTable['holds'], sites: number, value: Float64Array): PairTable {
  return {
    holds,
    start: Int32Array.from({ length: value.length / sites + 1 }, (_, j) => j * sites),
    site: new Int32Array(value.length).map((_, k) => k % sites),
    value,
  };
}
