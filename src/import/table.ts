import { LARGEST_NUMBER } from '../study/types.ts';
import { formatNumber, quote } from '../text.ts';
import { labelOf, type Role } from './columns.ts';
import type { Findings } from './findings.ts';
import { parseNumber, weighMarks, type DecimalMark, type MarkEvidence } from './numbers.ts';
import { cellText, columnLetters, isUnusable, type Row, type Sheet } from './sheet.ts';
import type { ImportOptions, TableKind } from './types.ts';

export interface Layout {
  kind: TableKind;
  header: Row;
  rows: Row[];
  columns: Partial<Record<Role, number>>;
  /** The columns that hold numbers. */
  numeric: number[];
}

export interface NumberRule {
  /** What an empty cell means. Without it, an empty cell is a fault. */
  blank?: number;
  least?: number;
  most?: number;
  /** The option that can supply a missing value. */
  option?: keyof ImportOptions;
}

/** A recognised table. It reads its cells as names and numbers, and reports each that fails by its address. */
export class Table {
  private readonly marks = new Map<number, DecimalMark | null>();
  private wholeEvidence: MarkEvidence | undefined;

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

  address(row: Row, column: number): string {
    return `${this.sheet.source}, cell ${columnLetters(column)}${row.number}`;
  }

  fault(row: Row, column: number, message: string | (() => string), option?: keyof ImportOptions): void {
    this.findings.fault(
      () => `${this.address(row, column)}: ${typeof message === 'string' ? message : message()}`,
      option,
    );
  }

  /** The cell's text, or null after reporting that it is unusable. */
  text(row: Row, column: number, label: string): string | null {
    const cell = row.cells[column];
    if (!isUnusable(cell)) return cellText(cell);
    this.fault(row, column, `${label} ${cell.problem}.`);
    return null;
  }

  /** The rows' names, each of which must be present and unlike the others. */
  names(): string[] {
    const column = this.column('name');
    const firstRow = new Map<string, number>();
    return this.layout.rows.map((row) => {
      const name = this.text(row, column, 'the name');
      if (name === '') this.fault(row, column, 'the name is empty. Fill it in, or delete the row.');
      else if (name !== null && firstRow.has(name)) {
        this.fault(
          row,
          column,
          `${quote(name)} is also the name in row ${firstRow.get(name)}. Rename one of them.`,
        );
      } else if (name !== null) firstRow.set(name, row.number);
      return name ?? '';
    });
  }

  /** One number a row. An absent column is as good as blank. */
  numbers(role: Role, rule: NumberRule = {}): number[] {
    const column = this.column(role);
    const label = labelOf(role);
    const { rows } = this.layout;
    const blanks = column < 0 ? [] : rows.filter((row) => cellText(row.cells[column]) === '');
    if (blanks.length > 0 && rule.blank !== undefined && rule.blank > 0) {
      const others = blanks.length > 1 ? ` and ${formatNumber(blanks.length - 1)} more` : '';
      this.findings.notice(
        `${this.address(blanks[0], column)}${others}: ${label} is empty, and was taken as ${rule.blank}.`,
      );
    }
    return rows.map((row) => this.number(row, column, label, rule));
  }

  /** NaN after reporting a fault. */
  number(row: Row, column: number, label: string, rule: NumberRule = {}): number {
    const { blank, least = 0, most = LARGEST_NUMBER } = rule;
    const cell = row.cells[column] ?? '';
    const fail = (problem: string, option?: keyof ImportOptions): number => {
      this.fault(row, column, `${label} ${problem}.`, option);
      return NaN;
    };
    if (cell === '') return blank ?? fail('is empty. Fill it in, or delete the row', rule.option);
    if (isUnusable(cell)) return fail(cell.problem);
    let value: number;
    if (typeof cell === 'string') {
      const mark = this.markOf(column);
      if (!mark) return NaN;
      value = /^\d+$/.test(cell) ? Number(cell) : parseNumber(cell, mark);
      if (Number.isNaN(value)) {
        const other = mark === 'point' ? 'comma' : 'point';
        const mixed = !Number.isNaN(parseNumber(cell, other));
        return fail(
          mixed
            ? `is ${quote(cell)}, but the column is read with a decimal ${mark}`
            : `must be a number, but is ${quote(cell)}`,
        );
      }
    } else value = typeof cell === 'number' ? cell : cell.value;
    if (value >= least && value <= most) return value + 0;
    if (value < 0 && least === 0) return fail(`cannot be negative, but is ${cellText(cell)}`);
    const [low, high] = [least, most].map((limit) => (Math.abs(limit) > 1e6 ? limit.toExponential() : limit));
    return fail(`must be between ${low} and ${high}, but is ${cellText(cell)}`);
  }

  private markOf(column: number): DecimalMark | null {
    if (!this.marks.has(column)) this.marks.set(column, this.options.decimal ?? this.decideMark(column));
    return this.marks.get(column) ?? null;
  }

  /** From the column if it can tell, then from the table's other numbers; null after asking the planner. */
  private decideMark(column: number): DecimalMark | null {
    const own = weighMarks(this.texts([column]));
    if (own.point) return 'point';
    if (own.comma) return 'comma';
    if (!own.doubtful) return 'point';
    const { point, comma } = (this.wholeEvidence ??= weighMarks(this.texts(this.layout.numeric)));
    if (!point !== !comma) return point ? 'point' : 'comma';
    // Where commas separate the fields, a point is a decimal point. So it is in degrees, which never reach 1,000.
    const inDegrees = column === this.column('latitude') || column === this.column('longitude');
    const hasComma = own.doubtful.includes(',');
    if (inDegrees) return hasComma ? 'comma' : 'point';
    if (this.sheet.separator === ',' && !hasComma && !comma) return 'point';
    const row = this.layout.rows.find(({ cells }) => cells[column] === own.doubtful) as Row;
    const [small, large] = [parseNumber(own.doubtful, 'point'), parseNumber(own.doubtful, 'comma')].sort(
      (a, b) => a - b,
    );
    this.fault(
      row,
      column,
      `${quote(own.doubtful)} could mean ${small} or ${large}. Say which decimal mark the file uses.`,
      'decimal',
    );
    return null;
  }

  private *texts(columns: readonly number[]): Generator<string> {
    for (const { cells } of this.layout.rows) {
      for (const column of columns) {
        const cell = cells[column];
        if (typeof cell === 'string') yield cell;
      }
    }
  }
}
