import { range } from '../../arrays.ts';
import type { Table } from '../tables/table.ts';
import { isYes } from './times.ts';

export interface Outline {
  /** By row: one past the last row beneath it. A row with rows beneath it is a summary. */
  end: Int32Array;
  /** The rows that are no job: summaries, and tasks that are switched off with all beneath them. */
  summaries: Set<number>;
  inactive: Set<number>;
}

/** From outline levels, outline numbers or indented names, whichever the list has. */
export function readOutline(table: Table): Outline {
  const { length } = table.layout.rows;
  const isBeneath = nesting(table);
  const end = range(length).map((row) => row + 1);
  const above: number[] = [];
  for (let row = 0; row <= length; row++) {
    while (above.length > 0 && (row === length || !isBeneath(row, above[above.length - 1])))
      end[above.pop() as number] = row;
    above.push(row);
  }
  const [flags, active] = [table.texts('summary'), table.texts('active')];
  const summaries = new Set(range(length).filter((row) => end[row] > row + 1 || isYes(flags[row])));
  const inactive = new Set<number>();
  for (let row = 0; row < length; row++) {
    if (!/^(no|n|false|0|nein|non)$/i.test(active[row]) || inactive.has(row)) continue;
    for (let beneath = row; beneath < end[row]; beneath++) inactive.add(beneath);
  }
  return { end, summaries, inactive };
}

function nesting(table: Table): (row: number, parent: number) => boolean {
  const { rows } = table.layout;
  if (table.has('level')) {
    const levels = table.numbers('level');
    return (row, parent) => levels[row] > levels[parent];
  }
  if (table.has('outline')) {
    const numbers = table.texts('outline');
    return (row, parent) => numbers[row].startsWith(`${numbers[parent]}.`);
  }
  // MS Project indents by three spaces a level. A stray space or two is no outline.
  const indents = rows.map((row) => Math.max(0, row.indents?.[table.column('name')] ?? 0));
  const indented =
    indents.filter((spaces) => spaces > 0).length > 1 && indents.every((spaces) => spaces % 3 === 0);
  return (row, parent) => indented && indents[row] > indents[parent];
}
