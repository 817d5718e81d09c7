<script lang="ts">
  import GanttView from '../jobs/GanttView.svelte';
  import NetworkView from '../jobs/NetworkView.svelte';
  import MapView from '../map/MapView.svelte';
  import SiteCosts from '../map/SiteCosts.svelte';
  import ResultPanel from '../result/ResultPanel.svelte';
  import type { Program } from '../state/program.svelte.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Splitter from '../ui/Splitter.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import Tables from './Tables.svelte';
  import Toolbar from './Toolbar.svelte';

  const { program, workspace }: { program: Program; workspace: Workspace } = $props();

  let panelWidth = $state(340);
  let tablesHeight = $state(192);

  const study = $derived(workspace.study);
  const facilityPlan = $derived(workspace.shown?.problem === 'facility' ? workspace.shown.plan : null);
  const schedule = $derived(workspace.shown?.problem === 'schedule' ? workspace.shown.plan : null);
  const solved = $derived(schedule !== null || workspace.runs.length > 0);
  const views = $derived(
    study.problem === 'schedule'
      ? [...(solved ? ['Gantt'] : []), 'Network']
      : [...(study.surface ? ['Map'] : []), 'Cost by site'],
  );
</script>

<div class="workspace">
  <Toolbar {program} {workspace} />
  <main style:grid-template-columns="minmax(0, 1fr) 1px {panelWidth}px">
    <div class="centre" style:grid-template-rows="minmax(0, 1fr) 1px {tablesHeight}px">
      <Tabs label="Views" tabs={views}>
        {#snippet children(view)}
          {#if study.problem === 'facility'}
            {#if view === 'Map'}<MapView {study} plan={facilityPlan} />{:else}<SiteCosts
                {study}
                plan={facilityPlan}
              />{/if}
          {:else if view === 'Gantt'}
            <GanttView {study} plan={schedule} bind:selected={workspace.selectedJob} />
          {:else}
            <NetworkView {study} plan={schedule} bind:selected={workspace.selectedJob} />
          {/if}
        {/snippet}
      </Tabs>
      <Splitter label="Height of the tables" bind:size={tablesHeight} least={90} most={460} />
      <Tables {workspace} />
    </div>
    <Splitter label="Width of the result" bind:size={panelWidth} least={290} most={600} upright />
    <ResultPanel {workspace} />
  </main>
</div>

<style>
  .workspace,
  main,
  .centre {
    display: grid;
  }
  .workspace {
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  main {
    grid-template-rows: minmax(0, 1fr);
  }
  .centre {
    grid-template-columns: minmax(0, 1fr);
  }
</style>
