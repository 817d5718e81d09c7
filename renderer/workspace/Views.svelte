<script lang="ts" module>
  import AlgorithmsView from '../compare/AlgorithmsView.svelte';
  import ScenariosView from '../compare/ScenariosView.svelte';
  import SensitivityView from '../compare/SensitivityView.svelte';
  import SiteCountView from '../compare/SiteCountView.svelte';

  export const ANALYSES: Record<string, typeof ScenariosView | undefined> = {
    'Number of sites': SiteCountView,
    'Compare scenarios': ScenariosView,
    'Compare algorithms': AlgorithmsView,
    Sensitivity: SensitivityView,
  };
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { explain } from '../../src/run/explain.ts';
  import GanttView from '../jobs/GanttView.svelte';
  import NetworkView from '../jobs/NetworkView.svelte';
  import MapEditor from '../map/MapEditor.svelte';
  import MapView from '../map/MapView.svelte';
  import SiteCosts from '../map/SiteCosts.svelte';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Tabs from '../ui/Tabs.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { study, shown, stale, own, showsOwn, editor } = $derived(workspace);

  const HOW = 'How it was found';
  const outcome = $derived(showsOwn ? own : shown?.result);
  /** The study that the plan on screen belongs to. */
  const planned = $derived(showsOwn ? study : (shown?.study ?? study));
  const faded = $derived(stale && !showsOwn);
  const steps = $derived(shown && !stale && !showsOwn && !workspace.active ? explain(shown.result) : []);
  const views = $derived([
    ...(study.problem === 'schedule'
      ? ['Network', 'Gantt']
      : [...(study.surface ? ['Map'] : []), 'Cost by site']),
    ...(steps.length > 0 ? [HOW] : []),
    ...Object.keys(ANALYSES).filter(
      (name) => study.problem === 'facility' || ANALYSES[name] !== SiteCountView,
    ),
  ]);

  /** A stale plan can be drawn over the edited study only while every row still has its number. */
  const fitting = $derived.by(() => {
    const rows = (of: typeof study): { id?: number }[] =>
      of.problem === 'facility' ? [...of.sites, ...of.clients] : of.jobs;
    if (!faded) return outcome;
    const [before, now] = [rows(planned), rows(study)];
    return before.length === now.length && before.every((row, k) => row.id === now[k].id) ? outcome : null;
  });

  // The order is what the planner asked for by pressing Solve, or by starting a plan of their own.
  let wasWanted = false;
  $effect(() => {
    const wanted = study.problem === 'schedule' && (workspace.active !== null || showsOwn);
    const view = untrack(() => workspace.view);
    if (wanted && !wasWanted && view !== HOW && !(view in ANALYSES)) workspace.view = 'Gantt';
    wasWanted = wanted;
  });
</script>

<Tabs label="Views" tabs={views} bind:chosen={workspace.view}>
  {#snippet children(view)}
    {@const Analysis = ANALYSES[view]}
    {#if Analysis}
      <div class="analysis"><Analysis {workspace} /></div>
    {:else if view === HOW && shown}
      <div class="how">
        <ol>
          {#each steps as step, index (index)}<li>{step}</li>{/each}
        </ol>
        {#if study.problem === 'facility' && shown.result.problem === 'facility'}
          {#if study.surface}
            <div class="pair">
              <div><MapView {study} plan={null} trace={shown.result.trace} caption="The relaxation" /></div>
              <div><MapView {study} plan={shown.result.plan} caption="The rounded plan" /></div>
            </div>
          {:else}
            <div><SiteCosts {study} plan={shown.result.plan} opening={shown.result.trace.opening} /></div>
          {/if}
        {:else if study.problem === 'schedule' && shown.result.problem === 'schedule'}
          <div><GanttView {study} plan={shown.result.plan} trace={shown.result.trace} {editor} /></div>
        {/if}
      </div>
    {:else if study.problem === 'facility'}
      {@const plan = fitting?.problem === 'facility' ? fitting.plan : null}
      {#if view === 'Map'}<MapEditor {workspace} {study} {plan} {faded} />{:else}<div
          class="whole"
          class:faded
        >
          <SiteCosts {study} {plan} />
        </div>{/if}
    {:else}
      {@const plan = fitting?.problem === 'schedule' ? fitting.plan : null}
      {#if view === 'Network'}
        <NetworkView {editor} {study} plan={faded ? null : plan} />
      {:else if plan && planned.problem === 'schedule'}
        <div class="whole" class:faded><GanttView study={planned} {plan} {editor} movable={showsOwn} /></div>
      {:else}
        <p class="muted">
          {workspace.active || workspace.refreshing ? 'Solving…' : 'Press Solve to see the order.'}
        </p>
      {/if}
    {/if}
  {/snippet}
</Tabs>

<style>
  .whole,
  .how {
    height: 100%;
  }
  .analysis {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: 12px;
    height: 100%;
    padding: 14px 20px 28px;
    overflow-y: auto;
  }
  .faded {
    opacity: 0.45;
  }
  .how {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  ol {
    margin: 0;
    padding: 8px 16px 8px 34px;
    border-bottom: 1px solid var(--line);
  }
  li::marker {
    color: var(--muted);
  }
  .how div {
    position: relative;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 1px;
    background: var(--line);
  }
  p {
    display: grid;
    place-items: center;
    height: 100%;
  }
</style>
