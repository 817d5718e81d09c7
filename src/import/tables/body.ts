/** Separates the rows of a table from the notes, units and totals that people keep among them. */
import { listSome, quote } from '../../text.ts';
import type { Findings } from '../findings.ts';
import { ROLE_LABELS, type Role } from '../roles.ts';
import { cellText, columnLetters, filledCells, type Row, type Sheet } from '../sheet.ts';
import { readHeading } from './headings.ts';
import type { Header } from './recognise.ts';
import type { Layout } from './table.ts';
import { SAYS_TOTAL, withoutTotals } from './totals.ts';

const NUMERIC: Role[] = [
  ...(['latitude', 'longitude', 'x', 'y', 'fixed-cost', 'capacity', 'demand', 'distance', 'cost'] as const),
  ...(['duration', 'optimistic', 'likely', 'pessimistic', 'weight', 'value'] as const),
];
const POSITION: Role[] = ['latitude', 'longitude', 'coordinates', 'x', 'y'];
/** A row that has none of these cannot be a real one. */
const ESSENTIAL: Role[] = [...POSITION, 'fixed-cost', 'distance', 'cost', 'duration', 'likely'];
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

  if (below.length > 1 && isUnitsRow(below[0], numeric, columnsOf(['name', 'id', 'site']))) {
    for (const column of used)
      units[column] ||= cellText(below[0].cells[column])
        .replace(/[()[\]-]/g, '')
        .toLowerCase();
    leftOut.push(below[0].number);
    below = below.slice(1);
  }
  const nameless = (row: Row): boolean => isBlank(row, columnsOf(['name', 'id', 'city', 'site', 'client']));
  const rows = below.filter((row, k) => {
    if (used.every((column) => row.cells[column] === header.cells[column]) || isBlank(row, used))
      return false;
    if (essential.length > 0 && isBlank(row, essential)) {
      const apart = row.number > (below[k - 1] ?? header).number + 1 || leftOut.at(-1) === row.number - 1;
      const text = cellText(row.cells.find((cell) => cell !== ''));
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
    contested: reportColumns(sheet, header, found, findings),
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

/** Returns the roles that two columns have an equal claim to. */
function reportColumns(
  { source }: Sheet,
  header: Row,
  { columns, chosen, ignored }: Header,
  findings: Findings,
): Role[] {
  const texts = header.cells.map(cellText);
  const used = new Map(Object.entries(columns).map(([role, column]) => [column, role as Role]));
  const [unused, contested]: [string[], Role[]] = [[], []];
  texts.forEach((text, column) => {
    if (used.has(column) || text === '') return;
    const heading = readHeading(text);
    // However it is spelled, a second position may be that of other places, such as each client's warehouse.
    const isTwin = ([other, role]: [number, Role]): boolean =>
      !chosen.includes(role) &&
      (readHeading(texts[other] ?? '').words === heading.words ||
        (role === heading.role && POSITION.includes(role)));
    const twin = ignored.includes(column) ? undefined : [...used].find(isTwin);
    if (!twin) return void unused.push(quote(text));
    contested.push(twin[1]);
    const letters = [twin[0], column].sort((a, b) => a - b).map(columnLetters);
    findings.fault(
      `${source}: columns ${letters.join(' and ')} are both ${ROLE_LABELS[twin[1]]}. Say which to use, or give each table its own sheet.`,
      'columns',
    );
  });
  if (unused.length > 0) findings.notice(`${source}: these columns were not used: ${listSome(unused, 12)}.`);
  return contested;
}
