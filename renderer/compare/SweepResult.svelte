<script lang="ts">
  import {
    describeCheapest,
    describeStaying,
    pointName,
    solvedPoints,
    sweepLabel,
    sweepSites,
    sweepTable,
  } from '../../src/compare/sweep.ts';
  import type { Solved } from '../../src/project/types.ts';
  import { describeGap } from '../../src/run/wording.ts';
  import { formatNumber } from '../../src/text.ts';
  import ChartView from '../charts/ChartView.svelte';
  import { ganttFigure, sweepFigure } from '../charts/scenario-figures.ts';
  import MapView from '../map/MapView.svelte';
  import type { Sweeper } from '../state/sweeper.svelte.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Notes from '../ui/Notes.svelte';
  import Table from '../ui/Table.svelte';
  import BatchProgress from './BatchProgress.svelte';
  import SweepSites from './SweepSites.svelte';

  const { workspace, sweeper, purpose }: { workspace: Workspace; sweeper: Sweeper; purpose: string } =
    $props();
  const { editor } = $derived(workspace);
  const { sweep, scenario: sweptScenario } = $derived(sweeper);

  let clicked = $state<number | null>(null);
  const points = $derived(sweep ? solvedPoints(sweep) : []);
  /** Until a click: the cheapest number of sites, or the inputs as they are. */
  const usual = $derived(
    sweep?.field === 'sites'
      ? points.toSorted((a, b) => a.run.result.cost - b.run.result.cost).at(0)?.value
      : 1,
  );
  const indexOf = (wanted: number | null | undefined): number =>
    points.findIndex(({ value }) => value === wanted);
  const chosen = $derived([indexOf(clicked), indexOf(usual)].find((index) => index >= 0) ?? 0);
  const choose = (row: number): void => void (clicked = points[row].value);

  function keep(name: string, run: Solved): void {
    workspace.addScenario(name, run.inputs.changes);
    workspace.keep(run, workspace.scenario.id);
  }
</script>

<BatchProgress {workspace} />

{#if !sweep}
  <p class="empty muted">{purpose}</p>
{:else}
  {#if sweptScenario}
    <p class="muted">
      For {sweptScenario.name}. The best possible cost lies between the cost and its bound. Click the chart to
      see a plan.
    </p>
  {:else}
    <Alert message="Out of date: the inputs have changed since this sweep. Sweep again." />
  {/if}
  {#if points.length > 0}
    {@const { value, run } = points[chosen]}
    {@const { study, result } = run}
    {@const label = pointName(sweep, value)}
    {@const cheapest = describeCheapest(sweep)}
    {#if cheapest}<p data-testid="cheapest"><strong>{cheapest}</strong></p>{/if}
    <div class="halves">
      <ChartView figure={sweepFigure(sweep, chosen)} onchoose={choose} />
      {#if study.problem === 'facility' && result.problem === 'facility'}
        {#if study.surface}<div class="map"><MapView {study} plan={result.plan} caption={label} /></div>{/if}
      {:else if study.problem === 'schedule' && result.problem === 'schedule'}
        <ChartView figure={{ ...ganttFigure({ study, plan: result.plan }), title: label, height: 300 }} />
      {/if}
    </div>
    <div class="controls">
      <p data-testid="point"><strong>{label}: {formatNumber(result.cost)}.</strong> {describeGap(result)}.</p>
      <button
        class="button"
        disabled={!sweptScenario || run.inputs.base !== editor.design.base}
        onclick={() => keep(label, run)}
      >
        Keep as a scenario
      </button>
    </div>
    {#if result.problem === 'facility'}
      <h3>Which sites stay open</h3>
      <p data-testid="staying">{describeStaying(sweep)}</p>
      <SweepSites labels={points.map((point) => sweepLabel(sweep, point.value))} sites={sweepSites(sweep)} />
    {/if}
    <Table table={sweepTable(sweep)} {chosen} onchoose={choose} />
  {/if}
  <Notes notes={sweeper.notes} />
{/if}

<style>
  .map {
    position: relative;
    height: 330px;
    border: 1px solid var(--line);
    border-radius: 8px;
    overflow: hidden;
  }
  strong {
    font-weight: 600;
  }
</style>
