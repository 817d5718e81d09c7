<script lang="ts">
  import {
    isMatrix,
    KIND_LABELS,
    ROLE_LABELS,
    ROLES_OF,
    TABLE_KINDS,
    type Role,
    type TableKind,
  } from '../../src/import/roles.ts';
  import type { TablePreview } from '../../src/import/types.ts';
  import { count } from '../../src/text.ts';
  import type { ImportDraft } from '../state/import-draft.svelte.ts';

  const { draft, table }: { draft: ImportDraft; table: TablePreview } = $props();

  const roles = $derived(table.kind ? ROLES_OF[table.kind] : []);
  const isUsed = (column: number): boolean => isMatrix(table.kind) || table.columns[column].role !== null;
</script>

<section aria-label={table.source}>
  <header>
    <select
      aria-label="What {table.source} holds"
      value={table.kind ?? 'ignore'}
      onchange={(event) => draft.chooseKind(table.source, event.currentTarget.value as TableKind)}
    >
      {#each TABLE_KINDS as kind (kind)}<option value={kind}>{KIND_LABELS[kind]}</option>{/each}
      <option value="ignore">Not used</option>
    </select>
    <h3 class="clipped">{table.source}</h3>
    <span class="muted">{count(table.rowCount, 'row')}</span>
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="scroller" tabindex="0">
    <table>
      <thead>
        {#if roles.length > 0}
          <tr>
            {#each table.columns as { letter, header, role } (letter)}
              <td class="role">
                <select
                  class:used={role}
                  aria-label="Role of {header || `column ${letter}`}"
                  value={role ?? 'ignore'}
                  onchange={(event) =>
                    draft.chooseRole(table.source, letter, event.currentTarget.value as Role)}
                >
                  <option value="ignore">Not used</option>
                  {#each roles as choice (choice)}<option value={choice}>{ROLE_LABELS[choice]}</option>{/each}
                </select>
              </td>
            {/each}
          </tr>
        {/if}
        <tr>
          {#each table.columns as { letter, header }, column (letter)}<th
              class="clipped"
              class:muted={!isUsed(column)}
              title={header}
            >
              {header}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each table.firstRows as row, index (index)}
          <tr>
            {#each row as cell, column (column)}<td class="clipped" class:muted={!isUsed(column)}>
                {cell}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</section>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 10px;
    white-space: nowrap;
  }
  header select {
    font-weight: 600;
  }
  h3 {
    font-weight: 500;
  }
  .scroller {
    margin-top: 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow-x: auto;
  }
  table {
    border-collapse: collapse;
    min-width: 100%;
    font-size: var(--small);
  }
  th,
  td {
    max-width: 200px;
    padding: 3px 8px;
    text-align: left;
  }
  thead {
    background: var(--ground);
  }
  th {
    font-weight: 600;
  }
  .role {
    padding: 5px 4px 0;
  }
  .role select {
    height: 24px;
    padding: 0 2px;
    color: var(--muted);
  }
  .role .used {
    border-color: transparent;
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }
</style>
