/** Separates the rows of a table from the notes, units and totals that people keep among them. */
import { listSome } from '../../text.ts';
import type { Findings } from '../findings.ts';
import { POSITION_ROLES, type Role } from '../roles.ts';
import { cellText, filledCells, firstText, type Cell, type Row, type Sheet } from '../sheet.ts';
import { accountForColumns } from './columns.ts';
import { readHeading } from './headings.ts';
import type { Header } from './recognise.ts';
import type { Layout } from './table.ts';
import { NAMING, SAYS_TOTAL, withoutTotals } from './totals.ts';

const NUMERIC: Role[] = [
  ...(['latitude', 'longitude', 'x', 'y', 'fixed-cost', 'capacity', 'demand', 'distance', 'cost'] as const),
  ...(['duration', 'optimistic', 'likely', 'pessimistic', 'weight', 'value'] as const),
];
/** A row that has none of these cannot be a real one. */
const ESSENTIAL: Role[] = [...POSITION_ROLES, 'fixed-cost', 'distance', 'cost', 'duration', 'likely'];
const STARTS_A_NOTE = /^([*#`]|(notes?|sources?|remarks?|comments?|prepared|updated|generated|exported)\b)/i;

export function layOut(sheet: Sheet, found: Header, findings: Findings): Layout {
  const { index, kind, columns, chosen } = found;
  const header = sheet.rows[index];
  const columnsOf = (roles: Role[]): number[] => roles.flatMap((role) => columns[role] ?? []);
  const [numeric, essential, used] = [columnsOf(NUMERIC), columnsOf(ESSENTIAL), Object.values(columns)];
  const isBlank = (row: Row, among: number[]): boolean =>
    among.every((column) => (row.cells[column] ?? '') === '');
  const units = header.cells.map((cell) => readHeading(cellText(cell)).unit);
  let below = sheet.rows.slice(index + 1);
  const leftOut: number[] = [];
  noteFiguresAbove(sheet, index, findings);

  if (below.length > 1 && isUnitsRow(below[0], numeric, columnsOf(['name', 'id', 'site']))) {
    for (const column of used)
      units[column] ||= cellText(below[0].cells[column])
        .replace(/[()[\]-]/g, '')
        .toLowerCase();
    leftOut.push(below[0].number);
    below = below.slice(1);
  }
  const nameless = (row: Row): boolean => isBlank(row, columnsOf(NAMING));
  const rows = below.filter((row, k) => {
    if (used.every((column) => row.cells[column] === header.cells[column]) || isBlank(row, used))
      return false;
    if (essential.length > 0 && isBlank(row, essential)) {
      const apart = row.number > (below[k - 1] ?? header).number + 1 || leftOut.at(-1) === row.number - 1;
      const text = firstText(row);
      const isNote = filledCells(row) === 1 && (apart || STARTS_A_NOTE.test(text) || text.length > 60);
      const isFooter = k === below.length - 1 && SAYS_TOTAL.test(text);
      if (
        isNote ||
        isFooter ||
        (nameless(row) && (k === 0 || k === below.length - 1 || filledCells(row) === 1))
      ) {
        leftOut.push(row.number);
        return false;
      }
    }
    // In a text file this means a separator inside a value, which has shifted the cells after it.
    if (sheet.separator && row.cells.length > header.cells.length) {
      findings.fault(
        `${sheet.source}, row ${row.number} has more cells than the header. Put quotation marks round any value that contains "${sheet.separator}".`,
      );
      return false;
    }
    return true;
  });
  if (leftOut.length > 0) {
    const [noun, verb] = leftOut.length > 1 ? ['rows', 'look'] : ['row', 'looks'];
    findings.notice(
      `${sheet.source}: left out ${noun} ${listSome(leftOut.map(String), 12)}, which ${verb} like notes, units or totals.`,
    );
  }
  return {
    kind,
    header,
    columns,
    chosen,
    numeric,
    units,
    rows: withoutTotals(sheet, rows, columns, findings),
    ...accountForColumns(sheet, found, rows, findings),
  };
}

/** No figure anywhere, and no name, unless the name itself is "unit" or a dash. */
function isUnitsRow(row: Row, numeric: number[], naming: number[]): boolean {
  const unnamed = naming.every((column) =>
    /^[([]?(units?|text|-*)[)\]]?$/i.test(cellText(row.cells[column])),
  );
  return (
    unnamed &&
    numeric.some((column) => cellText(row.cells[column]) !== '') &&
    !row.cells.some((cell) => /\d/.test(cellText(cell)))
  );
}

/** Titles go without saying, but a label beside a figure may be a setting, or part of another table. */
function noteFiguresAbove({ source, rows }: Sheet, index: number, findings: Findings): void {
  const isFigure = (cell: Cell): boolean => /^\W*\d[\d.,]*$/.test(cellText(cell));
  const above = rows.slice(0, index).filter((row) => filledCells(row) > 1 && row.cells.some(isFigure));
  if (above.length > 0)
    findings.notice(
      `${source}: the figures above the header, in ${above.length > 1 ? 'rows' : 'row'} ${listSome(above.map(({ number }) => String(number)))}, were not used.`,
    );
}
