import { sparseTable } from '../study/pair-table.ts';
import type { PairTable } from '../study/types.ts';
import { quote } from '../text.ts';
import type { Findings } from './findings.ts';
import { HEADER_SEARCH_ROWS } from './recognise.ts';
import type { NameIndex } from './references.ts';
import { cellText, type Row, type Sheet } from './sheet.ts';
import type { Layout, Table } from './table.ts';

export interface Ends {
  sites: NameIndex;
  clients: NameIndex;
  clientCount: number;
}

/** A sheet whose header is mostly the names of sites or of clients, after one column for the other kind. */
export function recogniseMatrix(sheet: Sheet, ends: Ends): Layout | null {
  const filled = sheet.rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map(({ cells }) => cells.filter((cell) => cell !== '').length);
  // The header is the first full row, but for its corner; what comes before it is titles.
  const index = filled.findIndex((cells) => cells >= Math.max(...filled) - 1);
  const rows = sheet.rows.slice(index + 1);
  if (rows.length === 0) return null;
  const header = sheet.rows[index];
  const labels = rows.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell !== ''),
      ),
    Infinity,
  );
  const numeric = header.cells.flatMap((cell, column) => (column > labels && cell !== '' ? [column] : []));
  const layout: Layout = { kind: 'matrix', header, rows, columns: { name: labels }, numeric };
  return Math.max(fit(layout, ends.sites, ends.clients), fit(layout, ends.clients, ends.sites)) >= 0.5
    ? layout
    : null;
}

/** The lesser share of row labels and of column headings that are known names. */
function fit({ header, rows, columns, numeric }: Layout, down: NameIndex, across: NameIndex): number {
  const share = (texts: string[], names: NameIndex): number =>
    texts.filter((text) => names.find(text) !== undefined).length / (texts.length || 1);
  return Math.min(
    share(
      rows.map((row) => cellText(row.cells[columns.name ?? 0])),
      down,
    ),
    share(
      numeric.map((column) => cellText(header.cells[column])),
      across,
    ),
  );
}

export function readDistances(table: Table, ends: Ends, findings: Findings): PairTable {
  const byClient = Array.from({ length: ends.clientCount }, () => new Map<number, number>());
  const holds = table.has('cost') ? 'cost' : 'distance';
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

  const { layout } = table;
  if (layout.kind === 'distances') {
    for (const row of layout.rows) {
      const site = lookUp(row, table.column('site'), ends.sites);
      record(row, table.column(holds), site, lookUp(row, table.column('client'), ends.clients));
    }
    return sparseTable(holds, byClient);
  }

  const lead = fit(layout, ends.sites, ends.clients) - fit(layout, ends.clients, ends.sites);
  const corner = cellText(layout.header.cells[table.column('name')]);
  const sitesDown = lead === 0 ? !/^(client|customer)/i.test(corner) : lead > 0;
  if (lead === 0) {
    findings.notice(
      `${table.sheet.source}: each row was read as a ${sitesDown ? 'site' : 'client'}. To turn that round, put ${quote(sitesDown ? 'Client' : 'Site')} in the corner cell.`,
    );
  }
  const [down, across] = sitesDown ? [ends.sites, ends.clients] : [ends.clients, ends.sites];
  const headings = layout.numeric.map((column) => lookUp(layout.header, column, across));
  for (const row of layout.rows) {
    const label = lookUp(row, table.column('name'), down);
    if (
      table.sheet.separator &&
      row.cells.findLastIndex((cell) => cell !== '') >= layout.header.cells.length
    ) {
      findings.fault(`${table.sheet.source}, row ${row.number} has more cells than the header.`);
    }
    layout.numeric.forEach((column, k) => {
      if ((row.cells[column] ?? '') === '') return;
      record(row, column, sitesDown ? label : headings[k], sitesDown ? headings[k] : label);
    });
  }
  return sparseTable(holds, byClient);
}
