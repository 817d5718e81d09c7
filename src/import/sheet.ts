/** A cell that holds something, but nothing usable: an error, a date, a formula that was never calculated. */
export interface UnusableCell {
  shown: string;
  problem: string;
  /** For a date, the days since 1970; for a length of time such as 1:30, that length in days. */
  date?: number;
  span?: number;
}

/** A workbook's number whose format shows other text, such as 7 shown as 007. */
export interface FormattedNumber {
  shown: string;
  value: number;
}

/** Text is trimmed, and an empty cell is the empty string. */
export type Cell = string | number | FormattedNumber | UnusableCell;

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  cells: Cell[];
  /** By column, the spaces before its text; absent if no cell has several. MS Project shows its outline so. */
  indents?: number[];
  /** For a column that was turned into a row: the row number of each cell. `number` is then the column's. */
  turned?: readonly number[];
}

/** A grid of cells from any kind of file, without its blank rows. */
export interface Sheet {
  /** The file and, in a workbook, the sheet: how messages name it. */
  source: string;
  file: string;
  /** The name of the sheet, or of the file if it has only one table. */
  title: string;
  /** The field separator of a text file. */
  separator: string | null;
  rows: Row[];
  /** True for one of several tables that were cut from a sheet. */
  isPart?: boolean;
}

/** Null for a blank row. */
export function toRow(number: number, raw: readonly Cell[], clean: (text: string) => string): Row | null {
  const cells = raw.map((cell) => (typeof cell === 'string' ? clean(cell) : cell));
  while (cells.at(-1) === '') cells.pop();
  if (cells.length === 0) return null;
  if (!raw.some((cell) => typeof cell === 'string' && cell.startsWith('  '))) return { number, cells };
  return { number, cells, indents: raw.map((cell) => (typeof cell === 'string' ? cell.search(/[^ ]/) : 0)) };
}

export function filledCells({ cells }: Row): number {
  return cells.reduce<number>((filled, cell) => filled + Number(cell !== ''), 0);
}

export function firstFilledColumn({ cells }: Row): number {
  return cells.findIndex((cell) => cell !== '');
}

export function firstText(row: Row): string {
  return cellText(row.cells[firstFilledColumn(row)]);
}

export function leftmostColumn(rows: readonly Row[]): number {
  return rows.reduce((least, row) => Math.min(least, firstFilledColumn(row)), Infinity);
}

export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

/** By column, whether any of these rows has something in it. */
export function filledColumns(rows: readonly Row[]): boolean[] {
  const filled: boolean[] = [];
  for (const { cells } of rows)
    for (let column = 0; column < cells.length; column++) filled[column] ||= cells[column] !== '';
  return filled;
}

export function cellText(cell: Cell | undefined): string {
  return cell === undefined ? '' : typeof cell === 'object' ? cell.shown : String(cell);
}

export function isUnusable(cell: Cell | undefined): cell is UnusableCell {
  return typeof cell === 'object' && 'problem' in cell;
}

/** An error value counts, also as a text file spells it, since it stands where a figure was meant. */
export function hasFigure(cell: Cell | undefined): boolean {
  return isUnusable(cell) || /\d|^#[A-Z/]+[!?]?$/.test(cellText(cell));
}

/** Drops what cannot be seen, so that two names that look the same are the same. */
export function cleanText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/[\u200b\u2060\ufeff\u200e\u200f]/g, '')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC')
    .trim();
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** Each column of these rows as a row. */
export function turn(rows: readonly Row[]): Row[] {
  const turned = rows.map(({ number }) => number);
  return Array.from({ length: widthOf(rows) }, (_, column) => ({
    number: column + 1,
    cells: rows.map(({ cells }) => cells[column] ?? ''),
    turned,
  }));
}

/** "row 7", or "column C" for one that was turned. */
export function lineName({ number, turned }: Row): string {
  return turned ? `column ${columnLetters(number - 1)}` : `row ${number}`;
}

export function cellName({ number, turned }: Row, column: number): string {
  return turned ? `${columnLetters(number - 1)}${turned[column]}` : `${columnLetters(column)}${number}`;
}
