/** Small studies with fractional LP optima, on which the algorithms give visibly different plans. */
import type { DataTable, Value } from '../src/export/tables.ts';
import { Random } from '../src/run/random.ts';

/** Sites at the junctions of a triangular road grid, and a village on each road: the LP opens halves of sites. */
export function junctions(): DataTable[] {
  const random = new Random(3);
  const points: { name: string; x: number; y: number }[] = [];
  for (let row = 0; row < 5; row++) {
    for (let column = 0; column < 6; column++) {
      points.push({ name: `${'ABCDE'[row]}${column + 1}`, x: 20 * column + 10 * (row % 2), y: 17.3 * row });
    }
  }
  const round = (value: number): number => Math.round(10 * value) / 10;
  const villages = points.flatMap((a, k) =>
    points
      .slice(k + 1)
      .filter((b) => Math.hypot(a.x - b.x, a.y - b.y) < 21)
      .map((b): Value[] => [
        `${a.name}–${b.name}`,
        round((a.x + b.x) / 2),
        round((a.y + b.y) / 2),
        9 + random.below(3),
      ]),
  );
  return [
    {
      title: 'Sites',
      headings: ['Name', 'X', 'Y', 'Fixed cost'],
      rows: points.map(({ name, x, y }) => [name, x, round(y), 150 + 5 * random.below(9)]),
    },
    { title: 'Clients', headings: ['Name', 'X', 'Y', 'Demand'], rows: villages },
  ];
}

/** Long set-ups of little worth, each needed by several short, valuable orders. */
export function tooling(): DataTable[] {
  const random = new Random(5);
  const dies = [...'ABCDEFG'].map((letter) => `Cut die ${letter}`);
  const orders = Array.from({ length: 8 }, (_, k): Value[] => {
    const needs = dies.filter(() => random.next() < 0.5);
    return [`Press order ${101 + k}`, 1, 4 + random.below(6), needs.join('; ')];
  });
  return [
    {
      title: 'Jobs',
      headings: ['Job', 'Duration', 'Weight', 'Predecessors'],
      rows: [...dies.map((die) => [die, 3 + random.below(6), 1, '']), ...orders],
    },
  ];
}
