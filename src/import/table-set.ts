import { labelOf, type Role } from './columns.ts';
import type { Findings } from './findings.ts';
import { cellText, type Sheet } from './sheet.ts';
import { Table, type Layout } from './table.ts';
import type { ImportOptions, TableKind, TablePreview } from './types.ts';

const PREVIEW_ROWS = 4;
const PREVIEW_COLUMNS = 12;

/** All the sheets of one import, and the tables that they have been recognised as. */
export class TableSet {
  private readonly tables = new Map<Sheet, Table>();

  constructor(
    private readonly sheets: readonly Sheet[],
    readonly options: ImportOptions,
    readonly findings: Findings,
  ) {}

  get unclaimed(): Sheet[] {
    return this.sheets.filter((sheet) => !this.tables.has(sheet));
  }

  /** Tries a recogniser on each sheet that is not yet a table. */
  claim(recognise: (sheet: Sheet) => Layout | null): void {
    for (const sheet of this.unclaimed) {
      const layout = recognise(sheet);
      if (layout) this.tables.set(sheet, new Table(sheet, layout, this.options, this.findings));
    }
  }

  ofKind(...kinds: TableKind[]): Table[] {
    return [...this.tables.values()].filter((table) => kinds.includes(table.layout.kind));
  }

  /** The one table of these kinds, if any. Two are a fault, since choosing either would be a guess. */
  single(contents: string, ...kinds: TableKind[]): Table | null {
    const found = this.ofKind(...kinds);
    if (found.length === 0) return null;
    const [first, second] = found.map(({ sheet }) => sheet.source);
    if (second)
      this.findings.fault(`${first} and ${second} both look like the table of ${contents}. Leave one out.`);
    if (found[0].layout.rows.length === 0 && !kinds.includes('settings')) {
      this.findings.fault(`${first} has a header but no ${contents}.`);
    }
    return found[0];
  }

  previews(): TablePreview[] {
    return this.sheets.map((sheet) => {
      const layout = this.tables.get(sheet)?.layout;
      const rows = layout?.rows ?? sheet.rows.slice(1);
      const roles = new Map<number, string>(layout?.numeric.map((column) => [column, 'Distance']));
      for (const [role, column] of Object.entries(layout?.columns ?? {}))
        roles.set(column, labelOf(role as Role));
      const columns = (layout?.header ?? sheet.rows[0]).cells
        .slice(0, PREVIEW_COLUMNS)
        .map((cell, column) => ({ header: cellText(cell), role: roles.get(column) ?? null }));
      return {
        source: sheet.source,
        kind: layout?.kind ?? null,
        columns,
        firstRows: rows
          .slice(0, PREVIEW_ROWS)
          .map(({ cells }) => columns.map((_, column) => cellText(cells[column]))),
        rowCount: rows.length,
      };
    });
  }
}
