import { quote } from '../../text.ts';
import { cellText, type Row } from '../sheet.ts';
import { threePoints } from '../values/durations.ts';
import {
  parseNumber,
  splitQuantity,
  weighMarks,
  type DecimalMark,
  type MarkEvidence,
} from '../values/numbers.ts';
import type { Table } from './table.ts';

/** How each column writes its numbers. Decided once for the column, never for a cell; a matrix is one column. */
export class Conventions {
  private readonly marks = new Map<number, DecimalMark | null>();
  private readonly unitVerdicts = new Map<number, boolean>();
  private wholeEvidence: MarkEvidence | undefined;

  constructor(private readonly table: Table) {}

  /** Null after asking the planner. */
  markOf(column: number): DecimalMark | null {
    const key = this.keyOf(column);
    if (!this.marks.has(key)) this.marks.set(key, this.table.options.decimal ?? this.decideMark(column));
    return this.marks.get(key) ?? null;
  }

  /** True if the column has one unit throughout, which can then be dropped. False after reporting that it has not. */
  acceptsUnit(column: number, label: string): boolean {
    const key = this.keyOf(column);
    if (!this.unitVerdicts.has(key)) this.unitVerdicts.set(key, this.decideUnit(column, label));
    return this.unitVerdicts.get(key) === true;
  }

  private keyOf(column: number): number {
    return this.table.layout.kind === 'matrix' ? -1 : column;
  }

  private *cells(columns: readonly number[]): Generator<{ row: Row; column: number; text: string }> {
    for (const row of this.table.layout.rows) {
      for (const column of columns) {
        const text = row.cells[column];
        if (typeof text === 'string' && text !== '') yield { row, column, text };
      }
    }
  }

  private evidence(columns: readonly number[]): MarkEvidence {
    const texts = Array.from(this.cells(columns), ({ text }) => text);
    return weighMarks(
      this.table.layout.kind === 'jobs' ? texts.flatMap((text) => threePoints(text)?.points ?? text) : texts,
    );
  }

  private columnsOf(column: number): number[] {
    return this.keyOf(column) < 0 ? this.table.layout.numeric : [column];
  }

  /** From the column if it can tell, then from the table's other numbers. */
  private decideMark(column: number): DecimalMark | null {
    const { table } = this;
    const { doubtful, ...own } = this.evidence(this.columnsOf(column));
    if (own.point) return 'point';
    if (own.comma) return 'comma';
    if (!doubtful) return 'point';
    const hasComma = doubtful.includes(',');
    // Degrees never reach 1,000, so their mark is a decimal one.
    if (column === table.column('latitude') || column === table.column('longitude'))
      return hasComma ? 'comma' : 'point';
    const { point, comma } = (this.wholeEvidence ??= this.evidence(table.layout.numeric));
    if (!point !== !comma) return point ? 'point' : 'comma';
    // Where commas separate the fields, a point is a decimal point.
    if (table.sheet.separator === ',' && !hasComma && !comma) return 'point';
    const found = [...this.cells(this.columnsOf(column))].find(({ text }) =>
      text.normalize('NFKC').includes(doubtful),
    );
    const [small, large] = [parseNumber(doubtful, 'point'), parseNumber(doubtful, 'comma')].sort(
      (a, b) => a - b,
    );
    const message = `${quote(doubtful)} could mean ${small} or ${large}. Say which decimal mark the file uses.`;
    table.fault(found?.row ?? table.layout.header, found?.column ?? column, message, 'decimal');
    return null;
  }

  private decideUnit(wanted: number, label: string): boolean {
    const { table } = this;
    const quantities = [...this.cells(this.columnsOf(wanted))].flatMap((cell) => {
      const quantity = splitQuantity(cell.text);
      return quantity ? [{ ...cell, ...quantity }] : [];
    });
    const first = quantities.find(({ unit }) => unit !== '');
    if (!first) return true;
    const bareNumber = table.layout.rows.find(
      (row) => typeof row.cells[wanted] === 'number' && row.cells[wanted] !== 0,
    );
    // A currency sign is often written only once; any other word on some cells alone is not a unit.
    const isBare = ({ unit, digits }: typeof first): boolean =>
      unit === '' && (first.isMoney || Number(digits) === 0);
    const odd =
      quantities.find((quantity) => quantity.unit !== first.unit && !isBare(quantity))?.text ??
      (first.isMoney ? undefined : bareNumber && cellText(bareNumber.cells[wanted]));
    if (odd !== undefined) {
      table.fault(
        first.row,
        first.column,
        `${label} is ${quote(first.text)}, but the same column has ${quote(odd)}. Give all of it in one unit.`,
      );
    } else if (!first.isMoney)
      table.findings.notice(
        `${table.sheet.source}: ${label} is in ${quote(first.unit)}, and was not converted.`,
      );
    return odd === undefined;
  }
}
