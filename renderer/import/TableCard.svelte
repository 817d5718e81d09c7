<script lang="ts">
  import type { TableKind, TablePreview } from '../../src/import/types.ts';
  import { count } from '../../src/text.ts';

  const { table }: { table: TablePreview } = $props();

  const KIND_NAMES: Record<TableKind, string> = {
    sites: 'Sites',
    clients: 'Clients',
    places: 'Sites and clients',
    distances: 'Distances',
    matrix: 'Distance matrix',
    jobs: 'Jobs',
    settings: 'Settings',
  };
</script>

<section>
  <header>
    <h3>{table.kind ? KIND_NAMES[table.kind] : 'Not used'}</h3>
    <span class="muted clipped">{table.source} · {count(table.rowCount, 'row')}</span>
  </header>
  {#if table.kind}
    <table>
      <thead>
        <tr>
          {#each table.columns as { header, role }, column (column)}
            <th class="clipped" class:muted={!role}>
              {header}
              {#if role !== header}<span class:used={role}>{role ?? 'not used'}</span>{/if}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each table.firstRows as row, index (index)}
          <tr>
            {#each row as cell, column (column)}<td class="clipped" class:muted={!table.columns[column].role}>
                {cell}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</section>

<style>
  header {
    display: flex;
    gap: 8px;
  }
  h3 {
    flex: none;
  }
  table {
    width: 100%;
    margin-top: 6px;
    border: 1px solid var(--line);
    border-collapse: collapse;
    font-size: var(--small);
    table-layout: fixed;
  }
  th,
  td {
    padding: 3px 8px;
    text-align: left;
  }
  th {
    background: var(--ground);
    font-weight: 600;
    vertical-align: top;
  }
  th span {
    display: block;
    font-weight: 400;
  }
  .used {
    color: var(--accent);
  }
</style>
