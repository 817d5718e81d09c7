<script lang="ts">
  import type { DataTable } from '../../src/export/tables.ts';
  import { columnFormats } from '../../src/export/column-format.ts';
  import VirtualRows from './VirtualRows.svelte';

  const {
    table,
    selected,
    onselect,
  }: { table: DataTable; selected?: number; onselect?: (row: number) => void } = $props();

  const formats = $derived(columnFormats(table));
  const columns = $derived(
    formats
      .map(({ numeric }, k) =>
        numeric ? 'minmax(60px, 140px)' : `minmax(90px, ${k === formats.length - 1 ? '1fr' : '220px'})`,
      )
      .join(' '),
  );
</script>

<VirtualRows label={table.title} count={table.rows.length} {columns} {selected} {onselect}>
  {#snippet header()}
    {#each table.headings as heading, column (column)}
      <span role="columnheader" class="clipped" class:number={formats[column].numeric}>{heading}</span>
    {/each}
  {/snippet}
  {#snippet row(index)}
    {#each table.rows[index] as value, column (column)}
      <span
        role="gridcell"
        class="clipped"
        class:number={formats[column].numeric}
        title={String(value ?? '')}
      >
        {formats[column].show(value)}
      </span>
    {/each}
  {/snippet}
</VirtualRows>
