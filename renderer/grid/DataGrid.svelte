<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { tick, untrack } from 'svelte';
  import { columnFormats } from '../../src/export/column-format.ts';
  import type { DataTable } from '../../src/export/tables.ts';
  import { count, formatNumber } from '../../src/text.ts';
  import { followDrag, numberAt } from '../ui/pointer.ts';
  import VirtualRows from '../ui/VirtualRows.svelte';
  import { plainText } from './clipboard.ts';
  import { GridState, type GridSource } from './grid-state.svelte.ts';

  interface Props extends Omit<GridSource, 'table'> {
    table: DataTable;
    selected?: readonly number[];
    onadd?: () => void;
    onremove?: () => void;
  }
  const props: Props = $props();
  const { table, selected = [], onedit, onadd, onremove } = $derived(props);
  // svelte-ignore state_referenced_locally (it reads the properties afresh each time)
  const grid = new GridState(props);

  const STEPS: Record<string, [number, number] | undefined> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-10, 0],
    PageDown: [10, 0],
    Home: [0, -99],
    End: [0, 99],
  };

  let frame: HTMLElement;
  /** What the open editor starts with. */
  let typing = $state<{ text: string; all: boolean } | null>(null);
  const formats = $derived(columnFormats(table));
  const columns = $derived(
    formats
      .map(({ numeric }, k) =>
        numeric
          ? 'minmax(70px, 150px)'
          : k === formats.length - 1
            ? 'minmax(120px, 1fr)'
            : 'minmax(90px, 230px)',
      )
      .join(' '),
  );
  const chosen = $derived(new Set(selected));
  const rowCount = $derived(table.rows.length);
  const range = $derived(grid.range);
  const faults = $derived(Object.values(grid.faults));
  const faultAt = (row: number, column: number): (typeof faults)[number] =>
    grid.faults[`${row} ${table.headings[column]}`];
  const fault = $derived((grid.cursor && faultAt(grid.cursor.row, grid.cursor.column)) ?? faults.at(0));

  $effect(() => {
    const rows = selected;
    if (props.onselect) untrack(() => grid.follow(rows));
  });

  // Rejected values are kept by row number, which means nothing once rows have gone.
  let lastCount = 0;
  $effect(() => {
    if (rowCount < lastCount) grid.faults = {};
    lastCount = rowCount;
  });

  const focusGrid = (): void => frame.querySelector<HTMLElement>('[role=grid]')?.focus();
  const hasFocus = (): boolean => frame.querySelector('[role=grid]') === document.activeElement;

  function edit(first?: string): void {
    const { cursor } = grid;
    if (!onedit || !cursor || !range) return;
    typing = {
      text:
        first ?? faultAt(cursor.row, cursor.column)?.text ?? plainText(table.rows[cursor.row][cursor.column]),
      all: first === undefined,
    };
  }

  function commit(text: string): void {
    const { cursor } = grid;
    if (!typing || !cursor) return;
    typing = null;
    grid.apply([{ row: cursor.row, heading: table.headings[cursor.column], text }]);
  }

  function editorKey(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (!['Enter', 'Tab', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    const [place, column] = [range?.at ?? 0, grid.cursor?.column ?? 0];
    if (event.key === 'Escape') typing = null;
    else commit(event.currentTarget.value);
    if (event.key === 'Tab') grid.goTo(range?.at ?? place, column + (event.shiftKey ? -1 : 1));
    if (event.key === 'Enter' && !faultAt(grid.cursor?.row ?? -1, column)) grid.goTo(place + 1, column);
    focusGrid();
  }

  function gridKey(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const { key, shiftKey } = event;
    const control = event.ctrlKey || event.metaKey;
    const step = STEPS[key];
    if (step) {
      const reach = control ? grid.view.length + 99 : 1;
      const from = shiftKey ? grid.corner : grid.cursor;
      grid.goTo(
        range ? (shiftKey ? range.to : range.at) + reach * step[0] : 0,
        (from?.column ?? 0) + reach * step[1],
        shiftKey,
      );
    } else if (control && key === 'a') {
      grid.goTo(0, 0);
      grid.goTo(Infinity, Infinity, true);
    } else if (control) return;
    else if (key === 'Enter' || key === 'F2') edit();
    else if (key === 'Escape') grid.faults = {};
    else if ((key === 'Delete' || key === 'Backspace') && range && onedit) grid.paste('');
    else if (key.length === 1 && !event.altKey) edit(key);
    else return;
    event.preventDefault();
  }

  function press(event: PointerEvent): void {
    const reach = (at: PointerEvent, extend: boolean): void => {
      const [place, column] = [numberAt(at, 'row'), numberAt(at, 'column')];
      if (place >= 0 && column >= 0) grid.goTo(place, column, extend);
    };
    if (event.button !== 0 || event.target instanceof HTMLInputElement) return;
    // The open editor belongs to the cell that the cursor is about to leave.
    frame.querySelector<HTMLInputElement>('.editor')?.blur();
    reach(event, event.shiftKey);
    followDrag((moved) => reach(moved, true));
  }

  function copy(event: ClipboardEvent): void {
    const text = hasFocus() ? grid.copy() : null;
    if (text === null) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
  }

  function paste(event: ClipboardEvent): void {
    if (!hasFocus() || !onedit) return;
    event.preventDefault();
    grid.paste(event.clipboardData?.getData('text/plain') ?? '');
  }

  async function add(): Promise<void> {
    grid.filter = '';
    onadd?.();
    await tick();
    grid.goTo(grid.view.indexOf(rowCount - 1), 0);
    focusGrid();
  }
</script>

<svelte:document oncopy={copy} onpaste={paste} />

<div class="frame" bind:this={frame}>
  <div class="bar">
    <input type="search" aria-label="Filter {table.title}" placeholder="Filter" bind:value={grid.filter} />
    {#if onadd}<button class="button quiet icon" aria-label="Add a row" title="Add a row" onclick={add}>
        <Plus size={15} />
      </button>{/if}
    {#if onremove}
      <button
        class="button quiet icon"
        aria-label="Delete the selected rows"
        title="Delete the selected rows"
        disabled={selected.length === 0}
        onclick={onremove}
      >
        <Trash size={15} />
      </button>
    {/if}
  </div>
  <VirtualRows
    label={table.title}
    count={grid.view.length}
    {columns}
    isSelected={(place) => chosen.has(grid.view[place])}
    reveal={range?.to}
    aria-readonly={!onedit}
    aria-multiselectable="true"
    onkeydown={gridKey}
    onpointerdown={press}
    ondblclick={(event) => numberAt(event, 'row') >= 0 && !typing && edit()}
  >
    {#snippet header()}
      {#each table.headings as heading, column (column)}
        {@const direction = grid.sort?.column === column ? grid.sort.direction : 0}
        <span
          role="columnheader"
          aria-sort={direction === 0 ? undefined : direction > 0 ? 'ascending' : 'descending'}
        >
          <button class:right={formats[column].numeric} onclick={() => grid.cycleSort(column)}>
            <span class="clipped">{heading}</span>
            {#if direction > 0}<ArrowUp size={12} />{:else if direction < 0}<ArrowDown size={12} />{/if}
          </button>
        </span>
      {/each}
    {/snippet}
    {#snippet row(place)}
      {@const row = grid.view[place]}
      {#each table.rows[row] ?? [] as value, column (column)}
        {@const isCursor = range?.at === place && grid.cursor?.column === column}
        {@const rejected = faultAt(row, column)}
        <span
          role="gridcell"
          class="clipped"
          data-column={column}
          class:number={formats[column].numeric}
          class:cursor={isCursor}
          class:inside={range &&
            place >= range.top &&
            place <= range.bottom &&
            column >= range.left &&
            column <= range.right}
          aria-invalid={rejected && true}
          title={rejected?.message ?? String(value ?? '')}
        >
          {#if isCursor && typing}
            {@const { text, all } = typing}
            <input
              class="editor"
              aria-label={table.headings[column]}
              value={text}
              onkeydown={editorKey}
              onblur={(event) => commit(event.currentTarget.value)}
              {@attach (input) => {
                input.focus();
                if (all) input.select();
              }}
            />
          {:else}{rejected ? rejected.text || '(empty)' : formats[column].show(value)}{/if}
        </span>
      {/each}
    {/snippet}
  </VirtualRows>
  {#if fault}
    <p class="status fault" role="alert">
      {fault.message} The old value stays{faults.length > 1
        ? `, here and in ${count(faults.length - 1, 'other cell')}`
        : ''}; Escape shows it again.
    </p>
  {:else if grid.view.length < rowCount}
    <p class="status muted">{formatNumber(grid.view.length)} of {count(rowCount, 'row')}</p>
  {:else if rowCount === 0 && onadd}
    <p class="empty muted">Add a row with +, or click here and paste cells from a spreadsheet.</p>
  {/if}
</div>

<style>
  .frame {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
  .bar {
    position: absolute;
    top: -33px;
    right: 6px;
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .bar input {
    width: 130px;
    height: 26px;
    margin-right: 4px;
  }
  [role='columnheader'] button {
    display: flex;
    align-items: center;
    gap: 3px;
    width: 100%;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  .right {
    justify-content: end;
  }
  [role='gridcell'] {
    position: relative;
    height: 100%;
    line-height: var(--row-height);
  }
  .inside:not(.cursor) {
    background: color-mix(in srgb, var(--accent) 12%, transparent);
  }
  .cursor {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  [aria-invalid='true'] {
    background: var(--bad-soft);
    color: var(--bad);
    box-shadow: inset 0 0 0 1.5px var(--bad);
  }
  input.editor.editor {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: 0 7px;
    border-radius: 0;
    color: var(--text);
    text-align: inherit;
  }
  .status {
    padding: 3px 16px;
    border-top: 1px solid var(--line);
    font-size: var(--small);
  }
  .fault {
    background: var(--bad-soft);
  }
  .empty {
    position: absolute;
    top: 40px;
    left: 16px;
    pointer-events: none;
  }
</style>
