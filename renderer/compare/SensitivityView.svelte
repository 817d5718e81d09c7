<script lang="ts">
  import {
    describeStaying,
    evenSteps,
    MOST_STEPS,
    solvedPoints,
    sweepLabel,
    sweepSites,
    sweepTable,
    sweepTitle,
  } from '../../src/compare/sweep.ts';
  import type { Solved } from '../../src/project/types.ts';
  import { describeGap } from '../../src/run/wording.ts';
  import { formatNumber } from '../../src/text.ts';
  import ChartView from '../charts/ChartView.svelte';
  import { ganttFigure, sweepFigure } from '../charts/scenario-figures.ts';
  import MapView from '../map/MapView.svelte';
  import ParameterFields from '../scenarios/ParameterFields.svelte';
  import PercentField from '../scenarios/PercentField.svelte';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Notes from '../ui/Notes.svelte';
  import Table from '../ui/Table.svelte';
  import BatchProgress from './BatchProgress.svelte';
  import SweepSites from './SweepSites.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { analyses, runner, editor, scenario } = $derived(workspace);
  const { sweep, sweptScenario } = $derived(analyses);

  let parameter: ReturnType<typeof ParameterFields>;
  let from = $state(0.5);
  let to = $state(1.5);
  let steps = $state(11);
  let chosenValue = $state(1);
  const points = $derived(sweep ? solvedPoints(sweep) : []);
  const chosen = $derived(
    Math.max(
      0,
      points.findIndex(({ value }) => value === chosenValue),
    ),
  );
  const choose = (row: number): void => void (chosenValue = points[row].value);

  function start(event: SubmitEvent): void {
    event.preventDefault();
    void analyses.runSweep(parameter.chosen(), evenSteps(from, to, steps));
  }

  function keep(name: string, run: Solved): void {
    workspace.addScenario(name, run.inputs.changes);
    workspace.keep(run, workspace.scenario.id);
  }
</script>

<form class="controls" onsubmit={start}>
  <ParameterFields bind:this={parameter} {editor} startsWithSelection={false} />
  <PercentField label="From" bind:factor={from} />
  <PercentField label="To" bind:factor={to} />
  <label class="field">
    <span class="muted">Steps</span>
    <input type="number" required min="2" max={MOST_STEPS} bind:value={steps} />
  </label>
  <button class="button primary" disabled={runner.batch !== null}>Sweep</button>
</form>
<BatchProgress {workspace} />

{#if !sweep}
  <p class="empty muted">
    A sweep solves {scenario.name} at each step, to show how the cost responds and which choices hold throughout.
  </p>
{:else}
  {#if sweptScenario}
    <p class="muted">
      For {sweptScenario.name}. The best possible cost lies between the cost and its bound. Click a point to
      see its plan.
    </p>
  {:else}
    <Alert message="Out of date: the inputs have changed since this sweep. Sweep again." />
  {/if}
  {#if points.length > 0}
    {@const { value, run } = points[chosen]}
    {@const { study, result } = run}
    {@const label = `${sweepTitle(sweep)} ${sweepLabel(sweep, value)}`}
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
  <Notes notes={analyses.sweepNotes} />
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
