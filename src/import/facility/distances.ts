import { sparseTable } from '../../study/pair-table.ts';
import type { PairTable } from '../../study/types.ts';
import { listSome, quote } from '../../text.ts';
import type { Findings } from '../findings.ts';
import {
  cellText,
  columnLetters,
  firstText,
  hasFigure,
  leftmostColumn,
  type Cell,
  type Row,
  type Sheet,
} from '../sheet.ts';
import { readHeading } from '../tables/headings.ts';
import { firstFullRow } from '../tables/recognise.ts';
import type { TableSet } from '../tables/table-set.ts';
import type { Layout, Table } from '../tables/table.ts';
import { SAYS_TOTAL } from '../tables/totals.ts';
import type { NameIndex } from '../values/references.ts';

export interface Ends {
  sites: NameIndex;
  clients: NameIndex;
  clientCount: number;
  /** True when each place is both a site and a client. */
  shared: boolean;
}

const MEANS_FORBIDDEN = /^(|-+|–|—|x|inf|infinity|∞)$/i;
const SAYS_DISTANCE_OR_COST = /distan|cost|entfernung|\bkm\b|\bmile(s|age)\b|(travel|driv\w+) time/i;
const SAYS_PER_UNIT =
  /distan|\bkm\b|\bmile(s|age)\b|unit (\w+ )?cost|(\bper |\/ ?)(unit|ton|pallet|case|kg|t\b)/i;
const SAMPLE_ROWS = 2000;

/** Among other tables a matrix may as well hold shipments, so its caption or the planner must say what it is. */
export function claimMatrices(tables: TableSet, ends: Ends): void {
  for (const sheet of tables.unclaimed) {
    const forced = tables.choices.kindOf(sheet) === 'matrix';
    const layout = recogniseMatrix(sheet, ends, forced, tables.findings);
    if (!layout) continue;
    const caption = `${sheet.title} ${firstText(layout.header)}`;
    if (forced || !sheet.isPart || SAYS_DISTANCE_OR_COST.test(caption)) tables.claim(sheet, layout);
    else
      tables.passOver(
        sheet,
        'it has columns named after places, but no caption says that they are distances or costs. If they are, say that it is a matrix.',
      );
  }
}

/** A sheet whose header is mostly the names of sites or of clients, beside one column for the other kind. */
function recogniseMatrix(sheet: Sheet, ends: Ends, forced: boolean, findings: Findings): Layout | null {
  const index = firstFullRow(sheet);
  const header = sheet.rows[index];
  const below = sheet.rows.slice(index + 1);
  if (below.length === 0) return null;
  const leftmost = leftmostColumn(below);
  // Totals and notes are left out, but a line of figures under an unknown name may be a misspelling.
  const belongs = (label: Cell | undefined, cells: () => (Cell | undefined)[]): boolean =>
    namesAPlace(ends, label) || (!SAYS_TOTAL.test(cellText(label)) && cells().some(hasFigure));

  const layouts = [leftmost, header.cells.length - 1].map((labels): Layout => {
    const rows = below.filter(({ cells }) =>
      belongs(cells[labels], () => cells.filter((_, column) => column !== labels)),
    );
    const numeric = header.cells.flatMap((cell, column) =>
      column !== labels && cell !== '' && belongs(cell, () => rows.map(({ cells }) => cells[column]))
        ? [column]
        : [],
    );
    return { kind: 'matrix', header, rows, columns: { name: labels }, chosen: [], numeric, units: [] };
  });
  const layout = layouts.find((candidate) => {
    const [down, across] = edgesOf(candidate);
    return Math.max(fit(ends, down, across), fit(ends, across, down)) >= 0.5;
  });
  if (!layout) return forced ? layouts[0] : null;
  const used = new Set([...layout.numeric, layout.columns.name]);
  const kept = new Set(layout.rows);
  const leftOut = [
    ...below.flatMap((row) => (kept.has(row) ? [] : `row ${row.number}`)),
    ...header.cells.flatMap((cell, column) =>
      cell === '' || used.has(column) ? [] : `column ${columnLetters(column)}`,
    ),
  ];
  if (leftOut.length > 0)
    findings.notice(`${sheet.source}: left out as notes, units or totals: ${listSome(leftOut)}.`);
  return layout;
}

/** Such a matrix is not read, since its figures may as well be shipments as distances. */
export function noteMatrixWithin({ sheet, layout, findings }: Table, ends: Ends): void {
  const used = new Set(Object.values(layout.columns));
  const names = layout.header.cells.filter((cell, column) => !used.has(column) && namesAPlace(ends, cell));
  if (names.length > 1)
    findings.notice(
      `${sheet.source} has columns named after places, which were not used. If they are distances or costs, move them to a sheet of their own.`,
    );
}

function namesAPlace({ sites, clients }: Ends, cell: Cell | undefined): boolean {
  return (sites.find(cellText(cell)) ?? clients.find(cellText(cell))) !== undefined;
}

/** The names at the two ends of the pairs. */
function edgesOf({ kind, header, rows, columns, numeric }: Layout): [string[], string[]] {
  const down = (column = -1): string[] =>
    rows.slice(0, SAMPLE_ROWS).map((row) => cellText(row.cells[column]));
  return kind === 'matrix'
    ? [down(columns.name), numeric.map((column) => cellText(header.cells[column]))]
    : [down(columns.site), down(columns.client)];
}

function fit({ sites, clients }: Ends, siteNames: string[], clientNames: string[]): number {
  return Math.min(sites.share(siteNames), clients.share(clientNames));
}

export function readDistances(table: Table, ends: Ends): PairTable {
  const { layout, findings, sheet } = table;
  const byClient = Array.from({ length: ends.clientCount }, () => new Map<number, number>());
  const holds = whatItHolds(table);
  const lookUp = (row: Row, column: number, names: NameIndex): number | undefined => {
    const name = table.text(row, column, 'the name');
    const index = name === null ? undefined : names.find(name);
    if (name !== null && index === undefined) table.fault(row, column, () => names.unknown(name));
    return index;
  };
  const record = (row: Row, column: number, site?: number, client?: number): void => {
    const value = table.number(row, column, holds === 'cost' ? 'Cost' : 'Distance');
    if (site === undefined || client === undefined || Number.isNaN(value)) return;
    const earlier = byClient[client].get(site) ?? value;
    if (earlier === value) byClient[client].set(site, value);
    else table.fault(row, column, `this pair is given twice, as ${earlier} and as ${value}. Remove one.`);
  };
  const [first, second] = edgesOf(layout);
  const lead = fit(ends, first, second) - fit(ends, second, first);

  if (layout.kind === 'distances') {
    const { columns } = layout;
    const values = columns.distance ?? columns.cost;
    if (columns.site === undefined || columns.client === undefined || values === undefined) {
      findings.fault(
        `${sheet.source} needs the columns Site, Client and Distance. Say which they are.`,
        'columns',
      );
      return sparseTable(holds, byClient);
    }
    if (lead < 0 && !layout.chosen.includes('site'))
      [columns.site, columns.client] = [columns.client, columns.site];
    for (const row of layout.rows)
      record(row, values, lookUp(row, columns.site, ends.sites), lookUp(row, columns.client, ends.clients));
  } else {
    const corner = cellText(layout.header.cells[table.column('name')]);
    const sitesDown =
      layout.tableau?.sitesDown ?? (lead === 0 ? readHeading(corner).subject !== 'client' : lead > 0);
    const [down, across] = sitesDown ? [ends.sites, ends.clients] : [ends.clients, ends.sites];
    const headings = layout.numeric.map((column) => lookUp(layout.header, column, across));
    const width = Math.max(layout.header.cells.length, table.column('name') + 1);
    for (const row of layout.rows) {
      const label = lookUp(row, table.column('name'), down);
      if (sheet.separator && row.cells.length > width)
        findings.fault(`${sheet.source}, row ${row.number} has more cells than the header.`);
      layout.numeric.forEach((column, k) => {
        const cell = row.cells[column] ?? '';
        if (typeof cell !== 'string' || !MEANS_FORBIDDEN.test(cell))
          record(row, column, sitesDown ? label : headings[k], sitesDown ? headings[k] : label);
      });
    }
    const symmetric =
      ends.shared &&
      byClient.every((row, j) => [...row].every(([i, value]) => (byClient[i].get(j) ?? value) === value));
    if (lead === 0 && !symmetric && !layout.tableau) {
      findings.notice(
        `${sheet.source}: each row was read as a ${sitesDown ? 'site' : 'client'}. To turn that round, put ${quote(sitesDown ? 'Client' : 'Site')} in the corner cell.`,
      );
    }
  }
  if (ends.shared && holds === 'distance') completeMileageChart(table, byClient);
  return sparseTable(holds, byClient);
}

function whatItHolds({ layout, options, sheet, findings }: Table): PairTable['holds'] {
  const isMatrix = layout.kind === 'matrix';
  const above = sheet.rows.filter((row) => row.number < layout.header.number).map(firstText);
  const wording = isMatrix
    ? [sheet.title, ...above, cellText(layout.header.cells[layout.columns.name ?? 0])].join(' ')
    : cellText(layout.header.cells[layout.columns.cost ?? -1]);
  const saysCost = isMatrix
    ? /cost/i.test(wording) && !/distance/i.test(wording)
    : layout.columns.cost !== undefined;
  const holds = options.pairs ?? (saysCost && !/\bper\b|unit|\//i.test(wording) ? 'cost' : 'distance');
  findings.offered.add('pairs');
  // With demands beside them, costs are as often per unit as not, and "total cost" may be only the study's aim.
  const isInDoubt =
    layout.tableau?.clients.columns.demand !== undefined &&
    (holds === 'cost' || /total/i.test(wording) || !SAYS_PER_UNIT.test(wording));
  if (isInDoubt && !options.pairs) {
    findings.fault(
      `${sheet.source}: say whether the matrix holds distances or unit costs, which demand multiplies, or each client's total cost.`,
      'pairs',
    );
  } else if (holds === 'cost' && !options.pairs && !/total/i.test(wording)) {
    findings.notice(
      `${sheet.source}: each cost was read as the total for the client, so demand does not multiply it. Say so if they are per unit.`,
      'pairs',
    );
  }
  return holds;
}

/** Between the places of one list, people give each distance once, and leave out that a place is at 0 from itself. */
function completeMileageChart({ findings, sheet }: Table, byClient: Map<number, number>[]): void {
  const pairs = byClient.flatMap((row, j) =>
    [...row].filter(([i]) => i !== j).map(([i, value]) => ({ i, j, value })),
  );
  if (pairs.length > 0 && pairs.every(({ i, j }) => !byClient[i].has(j))) {
    for (const { i, j, value } of pairs) byClient[i].set(j, value);
    findings.notice(`${sheet.source} gives each distance one way only, so it was used both ways.`);
  }
  if (byClient.every((row, j) => !row.has(j))) {
    byClient.forEach((row, j) => row.set(j, 0));
    findings.notice(`${sheet.source} gives no distance from a place to itself, so that was taken as 0.`);
  }
}
