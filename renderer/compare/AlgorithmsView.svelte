<script lang="ts">
  import { algorithmsTable, MOST_SEEDS } from '../../src/compare/algorithms.ts';
  import { count } from '../../src/text.ts';
  import { costFigure, ratioFigure, timeFigure, trailFigure } from '../charts/algorithm-figures.ts';
  import ChartView from '../charts/ChartView.svelte';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Notes from '../ui/Notes.svelte';
  import Table from '../ui/Table.svelte';
  import BatchProgress from './BatchProgress.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { analyses, runner, algorithms, bestBound, scenario, options } = $derived(workspace);
  const { entries } = $derived(analyses);

  let seeds = $state(1);
  const usable = $derived(algorithms.filter(({ refusal }) => !refusal));
  const chosen = $derived(
    Math.max(
      0,
      entries.findIndex((entry) => entry === workspace.shown),
    ),
  );
  const choose = (row: number): void => workspace.choose(entries[row]);
  const refused = $derived(algorithms.filter(({ refusal }) => refusal));
  const reasons = $derived(
    [...new Set(refused.map(({ refusal }) => refusal))].map(
      (reason) =>
        `${refused.flatMap(({ name, refusal }) => (refusal === reason ? name : [])).join('; ')}: ${reason}`,
    ),
  );
</script>

<form
  class="controls"
  onsubmit={(event) => {
    event.preventDefault();
    void analyses.compareAlgorithms(seeds);
  }}
>
  <label class="field">
    <span class="muted">Seeds for the randomised ones</span>
    <input type="number" required min="1" max={MOST_SEEDS} bind:value={seeds} />
  </label>
  <button class="button primary" disabled={runner.batch !== null}>Run all that apply</button>
  <p class="muted">
    {count(usable.length, 'algorithm')} on {scenario.name}, for up to {options.timeLimit} s each.
  </p>
</form>
<BatchProgress {workspace} />

{#if entries.length > 0}
  <ChartView figure={costFigure(entries, bestBound)} onchoose={choose} />
  <Table table={algorithmsTable(entries, bestBound)} {chosen} onchoose={choose} />
{/if}
<Notes
  notes={[
    ...(entries.length > 0
      ? ['Each gap is against the best bound of any run. Choose an algorithm to put its plan on screen.']
      : []),
    ...analyses.missNotes,
    ...reasons,
  ]}
/>
{#if entries.length > 0}
  <ChartView figure={trailFigure(entries[chosen])} />
  <div class="halves">
    <ChartView figure={ratioFigure(entries, bestBound)} onchoose={choose} />
    <ChartView figure={timeFigure(entries)} onchoose={choose} />
  </div>
{/if}
