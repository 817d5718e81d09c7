<script lang="ts">
  import { inputTables, planTables, type DataTable } from '../../src/export/tables.ts';
  import { algorithmName } from '../../src/registry/index.ts';
  import { shortGap } from '../../src/run/wording.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import DataGrid from '../ui/DataGrid.svelte';
  import Tabs from '../ui/Tabs.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const inputs = $derived(inputTables(workspace.study));
  // Only a finished run: rebuilding large tables for every better plan would slow the window.
  const result = $derived(workspace.active ? null : workspace.shown);
  const plan = $derived(result ? planTables(workspace.study, result) : []);
  const runs: DataTable = $derived({
    title: 'Runs',
    headings: ['Algorithm', 'Cost', 'Lower bound', 'Seconds', 'Seed', 'Gap'],
    rows: workspace.runs.map((run, index) => [
      `${index + 1}. ${algorithmName(run.problem, run.algorithm)}`,
      run.cost,
      run.bound,
      Math.ceil(run.seconds * 100) / 100,
      run.seed,
      shortGap(run),
    ]),
  });
  const tables = $derived([...plan, ...inputs, ...(runs.rows.length > 0 ? [runs] : [])]);
</script>

<Tabs label="Tables" tabs={tables.map(({ title }) => title)}>
  {#snippet children(title)}
    {@const table = tables.find((candidate) => candidate.title === title) ?? tables[0]}
    {#if table === runs}
      <DataGrid {table} selected={workspace.selectedRun} onselect={(run) => (workspace.selectedRun = run)} />
    {:else if title === 'Jobs'}
      <DataGrid {table} selected={workspace.selectedJob} onselect={(job) => (workspace.selectedJob = job)} />
    {:else}
      <DataGrid {table} />
    {/if}
  {/snippet}
</Tabs>
