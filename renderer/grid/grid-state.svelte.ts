import type { DataTable, Value } from '../../src/export/tables.ts';
import type { CellEdit, CellFault } from '../../src/study/edit-cells.ts';
import { fold } from '../../src/text.ts';
import { fromClipboard, toClipboard } from './clipboard.ts';

/** `row` is of the table, whatever the order on screen. */
export interface Cell {
  row: number;
  column: number;
}

export interface GridSource {
  readonly table: DataTable;
  onselect?: (rows: number[]) => void;
  onedit?: (edits: CellEdit[]) => CellFault[];
}

const collator = new Intl.Collator(undefined, { numeric: true });
const compare = (a: Value, b: Value): number =>
  typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a ?? ''), String(b ?? ''));

/** A grid's order, filter, range of cells and rejected values. */
export class GridState {
  filter = $state('');
  sort = $state.raw<{ column: number; direction: 1 | -1 } | null>(null);
  /** The range runs from the cursor to the corner. */
  cursor = $state.raw<Cell | null>(null);
  corner = $state.raw<Cell | null>(null);
  /** By "row heading": what was typed but not taken. */
  faults = $state.raw<Record<string, CellFault | undefined>>({});

  /** The rows on screen, in order. */
  readonly view: number[] = $derived.by(() => {
    const { rows } = this.source.table;
    const { sort } = this;
    const wanted = this.filter.trim().toLowerCase();
    const folded = fold(wanted);
    const matches = (value: Value): boolean =>
      String(value ?? '')
        .toLowerCase()
        .includes(wanted) ||
      (typeof value === 'string' && folded !== '' && /[^ -~]/.test(value) && fold(value).includes(folded));
    const view = rows.flatMap((row, index) => (wanted === '' || row.some(matches) ? index : []));
    return sort
      ? view.sort((a, b) => sort.direction * compare(rows[a][sort.column], rows[b][sort.column]))
      : view;
  });

  /** In places on screen; null if the cursor's row is not shown. */
  readonly range = $derived.by(() => {
    const { cursor, view } = this;
    const at = cursor ? view.indexOf(cursor.row) : -1;
    if (!cursor || at < 0) return null;
    const corner = this.corner && view.includes(this.corner.row) ? this.corner : cursor;
    const to = view.indexOf(corner.row);
    const [left, right] = [cursor.column, corner.column].sort((a, b) => a - b);
    return { at, to, top: Math.min(at, to), bottom: Math.max(at, to), left, right };
  });

  constructor(private readonly source: GridSource) {}

  cycleSort(column: number): void {
    const { sort } = this;
    this.sort =
      sort?.column !== column
        ? { column, direction: 1 }
        : sort.direction === 1
          ? { column, direction: -1 }
          : null;
  }

  /** `place` is on screen. With `extend`, the range grows to there. */
  goTo(place: number, column: number, extend = false): void {
    const { view } = this;
    if (view.length === 0) return;
    const clamp = (value: number, length: number): number => Math.max(0, Math.min(length - 1, value));
    const cell = {
      row: view[clamp(place, view.length)],
      column: clamp(column, this.source.table.headings.length),
    };
    if (!extend || !this.range) this.cursor = cell;
    this.corner = cell;
    if (this.range) this.source.onselect?.(view.slice(this.range.top, this.range.bottom + 1));
  }

  /** Clears the range, unless it already covers these rows. */
  follow(rows: readonly number[]): void {
    if (this.cursor && rows.includes(this.cursor.row)) return;
    this.corner = this.cursor = rows.length === 1 ? { row: rows[0], column: this.cursor?.column ?? 0 } : null;
  }

  copy(): string | null {
    const { range, view } = this;
    return (
      range &&
      toClipboard(
        view
          .slice(range.top, range.bottom + 1)
          .map((row) => this.source.table.rows[row].slice(range.left, range.right + 1)),
      )
    );
  }

  /** One value fills the range; a block goes from its top left, and adds rows past the end. */
  paste(text: string): void {
    const { view } = this;
    const { headings, rows } = this.source.table;
    const { top, bottom, left, right } = this.range ?? {
      top: view.length,
      bottom: view.length,
      left: 0,
      right: 0,
    };
    let block = fromClipboard(text);
    if (block.length > 1 && block[0].every((cell, k) => cell === headings[left + k])) block = block.slice(1);
    if (block.flat().length <= 1) {
      const value = block.flat().at(0) ?? '';
      block = Array.from({ length: bottom - top + 1 }, () => new Array<string>(right - left + 1).fill(value));
    }
    this.apply(
      block.flatMap((cells, down) =>
        cells.slice(0, headings.length - left).map((cell, across) => ({
          row: view.at(top + down) ?? rows.length + top + down - view.length,
          heading: headings[left + across],
          text: cell,
        })),
      ),
    );
  }

  apply(edits: CellEdit[]): void {
    const kept = { ...this.faults };
    const faults = this.source.onedit?.(edits) ?? [];
    for (const { row, heading } of edits) delete kept[`${row} ${heading}`];
    for (const fault of faults) kept[`${fault.row} ${fault.heading}`] = fault;
    this.faults = kept;
  }
}
