<script lang="ts">
  import { untrack } from 'svelte';
  import { inputTables, planTables, type DataTable } from '../../src/export/tables.ts';
  import { deliveriesOf } from '../../src/facility/deliveries.ts';
  import { algorithmName } from '../../src/registry/index.ts';
  import { shortGap } from '../../src/run/wording.ts';
  import { editCells, type CellEdit, type CellFault } from '../../src/study/edit-cells.ts';
  import { addRows, canAddRows, type RowKind } from '../../src/study/edit.ts';
  import { DECIMAL_MARK } from '../grid/clipboard.ts';
  import DataGrid from '../grid/DataGrid.svelte';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Tabs from '../ui/Tabs.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { editor, study } = $derived(workspace);

  const KINDS: Record<string, RowKind> = {
    Sites: 'sites',
    Clients: 'clients',
    Jobs: 'jobs',
    'Open sites': 'sites',
    Assignments: 'clients',
    Schedule: 'jobs',
  };

  const scenarioId = $derived(workspace.scenario.id);
  let chosen = $state('');
  const inputs = $derived(inputTables(study));
  const inputTitles = $derived(study.problem === 'facility' ? ['Sites', 'Clients'] : ['Jobs']);
  const planTitles = $derived(study.problem === 'facility' ? ['Open sites', 'Assignments'] : ['Schedule']);
  // Only a finished plan for these very inputs: rebuilding large tables for every better one would slow the window.
  const outcome = $derived.by(() => {
    const { own, active, stale, shown, showsOwn } = workspace;
    return showsOwn ? (own?.problem ? own : null) : active || stale ? null : (shown?.result ?? null);
  });
  const plans = $derived(outcome ? planTables(study, outcome) : []);
  /** For each row of each of those, its row in the study. */
  const planRows: ArrayLike<number>[] = $derived(
    outcome?.problem === 'facility'
      ? [outcome.plan.open, deliveriesOf(outcome.plan).map(({ client }) => client)]
      : [outcome?.plan.order ?? []],
  );
  const runs: DataTable = $derived({
    title: 'Runs',
    headings: ['Algorithm', 'Cost', 'Lower bound', 'Seconds', 'Seed', 'Gap'],
    rows: workspace.runs.map(({ result }, index) => [
      `${index + 1}. ${algorithmName(result.problem, result.algorithm)}`,
      result.cost,
      result.bound,
      Math.ceil(result.seconds * 100) / 100,
      result.seed,
      shortGap(result),
    ]),
  });

  // The table follows what is selected on the map.
  $effect(() => {
    const { sites, clients } = editor.selection;
    if (sites.length > 0 === clients.length > 0) return;
    const shownKind = KINDS[untrack(() => chosen) || inputTitles[0]];
    if (shownKind && shownKind !== (sites.length > 0 ? 'sites' : 'clients'))
      chosen = sites.length > 0 ? 'Sites' : 'Clients';
  });

  function edit(kind: RowKind, edits: CellEdit[]): CellFault[] {
    const edited = editCells(study, kind, edits, DECIMAL_MARK);
    editor.commit(edits.length > 1 ? 'paste' : 'edit', { study: edited.study });
    return edited.faults;
  }

  function remove(kind: RowKind): void {
    editor.select({ [kind]: editor.selection[kind] });
    editor.removeSelection();
  }
</script>

<Tabs label="Tables" tabs={[...inputTitles, ...planTitles, 'Runs']} bind:chosen>
  {#snippet children(title)}
    {@const kind = KINDS[title]}
    {#if title === 'Runs'}
      <DataGrid
        table={runs}
        selected={workspace.runs.flatMap((run, k) => (run === workspace.shown ? k : []))}
        onselect={([run]) => workspace.choose(workspace.runs[run])}
      />
    {:else if inputTitles.includes(title)}
      <!-- Keyed, since a rejected value belongs to the scenario that it was typed in. -->
      {#key scenarioId}<DataGrid
          table={inputs[inputTitles.indexOf(title)]}
          selected={editor.selection[kind]}
          onselect={(rows) => editor.select({ [kind]: rows })}
          onedit={(edits) => edit(kind, edits)}
          onadd={canAddRows(study)
            ? () => editor.commit('add', { study: addRows(study, kind, 1) })
            : undefined}
          onremove={() => remove(kind)}
        />{/key}
    {:else if !outcome}
      <p class="muted">
        {workspace.active || workspace.refreshing
          ? 'Solving…'
          : 'Press Solve to get a plan for these inputs.'}
      </p>
    {:else}
      {@const marked = new Set(editor.selection[kind])}
      {@const studyRows = planRows[planTitles.indexOf(title)]}
      <DataGrid
        table={plans[planTitles.indexOf(title)]}
        selected={Array.from(studyRows).flatMap((row, k) => (marked.has(row) ? k : []))}
        onselect={(rows) => editor.select({ [kind]: [...new Set(rows.map((k) => studyRows[k]))] })}
      />
    {/if}
  {/snippet}
</Tabs>

<style>
  p {
    padding: 14px 16px;
  }
</style>
