<script lang="ts">
  import ResultPanel from '../result/ResultPanel.svelte';
  import ScenarioRail from '../scenarios/ScenarioRail.svelte';
  import type { Keeper } from '../state/keeper.svelte.ts';
  import type { Program } from '../state/program.svelte.ts';
  import Splitter from '../ui/Splitter.svelte';
  import Tables from './Tables.svelte';
  import Toolbar from './Toolbar.svelte';
  import Views, { ANALYSES } from './Views.svelte';

  const { program, keeper }: { program: Program; keeper: Keeper } = $props();
  const { workspace } = $derived(keeper);

  let railWidth = $state(184);
  let panelWidth = $state(310);
  let tablesHeight = $state(192);
  /** A comparison takes the room of the tables and the result. */
  const wide = $derived(workspace.view in ANALYSES);
</script>

<div class="workspace">
  <div>
    <Toolbar {program} {keeper} />
    {#if keeper.warning}
      <p role="alert">No spare copy of your unsaved work can be kept, so save often. {keeper.warning}</p>
    {/if}
  </div>
  <main style:grid-template-columns="{railWidth}px 1px minmax(0, 1fr) {wide ? '' : `1px ${panelWidth}px`}">
    <ScenarioRail {program} {workspace} />
    <Splitter label="Width of the scenarios" bind:size={railWidth} least={160} most={400} upright leading />
    <div class="centre" style:grid-template-rows="minmax(0, 1fr) {wide ? '' : `1px ${tablesHeight}px`}">
      <Views {workspace} />
      {#if !wide}
        <Splitter label="Height of the tables" bind:size={tablesHeight} least={90} most={460} />
        <Tables {workspace} />
      {/if}
    </div>
    {#if !wide}
      <Splitter label="Width of the result" bind:size={panelWidth} least={290} most={600} upright />
      <ResultPanel {workspace} />
    {/if}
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
  p {
    padding: 6px 14px;
    background: var(--bad-soft);
  }
</style>
