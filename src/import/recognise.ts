/** Finds each sheet's header row, and from it what kind of table the sheet holds. */
import { listSome, quote } from '../text.ts';
import { labelOf, normaliseHeading, roleOf, type Role } from './columns.ts';
import type { Findings } from './findings.ts';
import { cellText, columnLetters, type Row, type Sheet } from './sheet.ts';
import type { Layout } from './table.ts';
import { withoutTotals } from './totals.ts';
import type { TableKind } from './types.ts';

type Columns = Layout['columns'];

/** Titles and notes above the header may take this many rows. */
export const HEADER_SEARCH_ROWS = 30;

const PLACE: Role[] = ['latitude', 'longitude', 'x', 'y'];
const USED: Record<Exclude<TableKind, 'matrix'>, Role[]> = {
  sites: ['name', ...PLACE, 'fixedCost', 'capacity', 'status'],
  clients: ['name', ...PLACE, 'demand'],
  places: ['name', ...PLACE, 'fixedCost', 'capacity', 'status', 'demand'],
  distances: ['site', 'client', 'distance', 'cost'],
  jobs: ['name', 'duration', 'weight', 'release', 'predecessors'],
  settings: ['setting', 'value'],
};
const TEXTUAL: Role[] = ['name', 'site', 'client', 'status', 'predecessors', 'setting'];
/** The headings that can hold a row's name, in order of preference. */
const NAMED_BY: Partial<Record<TableKind, Role[]>> = {
  sites: ['site', 'name'],
  clients: ['client', 'name'],
  places: ['name', 'site', 'client'],
  jobs: ['job', 'name'],
};

/** Null for a sheet that is none of the tables with headings; it may still be a matrix. */
export function recognise(sheet: Sheet, findings: Findings): Layout | null {
  let best: { index: number; columns: Columns; kind: keyof typeof USED } | null = null;
  for (const [index, row] of sheet.rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const columns = findColumns(row);
    const kind = kindOf(columns, sheet.title);
    if (kind && (!best || Object.keys(columns).length > Object.keys(best.columns).length))
      best = { index, columns, kind };
  }
  if (!best) return null;
  const { index, kind, columns: found } = best;
  const header = sheet.rows[index];
  found.name = NAMED_BY[kind]?.map((role) => found[role]).find((column) => column !== undefined);
  if (found.distance !== undefined) delete found.cost;
  const roles = USED[kind].filter((role) => found[role] !== undefined);
  const columns: Columns = Object.fromEntries(roles.map((role) => [role, found[role]]));
  const numeric = roles.filter((role) => !TEXTUAL.includes(role)).map((role) => found[role] as number);
  reportColumns(sheet, header, columns, findings);
  return {
    kind,
    header,
    columns,
    numeric,
    rows: withoutTotals(sheet, bodyRows(sheet, index, columns, findings), columns, findings),
  };
}

function findColumns(row: Row): Columns {
  const columns: Columns = {};
  const ranks: Columns = {};
  row.cells.forEach((cell, column) => {
    const match = typeof cell === 'string' ? roleOf(cell) : undefined;
    if (!match || match.rank >= (ranks[match.role] ?? Infinity)) return;
    columns[match.role] = column;
    ranks[match.role] = match.rank;
  });
  return columns;
}

function kindOf(columns: Columns, title: string): keyof typeof USED | null {
  const has = (...roles: Role[]): boolean => roles.some((role) => columns[role] !== undefined);
  if (has('setting') && has('value')) return 'settings';
  if (has('duration') && has('job', 'name')) return 'jobs';
  if (has('site') && has('client')) return has('distance', 'cost') ? 'distances' : null;
  if (!has('name', 'site', 'client')) return null;
  if (has('fixedCost')) return has('demand') ? 'places' : 'sites';
  if (has('demand')) return 'clients';
  // Neither a fixed cost nor a demand: only the wording can tell. A bare list of names must be nothing more.
  const saysSites = /site|facilit|warehouse|depot/i.test(title);
  const saysClients = /client|customer/i.test(title);
  if (!has(...PLACE) && saysSites === saysClients) return null;
  if (has('site', 'capacity')) return 'sites';
  return !has('client') && saysSites && !saysClients ? 'sites' : 'clients';
}

function reportColumns(sheet: Sheet, header: Row, columns: Columns, findings: Findings): void {
  const headings = header.cells.map(cellText);
  const used = new Map(Object.entries(columns).map(([role, column]) => [column, role as Role]));
  const unused: string[] = [];
  headings.forEach((heading, column) => {
    if (used.has(column) || heading === '') return;
    const twin = [...used].find(([other]) => normaliseHeading(headings[other]) === normaliseHeading(heading));
    if (!twin) return void unused.push(quote(heading));
    findings.fault(
      `${sheet.source}: columns ${columnLetters(twin[0])} and ${columnLetters(column)} are both ${labelOf(twin[1])}. Remove or rename one.`,
    );
  });
  if (unused.length > 0)
    findings.notice(`${sheet.source}: these columns were not used: ${listSome(unused, 12)}.`);
}

function bodyRows(sheet: Sheet, headerIndex: number, columns: Columns, findings: Findings): Row[] {
  const header = sheet.rows[headerIndex];
  const used = Object.values(columns);
  const width = header.cells.findLastIndex((cell) => cell !== '') + 1;
  return sheet.rows.slice(headerIndex + 1).filter((row) => {
    const { cells, number } = row;
    const where = (): string => `${sheet.source}, row ${number}`;
    if (used.every((column) => cells[column] === header.cells[column])) return false;
    if (used.every((column) => (cells[column] ?? '') === '')) return false;
    // In a text file this means a separator inside a value, which has shifted the cells after it.
    if (sheet.separator && cells.findLastIndex((cell) => cell !== '') >= width) {
      findings.fault(
        `${where()} has more cells than the header. Put quotation marks round any value that contains "${sheet.separator}".`,
      );
      return false;
    }
    return true;
  });
}
