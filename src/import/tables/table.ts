import { LARGEST_NUMBER } from '../../study/types.ts';
import { formatNumber, quote } from '../../text.ts';
import type { Findings } from '../findings.ts';
import { ROLE_LABELS, type Role, type TableKind } from '../roles.ts';
import { cellName, cellText, isUnusable, type Row, type Sheet } from '../sheet.ts';
import type { ImportOptions } from '../types.ts';
import { parseNumber, splitQuantity } from '../values/numbers.ts';
import type { OtherColumns } from './columns.ts';
import { Conventions } from './conventions.ts';
import type { Header } from './recognise.ts';
import type { Tableau } from './tableau.ts';

export interface Layout extends Omit<Header, 'index' | 'ignored'>, Partial<OtherColumns> {
  kind: TableKind;
  header: Row;
  rows: Row[];
  /** The columns that hold numbers. */
  numeric: number[];
  /** By column: the unit that its heading gives. */
  units: string[];
  tableau?: Tableau;
}

export interface NumberRule {
  /** What an empty cell means. Without it, an empty cell is a fault. */
  blank?: number;
  least?: number;
  most?: number;
  /** The option that can supply a missing value. */
  option?: keyof ImportOptions;
}

/** A recognised table. It reads its cells as text and numbers, and reports each that fails by its address. */
export class Table {
  readonly conventions = new Conventions(this);

  constructor(
    readonly sheet: Sheet,
    readonly layout: Layout,
    readonly options: ImportOptions,
    readonly findings: Findings,
  ) {}

  has(role: Role): boolean {
    return this.layout.columns[role] !== undefined;
  }

  column(role: Role): number {
    return this.layout.columns[role] ?? -1;
  }

  /** Every column with this role: links may take several. */
  columns(role: Role): number[] {
    const continuing = [...(this.layout.continuing ?? [])].filter(([, its]) => its === role);
    return this.has(role) ? [this.column(role), ...continuing.map(([column]) => column)] : [];
  }

  /** The same table with only some of its rows. */
  withRows(rows: Row[]): Table {
    return this.withLayout({ ...this.layout, rows });
  }

  withLayout(layout: Layout): Table {
    return new Table(this.sheet, layout, this.options, this.findings);
  }

  address(row: Row, column: number): string {
    return `${this.sheet.source}, cell ${cellName(row, column)}`;
  }

  /** Returns NaN, which stands for the value that could not be read. */
  fault(row: Row, column: number, message: string | (() => string), option?: keyof ImportOptions): number {
    this.findings.fault(
      () => `${this.address(row, column)}: ${typeof message === 'string' ? message : message()}`,
      option,
    );
    return NaN;
  }

  /** One notice for all these rows, by the first of them. */
  noticeRows(rows: readonly Row[], column: number, message: string): void {
    const others = rows.length > 1 ? ` and ${formatNumber(rows.length - 1)} more` : '';
    if (rows.length > 0) this.findings.notice(`${this.address(rows[0], column)}${others}: ${message}`);
  }

  /** The cell's text, or null after reporting that it is unusable. */
  text(row: Row, column: number, label: string): string | null {
    const cell = row.cells[column];
    if (!isUnusable(cell)) return cellText(cell);
    this.fault(row, column, `${label} ${cell.problem}.`);
    return null;
  }

  /** A column's text as it shows, with no checks. */
  texts(role: Role): string[] {
    const column = this.column(role);
    return this.layout.rows.map((row) => cellText(row.cells[column]));
  }

  /** One number a row. An absent column is as good as blank. */
  numbers(role: Role, rule: NumberRule = {}): number[] {
    const column = this.column(role);
    const label = ROLE_LABELS[role];
    const { rows } = this.layout;
    if (column >= 0 && rule.blank !== undefined) {
      this.noticeRows(
        rows.filter((row) => cellText(row.cells[column]) === ''),
        column,
        `${label} is empty, and was taken as ${rule.blank}.`,
      );
    }
    return rows.map((row) => this.number(row, column, label, rule));
  }

  /** NaN after reporting a fault. */
  number(row: Row, column: number, label: string, rule: NumberRule = {}): number {
    const cell = row.cells[column] ?? '';
    if (cell === '')
      return (
        rule.blank ??
        this.fault(row, column, `${label} is empty. Fill it in, or delete the row.`, rule.option)
      );
    if (isUnusable(cell)) return this.fault(row, column, `${label} ${cell.problem}.`);
    if (typeof cell !== 'string')
      return this.inRange(row, column, label, typeof cell === 'number' ? cell : cell.value, rule);
    const quantity = splitQuantity(cell);
    if (quantity?.unit && !this.conventions.acceptsUnit(column, label)) return NaN;
    return this.inRange(row, column, label, this.digits(row, column, label, quantity?.digits ?? ''), rule);
  }

  /** Reads a number that is part of a cell, by the column's decimal mark. */
  digits(row: Row, column: number, label: string, digits: string): number {
    const mark = this.conventions.markOf(column);
    if (!mark) return NaN;
    const value = parseNumber(digits, mark);
    if (!Number.isNaN(value)) return value;
    const shown = quote(cellText(row.cells[column]));
    if (Number.isNaN(parseNumber(digits, mark === 'point' ? 'comma' : 'point'))) {
      return this.fault(row, column, `${label} must be a number, but is ${shown}.`);
    }
    return this.fault(
      row,
      column,
      `${label} is ${shown}, but the column is read with a decimal ${mark}. Write all its numbers one way.`,
    );
  }

  /** NaN passes through, having been reported already. */
  inRange(
    row: Row,
    column: number,
    label: string,
    value: number,
    { least = 0, most = LARGEST_NUMBER }: NumberRule = {},
  ): number {
    if (Number.isNaN(value) || (value >= least && value <= most)) return value + 0;
    const shown = cellText(row.cells[column]);
    if (value < 0 && least === 0)
      return this.fault(row, column, `${label} cannot be negative, but is ${shown}.`);
    const [low, high] = [least, most].map((limit) => (Math.abs(limit) > 1e6 ? limit.toExponential() : limit));
    return this.fault(row, column, `${label} must be between ${low} and ${high}, but is ${shown}.`);
  }
}
