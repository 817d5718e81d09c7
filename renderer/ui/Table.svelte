<!-- A short table, shown whole. Long ones are for DataGrid. -->
<script lang="ts">
  import { columnFormats } from '../../src/export/column-format.ts';
  import type { DataTable } from '../../src/export/tables.ts';

  interface Props {
    table: DataTable;
    chosen?: number;
    /** Makes the first cell of each row a button. */
    onchoose?: (row: number) => void;
  }
  const { table, chosen, onchoose }: Props = $props();
  const formats = $derived(columnFormats(table));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div tabindex="0" role="group" aria-label={table.title}>
  <table aria-label={table.title} class:dense={table.headings.length > 8}>
    <thead>
      <tr>
        {#each table.headings as heading, column (column)}
          <th scope="col" class:number={formats[column].numeric}>{heading}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as row, k (k)}
        <tr class:chosen={k === chosen}>
          {#each row as value, column (column)}
            <td class="clipped" class:number={formats[column].numeric}>
              {#if column === 0 && onchoose}<button onclick={() => onchoose(k)}>
                  {value}
                </button>{:else}{formats[column].show(value)}{/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    max-width: 300px;
    padding: 3px 8px;
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
  }
  th {
    color: var(--muted);
    font-size: var(--small);
    font-weight: 500;
  }
  th:not(.number) {
    text-align: left;
  }
  .dense {
    font-size: var(--small);
  }
  .dense :is(th, td) {
    padding: 3px 6px;
  }
  .chosen {
    background: var(--accent-soft);
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    cursor: pointer;
  }
</style>
