import { sum } from '../../arrays.ts';
import type { Findings } from '../findings.ts';
import type { Role } from '../roles.ts';
import { parseNumber, splitQuantity, type DecimalMark } from '../values/numbers.ts';
import { cellText, lineName, type Cell, type Row, type Sheet } from '../sheet.ts';
import type { Layout } from './table.ts';

export const SAYS_TOTAL = /^(grand |sub-?)?(totals?|sum|summe|gesamt|totaal|totale)\b.{0,20}$/i;
export const NAMING: Role[] = ['name', 'id', 'city', 'site', 'client'];
const ADDABLE: Role[] = ['fixed-cost', 'capacity', 'demand', 'distance', 'cost', 'duration', 'weight'];

/** A client may be called Total, so a row is left out only if one of its numbers is the sum of those above. */
export function withoutTotals(
  sheet: Sheet,
  rows: Row[],
  columns: Layout['columns'],
  findings: Findings,
): Row[] {
  const labels = [0, columns.name ?? 0, columns.id ?? 0];
  const naming = NAMING.flatMap((role) => columns[role] ?? []);
  const addable = ADDABLE.flatMap((role) => columns[role] ?? []);
  const kept: Row[] = [];
  let groupStart = 0;
  for (const row of rows) {
    const saysTotal = labels.some((column) => SAYS_TOTAL.test(cellText(row.cells[column])));
    // A sum at the foot may have no label, or share that of the table beside it.
    const isBareFoot =
      row === rows.at(-1) &&
      kept.length > 1 &&
      naming.length > 0 &&
      naming.every((column) => cellText(row.cells[column]) === '');
    if (!saysTotal && !isBareFoot) {
      kept.push(row);
      continue;
    }
    const axis = columns.latitude ?? columns.x ?? -1;
    const hasPlace = cellText(row.cells[axis]) !== '' && !(kept.length > 1 && addsUp(kept, row, axis));
    const groups = [kept, kept.slice(groupStart)];
    if (!hasPlace && groups.some((group) => addable.some((column) => addsUp(group, row, column)))) {
      findings.notice(
        `${sheet.source}, ${lineName(row)} is a ${row.turned ? 'column' : 'row'} of totals, and was left out.`,
      );
      groupStart = kept.length;
    } else {
      if (saysTotal && !hasPlace)
        findings.notice(
          `${sheet.source}, ${lineName(row)} is named like a total but is not one, so it was read like any other.`,
        );
      kept.push(row);
    }
  }
  return kept;
}

function addsUp(rows: readonly Row[], total: Row, column: number): boolean {
  return (['point', 'comma'] as const).some((mark) => {
    const stated = valueOf(total.cells[column], mark);
    // Totals are often shown rounded.
    return (
      Math.abs(sum(rows.map(({ cells }) => valueOf(cells[column], mark) || 0)) - stated) <
      1e-3 * Math.abs(stated)
    );
  });
}

function valueOf(cell: Cell | undefined, mark: DecimalMark): number {
  return typeof cell === 'number' ? cell : parseNumber(splitQuantity(cellText(cell))?.digits ?? '', mark);
}
