<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import {
    changesBeyond,
    describeMoves,
    isSolved,
    jobPlan,
    pairTable,
    scenariosTable,
    sitePlan,
  } from '../../src/compare/scenarios.ts';
  import { describeDifference, difference } from '../../src/compare/verdict.ts';
  import { listSome } from '../../src/text.ts';
  import ChartView from '../charts/ChartView.svelte';
  import { distanceFigure, partsFigure } from '../charts/scenario-figures.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Table from '../ui/Table.svelte';
  import BatchProgress from './BatchProgress.svelte';
  import PairedGantt from './PairedGantt.svelte';
  import PairedMaps from './PairedMaps.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { analyses, runner, standings } = $derived(workspace);
  const [a, b] = $derived(analyses.compared);

  const unsolved = $derived([a, b].filter(({ best }) => !best));
  const solved = $derived(standings.filter(isSolved));
</script>

{#if standings.length < 2}
  <p class="empty muted">
    Press <strong>What if…</strong> on the left to make a scenario, and then compare it with the base here.
  </p>
{:else}
  <div class="controls">
    {#each [['a', 'Scenario A', a, null], ['b', 'Scenario B', b, a]] as const as [side, label, own, other] (side)}
      <label class="field">
        <span class="muted">{label}</span>
        <select bind:value={() => own.id, (id) => (analyses.pair[side] = id)}>
          {#each standings.filter((standing) => standing !== other) as { id, name } (id)}<option value={id}>
              {name}
            </option>{/each}
        </select>
      </label>
    {/each}
  </div>
  <BatchProgress {workspace} />

  <div class="verdict">
    <Scale size={20} />
    {#if isSolved(a) && isSolved(b)}
      {@const found = difference(a.best, b.best)}
      <p data-testid="comparison" aria-live="polite">{describeDifference(found, a.name, b.name)}</p>
      {#if !found.exact}
        <button
          class="button"
          class:primary={found.outcome === 'undecided'}
          disabled={runner.batch !== null}
          onclick={() => analyses.solveFurther([a, b])}
        >
          Solve further
        </button>
      {/if}
    {:else}
      <p data-testid="comparison">
        {unsolved
          .map(
            ({ name, study }) =>
              `${name}: ${workspace.failureOn(study)?.message ?? 'not solved for its present inputs.'}`,
          )
          .join(' ')}
      </p>
      <button
        class="button primary"
        disabled={runner.batch !== null}
        onclick={() => workspace.solveScenarios(unsolved)}
      >
        Solve {unsolved.length > 1 ? 'both' : 'it'}
      </button>
    {/if}
  </div>

  <div class="halves">
    {#each [[a, b], [b, a]] as [own, other], side (side)}
      <p class="differs">
        <span class="muted">Only in {own.name}:</span>
        {listSome(changesBeyond(own.inputs, other.inputs), 8, '; ') || 'nothing'}
      </p>
    {/each}
  </div>

  {#if isSolved(a) && isSolved(b)}
    {@const [sitesA, sitesB, jobsA, jobsB] = [sitePlan(a), sitePlan(b), jobPlan(a), jobPlan(b)]}
    {@const distances = distanceFigure([a, b])}
    {#if sitesA?.study.surface && sitesB}
      {#key `${a.id} ${b.id}`}<PairedMaps names={[a.name, b.name]} plans={[sitesA, sitesB]} />{/key}
    {:else if jobsA && jobsB}
      <PairedGantt names={[a.name, b.name]} a={jobsA} b={jobsB} />
    {/if}
    <p data-testid="moves">{describeMoves(a, b).join(' ')}</p>
    <div class="halves">
      <Table table={pairTable(a, b)} />
      {#if distances}<ChartView figure={distances} />{/if}
    </div>
  {/if}

  <h3>All scenarios</h3>
  <Table table={scenariosTable(standings)} />
  {#if solved.length > 0}<ChartView figure={partsFigure(solved)} />{/if}
{/if}

<style>
  select {
    width: 220px;
  }
  .verdict {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 12px;
    min-height: 50px;
    padding: 8px 10px 8px 14px;
    border-radius: 8px;
    background: var(--accent-soft);
  }
  .verdict p {
    font-size: 15px;
    font-weight: 600;
  }
  p {
    overflow-wrap: anywhere;
  }
</style>
