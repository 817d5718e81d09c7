<script lang="ts">
  import ResultPanel from '../result/ResultPanel.svelte';
  import type { Program } from '../state/program.svelte.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Splitter from '../ui/Splitter.svelte';
  import Tables from './Tables.svelte';
  import Toolbar from './Toolbar.svelte';
  import Views from './Views.svelte';

  const { program, workspace }: { program: Program; workspace: Workspace } = $props();

  let panelWidth = $state(340);
  let tablesHeight = $state(192);
</script>

<div class="workspace">
  <Toolbar {program} {workspace} />
  <main style:grid-template-columns="minmax(0, 1fr) 1px {panelWidth}px">
    <div class="centre" style:grid-template-rows="minmax(0, 1fr) 1px {tablesHeight}px">
      <Views {workspace} />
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
