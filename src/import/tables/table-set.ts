import type { Findings } from '../findings.ts';
import { isMatrix, type TableKind } from '../roles.ts';
import { cellText, columnLetters, firstFilledColumn, type Sheet } from '../sheet.ts';
import type { ImportOptions, TablePreview } from '../types.ts';
import { layOut } from './body.ts';
import { Choices } from './choices.ts';
import { firstFullRow, recognise, rolesByColumn, type Header } from './recognise.ts';
import { Table, type Layout } from './table.ts';
import { findFrame } from './tableau-frame.ts';
import { layOutTableau } from './tableau.ts';

const PREVIEW_ROWS = 4;
const PREVIEW_COLUMNS = 40;

/** All the sheets of one import, and the tables that they have been recognised as. */
export class TableSet {
  readonly choices: Choices;
  private readonly tables = new Map<Sheet, Table>();
  private readonly passedOver = new Set<Sheet>();

  constructor(
    private readonly sheets: readonly Sheet[],
    readonly options: ImportOptions,
    readonly findings: Findings,
  ) {
    this.choices = new Choices(options);
  }

  /** The sheets that are no table, and that the planner has not said to ignore. */
  get unclaimed(): Sheet[] {
    return this.sheets.filter(
      (sheet) =>
        !this.tables.has(sheet) && !this.passedOver.has(sheet) && this.choices.kindOf(sheet) !== 'ignore',
    );
  }

  /** Recognises every table that has headings. */
  claimByHeadings(): void {
    const { choices } = this;
    const headers = new Map<Sheet, Header>();
    for (const sheet of this.unclaimed) {
      const forced = choices.kindOf(sheet) as TableKind | undefined;
      const header = isMatrix(forced) ? null : recognise(sheet, choices, forced);
      if (header) headers.set(sheet, header);
    }
    const lists = [...headers].filter(
      ([, { kind }]) => kind === 'clients' || kind === 'sites' || kind === 'places',
    );
    for (const sheet of this.unclaimed) {
      const isAlone = lists.every(([other]) => other === sheet);
      if (this.claimTableau(sheet, isAlone)) headers.delete(sheet);
    }
    // Of two lists of places and no sites, the one without demands is the sites.
    const bare = lists.filter(
      ([sheet, { columns }]) => columns.demand === undefined && !choices.kindOf(sheet),
    );
    if (lists.length === 2 && bare.length === 1 && lists.every(([, { kind }]) => kind === 'clients')) {
      headers.set(bare[0][0], recognise(bare[0][0], choices, 'sites') as Header);
    }
    for (const [sheet, header] of headers) this.claim(sheet, layOut(sheet, header, this.findings));
  }

  /** Beside lists of places such a matrix more likely holds shipments, so it then needs the planner's word. */
  private claimTableau(sheet: Sheet, isAlone: boolean): boolean {
    const chosen = this.choices.kindOf(sheet);
    const forced = chosen === 'tableau';
    if (!forced && (chosen || !isAlone)) return false;
    const frame = findFrame(sheet, forced);
    if (frame) this.claim(sheet, layOutTableau(sheet, frame, this.choices, this.findings));
    else if (forced)
      this.findings.fault(
        `${sheet.source} has no column of Demand, Fixed cost or Capacity beside its matrix, or spans too many cells.`,
        'tables',
      );
    return frame !== null;
  }

  claim(sheet: Sheet, layout: Layout): void {
    this.tables.set(sheet, new Table(sheet, layout, this.options, this.findings));
  }

  passOver(sheet: Sheet, reason: string): void {
    this.passedOver.add(sheet);
    this.findings.notice(`${sheet.source} was not used: ${reason}`, 'tables');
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
      this.findings.fault(
        `${first} and ${second} both look like the table of ${contents}. Say what each is, or leave one out.`,
        'tables',
      );
    if (found[0].layout.rows.length === 0 && !kinds.includes('settings'))
      this.findings.fault(`${first} has a header but no ${contents}.`);
    return found[0];
  }

  previews(): TablePreview[] {
    return this.sheets.map((sheet) => {
      const layout = this.tables.get(sheet)?.layout;
      const top = firstFullRow(sheet);
      const rows = layout?.rows ?? sheet.rows.slice(top + 1);
      const roles = new Map(
        [...rolesByColumn(layout?.columns ?? {}), ...(layout?.continuing ?? [])].filter(
          ([, role]) => !layout?.contested?.includes(role),
        ),
      );
      const header = layout?.header ?? sheet.rows[top];
      const firstRows = [...rows.slice(0, PREVIEW_ROWS), ...(layout?.tableau?.edgeRows ?? [])];
      const first = Math.min(...roles.keys(), ...[header, ...firstRows].map(firstFilledColumn));
      const end = Math.max(first + PREVIEW_COLUMNS, ...[...roles.keys()].map((column) => column + 1));
      const columns = header.cells.slice(first, end).map((cell, k) => ({
        letter: columnLetters(first + k),
        header: cellText(cell),
        role: roles.get(first + k) ?? null,
      }));
      return {
        source: sheet.source,
        kind: layout?.kind ?? null,
        columns,
        firstRows: firstRows.map(({ cells }) => columns.map((_, k) => cellText(cells[first + k]))),
        rowCount: rows.length,
      };
    });
  }
}
