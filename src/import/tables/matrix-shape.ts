/** Finds where a matrix starts among other tables. It has no headings to go by, only names that stand elsewhere too. */
import { cellText, firstFilledColumn, firstText, type Row, type Sheet } from '../sheet.ts';
import { readHeading } from './headings.ts';

/** Bounds the memory on a large import. */
const MOST_NAMES = 1_000_000;
const IS_FIGURE = /^\W*\d[\d.,' ]*\W*$/;

/** `before` is the matrix, if any, that these rows would otherwise belong to. */
export type MatrixTest = (header: Row, below: Row | undefined, before?: () => Row[]) => boolean;

export function matrixTest(sheets: readonly Sheet[]): MatrixTest {
  let uses: Map<string, number> | undefined;
  const standsElsewhere = (name: string): boolean =>
    ((uses ??= countNames(sheets)).get(name.toLowerCase()) ?? 0) > 1;
  return (header, below, before) => {
    if (!below) return false;
    const corner = firstFilledColumn(below);
    const end = header.cells.indexOf('', corner + 1);
    const names = header.cells.slice(corner + 1, end < 0 ? undefined : end).map(cellText);
    const label = cellText(below.cells[corner]);
    const figures = below.cells.slice(corner + 1).filter((cell) => IS_FIGURE.test(cellText(cell)));
    return (
      names.length > 1 &&
      figures.length > 0 &&
      new Set(names).size === names.length &&
      names.every((name) => !readHeading(name).role) &&
      standsElsewhere(label) &&
      names.filter(standsElsewhere).length > names.length / 2 &&
      (!before || holdsPair(before(), label, names[0]))
    );
  };
}

/** A matrix that repeats its header, as at the top of each page, goes on with other pairs. */
function holdsPair(rows: Row[], down: string, across: string): boolean {
  const header = rows.findIndex(({ cells }) => cells.includes(across));
  return header >= 0 && rows.slice(header + 1).some((row) => firstText(row) === down);
}

function countNames(sheets: readonly Sheet[]): Map<string, number> {
  const uses = new Map<string, number>();
  for (const { cells } of sheets.flatMap(({ rows }) => rows)) {
    for (const cell of cells) {
      if (typeof cell !== 'string' || cell === '' || IS_FIGURE.test(cell)) continue;
      const name = cell.toLowerCase();
      if (uses.size < MOST_NAMES || uses.has(name)) uses.set(name, (uses.get(name) ?? 0) + 1);
    }
  }
  return uses;
}
