/** Cuts a sheet that holds several tables into one sheet for each. */
import type { TableKind } from '../roles.ts';
import { filledColumns, firstText, toRow, type Row, type Sheet } from '../sheet.ts';
import { matrixTest, type MatrixTest } from './matrix-shape.ts';
import { hasRole, HEADER_SEARCH_ROWS, kindOf, readColumns, SAYS_CLIENTS, SAYS_SITES } from './recognise.ts';

/** Bounds the work on a sheet whose every other column is blank. */
const MOST_BLOCKS = 50;

export function splitSheets(sheets: readonly Sheet[]): Sheet[] {
  const isMatrix = matrixTest(sheets);
  const across = (part: Sheet): Sheet[] => splitAcross(part, isMatrix);
  return sheets.flatMap((sheet) => {
    // Twice across, since a wide table may stand below two that are side by side.
    const parts = across(sheet)
      .flatMap((part) => splitDown(part, isMatrix))
      .flatMap(across);
    if (parts.length < 2) return [sheet];
    return parts.map((part, k) => ({ ...part, source: `${sheet.source}, table ${k + 1}`, isPart: true }));
  });
}

/** Cuts where a table with other headings starts below a blank row. */
function splitDown(sheet: Sheet, isMatrix: MatrixTest): Sheet[] {
  const { rows } = sheet;
  const headers: { start: number; kind: TableKind }[] = [];
  for (let index = 0, start = 0; index < rows.length; index++) {
    if (index > 0 && rows[index].number > rows[index - 1].number + 1) start = index;
    if (index > start + 2 || !isWords(rows[index])) continue;
    const last = headers.at(-1);
    const before = last?.kind === 'matrix' ? () => rows.slice(last.start, start) : undefined;
    const kind = isMatrix(rows[index], rows.at(index + 1), before)
      ? 'matrix'
      : kindOf(readColumns(rows[index]), firstText(rows[start]));
    if (kind && (kind === 'matrix' || kind !== last?.kind) && start !== last?.start)
      headers.push({ start, kind });
  }
  if (headers.length < 2) return [sheet];
  return headers.map(({ start }, k) => ({
    ...sheet,
    title: firstText(rows[start]),
    rows: rows.slice(k === 0 ? 0 : start, headers.at(k + 1)?.start),
  }));
}

/** Cuts where another table starts after a blank column. */
function splitAcross(sheet: Sheet, isMatrix: MatrixTest): Sheet[] {
  const { rows } = sheet;
  const blocks = columnBlocks(rows);
  if (blocks.length < 2) return [sheet];
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const tables: { start: number; kind: TableKind }[] = [];
  blocks.forEach((start, k) => {
    const last = tables.at(-1);
    const before = last?.kind === 'matrix' ? () => withinColumns(top, last.start, start) : undefined;
    const kind = wholeKind(withinColumns(top, start, blocks.at(k + 1)), (row, below) =>
      isMatrix(row, below, before),
    );
    // Two lists of places may be halves of one. If not, their repeated columns are asked about.
    if (kind && (kind === 'jobs' || kind === 'matrix' || kind !== last?.kind)) tables.push({ start, kind });
  });
  if (tables.length < 2) return [sheet];
  return tables.map(({ start }, k) => {
    const own = withinColumns(rows, k === 0 ? 0 : start, tables.at(k + 1)?.start);
    return { ...sheet, title: firstText(own[0]), rows: own };
  });
}

/** Where each run of columns that hold something starts. */
function columnBlocks(rows: Row[]): number[] {
  const filled = filledColumns(rows);
  return filled
    .flatMap((holds, column) => (holds && !filled[column - 1] ? column : []))
    .slice(0, MOST_BLOCKS);
}

/** The other cells are emptied rather than removed, so that messages still give true addresses. */
function withinColumns(rows: Row[], start: number, end?: number): Row[] {
  return rows.flatMap((row) => {
    const kept = toRow(row.number, row.cells.slice(0, end).fill('', 0, start), (text) => text);
    return kept ? { ...row, cells: kept.cells } : [];
  });
}

/** Null unless these rows are a table by themselves: a blank column may be only a space within a wider one. */
function wholeKind(rows: Row[], isMatrix: MatrixTest): TableKind | null {
  for (const [index, row] of rows.entries()) {
    if (!isWords(row)) continue;
    if (isMatrix(row, rows.at(index + 1))) return 'matrix';
    const [columns, title] = [readColumns(row), firstText(rows[0])];
    const kind = kindOf(columns, title);
    if (!kind) continue;
    if (kind !== 'sites' && kind !== 'clients' && kind !== 'places') return kind;
    const signs = [
      hasRole(columns, 'latitude', 'x', 'coordinates', 'city'),
      hasRole(columns, 'fixed-cost', 'demand'),
      columns.some(({ subject }) => subject) || SAYS_SITES.test(title) || SAYS_CLIENTS.test(title),
    ];
    if (hasRole(columns, 'name', 'id', 'city') && signs.filter(Boolean).length >= 2) return kind;
  }
  return null;
}

function isWords({ cells }: Row): boolean {
  return cells.every((cell) => typeof cell === 'string' && !/^[\d.,-]+$/.test(cell));
}
