/** Several algorithms on one study, as the window and the command line both show them. */
import { largest, sum } from '../arrays.ts';
import type { DataTable, Value } from '../export/tables.ts';
import { algorithmName, type AlgorithmChoice } from '../registry/index.ts';
import type { Relaxation } from '../registry/types.ts';
import { LARGEST_SEED, type SolveOptions } from '../run/options.ts';
import { judge, type Result } from '../run/result.ts';

export const MOST_SEEDS = 200;

export interface Entry {
  result: Result;
  /** The costs from further seeds. */
  spread: readonly number[];
}

/** The options of each repeat of a randomised algorithm, after its first run. */
export function repeatsOf(
  { randomised }: AlgorithmChoice,
  first: SolveOptions,
  seeds: number,
): SolveOptions[] {
  return Array.from({ length: randomised ? seeds - 1 : 0 }, (_, k) => ({
    ...first,
    seed: (first.seed + k + 1) % (LARGEST_SEED + 1),
  }));
}

export function bestBound(results: readonly Result[]): number {
  return Math.max(0, largest(results.map(({ bound }) => bound)));
}

/** Every relaxation that some run solved, the weakest first. */
export function relaxationBounds(results: readonly Result[]): [name: Relaxation, value: number][] {
  const all = Object.assign({}, ...results.map(({ bounds }) => bounds)) as Record<Relaxation, number>;
  return (Object.entries(all) as [Relaxation, number][]).sort((a, b) => a[1] - b[1]);
}

export function costsOf({ result, spread }: Entry): number[] {
  return [result.cost, ...spread];
}

/** Rounded up, so that a gap is never understated. */
export function gapPercent(cost: number, bound: number): number | null {
  const { status, gap } = judge(cost, bound);
  if (gap === null) return null;
  const scale = gap < 1e-4 ? 1e4 : 100;
  return status === 'optimal' ? 0 : Math.ceil(100 * gap * scale - 1e-6) / scale;
}

function guaranteeText({ guarantee, guaranteeWithheld }: Result): string {
  if (!guarantee) return guaranteeWithheld ? 'not on this run' : 'none';
  const ratio = Math.ceil(guarantee.ratio * 1000 - 1e-9) / 1000;
  return `${ratio} × ${guarantee.against}${guarantee.expected ? ', expected' : ''}`;
}

/** `bound` is the best that any run on the study proved. Each gap is measured against it. */
export function algorithmsTable(entries: readonly Entry[], bound: number): DataTable {
  const repeated = entries.some(({ spread }) => spread.length > 0);
  const spreadCells = (costs: number[]): Value[] =>
    costs.length < 2
      ? [null, null, null, null]
      : [costs.length, Math.min(...costs), sum(costs) / costs.length, largest(costs)];
  return {
    title: 'Algorithms',
    headings: [
      ...['Algorithm', 'Cost', 'Own bound', 'Gap (%)', 'Guarantee', 'Seconds'],
      ...(repeated ? ['Seeds', 'Least', 'Mean', 'Most'] : []),
    ],
    rows: entries.map((entry) => {
      const { result } = entry;
      const marks = [
        result.rawCost !== null && 'polished',
        result.ending !== 'finished' && 'cut short',
      ].filter(Boolean);
      return [
        `${algorithmName(result.problem, result.algorithm)}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`,
        result.cost,
        result.bound,
        gapPercent(result.cost, bound),
        guaranteeText(result),
        Math.ceil(result.seconds * 100) / 100,
        ...(repeated ? spreadCells(costsOf(entry)) : []),
      ];
    }),
  };
}
