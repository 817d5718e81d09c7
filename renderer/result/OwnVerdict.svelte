<!-- The planner's own plan against the best run and the bound: how much is left on the table. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { choicesOf } from '../../src/own-plan.ts';
  import { judge } from '../../src/run/result.ts';
  import { describeGap } from '../../src/run/wording.ts';
  import { whatIsMissing } from '../../src/study/edit.ts';
  import { formatNumber } from '../../src/text.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Alert from '../ui/Alert.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { own, study, editor, bestBound } = $derived(workspace);

  const best = $derived(
    workspace.runs
      .map(({ result }) => result)
      .toSorted((a, b) => a.cost - b.cost)
      .at(0),
  );
  const breaches = $derived(own?.problem === 'facility' ? own.breaches : []);
  const reassignment = $derived(own?.problem === 'facility' ? own.reassignment : null);
  $effect(() => {
    if (reassignment) untrack(() => void workspace.reassigner.request(reassignment));
  });
  const isMap = $derived(study.problem === 'facility');
</script>

<h2>My plan</h2>
{#if own?.problem}
  {@const verdict = judge(own.cost, bestBound)}
  {@const saving = best ? own.cost - best.cost : 0}
  <div>
    <span class="muted">Cost</span>
    <p class="cost" data-testid="own-cost">{formatNumber(own.cost)}</p>
    <p class="verdict" data-testid="own-verdict">
      {#if reassignment}Sharing the clients within the capacities…
      {:else if breaches.length > 0}It breaks a rule, so the bound does not hold for it.
      {:else if !best}Press Solve to see how much it leaves on the table.
      {:else if saving > 1e-6 * own.cost}The best run saves {formatNumber(saving)} ({formatNumber(
          Number(((100 * saving) / own.cost).toPrecision(2)),
        )}%)
      {:else}{describeGap(verdict)}{/if}
    </p>
  </div>
  {#if breaches.length > 0}
    {#if !reassignment}<Alert message={breaches[0]} details={breaches.slice(1)} />{/if}
  {:else if best}
    <dl>
      <dt class="muted">Best run</dt>
      <dd class="number">{formatNumber(best.cost)}</dd>
      <dt class="muted">Lower bound</dt>
      <dd class="number">{formatNumber(bestBound)}</dd>
      <dt class="muted">Most that any plan could save</dt>
      <dd class="number">{formatNumber(verdict.status === 'optimal' ? 0 : own.cost - bestBound)}</dd>
    </dl>
  {/if}
{:else}
  <p class="verdict">{own?.obstacle ?? whatIsMissing(study) ?? 'Choose how to start.'}</p>
{/if}
<p class="muted">
  {isMap
    ? 'Click a site on the map, or select it in the table, to open or close it.'
    : 'Drag jobs in the Gantt chart, or press Alt and an arrow key. Linked jobs move along.'}
</p>
<p class="actions">
  <button class="button" onclick={() => editor.commit('my plan', { own: [] })}>
    {isMap ? 'Close all' : 'Order as listed'}
  </button>
  <button
    class="button"
    disabled={!best}
    onclick={() => best && editor.commit('my plan', { own: choicesOf(study, best.plan) })}
  >
    Copy the best run
  </button>
</p>

<style>
  .verdict {
    margin-top: 4px;
    font-weight: 600;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 3px 12px;
  }
  .actions {
    display: flex;
    gap: 6px;
  }
</style>
