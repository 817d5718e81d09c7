<script lang="ts">
  import { ENGINE_NAMES } from '../../src/run/options.ts';
  import { describeEnding, describeGuarantee } from '../../src/run/wording.ts';
  import { describeCost } from '../../src/study/describe.ts';
  import { whatIsMissing } from '../../src/study/edit.ts';
  import { LARGEST_NUMBER } from '../../src/study/types.ts';
  import { formatNumber, formatSeconds } from '../../src/text.ts';
  import ChartView from '../charts/ChartView.svelte';
  import { runsFigure } from '../charts/runs-figure.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Notes from '../ui/Notes.svelte';
  import OwnVerdict from './OwnVerdict.svelte';
  import RulesPanel from './RulesPanel.svelte';
  import RunProgress from './RunProgress.svelte';
  import SelectionPanel from './SelectionPanel.svelte';
  import Verdict from './Verdict.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const { active, runs, failure, study, stale, editor, showsOwn } = $derived(workspace);
  const shown = $derived(workspace.shown?.result);
  const number = $derived(runs.findIndex((run) => run === workspace.shown));
  const missing = $derived(whatIsMissing(study));
  const algorithm = $derived(
    workspace.algorithms.find(({ id }) => id === (shown?.algorithm ?? workspace.options.algorithm)) ??
      workspace.algorithms[0],
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<aside aria-label="Result" tabindex="0">
  {#if failure}<section><Alert message={failure.message} details={failure.details} /></section>{/if}
  {#if active}<section><RunProgress run={active} /></section>{/if}

  {#if showsOwn}
    <section aria-live="polite"><OwnVerdict {workspace} /></section>
  {:else if shown && stale && !failure}
    <section>
      <h2>Out of date</h2>
      <p class="muted">
        The inputs have changed since this plan was found. {missing ??
          (workspace.refreshing ? 'Solving again…' : 'Press Solve for a new one.')}
      </p>
      <p class="old number" data-testid="stale-cost">{formatNumber(shown.cost)}</p>
    </section>
  {:else if shown && !stale}
    <section aria-live={active ? 'off' : 'polite'}>
      {#if number >= 0}<h2>Run {number + 1}: {algorithm.name}</h2>{/if}
      <Verdict result={shown} />
      <Notes notes={[describeEnding(shown) ?? [], shown.notes].flat()} />
    </section>
  {:else if !active && !failure}
    <section>
      <h2>No plan yet</h2>
      <p>
        {#if missing}{missing} A small study then solves by itself as you draw.{:else}Press <strong>
            Solve
          </strong> to get a plan, with a proof of how little any other could save.{/if}
      </p>
      <p class="muted">{algorithm.name}: {algorithm.description}</p>
    </section>
  {/if}

  {#if study.problem === 'facility' && editor.hasSelection}<section aria-label="Selection">
      <SelectionPanel {workspace} />
    </section>{/if}

  {#if study.problem === 'facility'}<section aria-label="Rules"><RulesPanel {editor} {study} /></section>{/if}

  {#if runs.length > 0}
    <section>
      <ChartView
        figure={runsFigure(
          runs.map(({ result }) => result),
          showsOwn ? -1 : number,
        )}
        onchoose={(run) => workspace.choose(runs[run])}
      />
    </section>
  {/if}

  {#if shown && !active && !stale && !showsOwn}
    <section>
      <details>
        <summary>Method and guarantee</summary>
        <dl>
          <dt>Method</dt>
          <dd>{algorithm.description}</dd>
          {#if algorithm.citation}<dt>Source</dt>
            <dd>{algorithm.citation}</dd>{/if}
          <dt>Guarantee</dt>
          <dd>{describeGuarantee(shown)}</dd>
          {#each Object.entries(shown.bounds) as [name, value] (name)}<dt>{name}</dt>
            <dd>{formatNumber(value)}</dd>{/each}
          <dt>Time</dt>
          <dd>{formatSeconds(shown.seconds)}, seed {shown.seed}</dd>
          <dt>LP engine</dt>
          <dd>{ENGINE_NAMES[shown.engine]}</dd>
        </dl>
      </details>
    </section>
  {/if}

  <section>
    <h2>What the cost means</h2>
    <p class="muted">{describeCost(study)}</p>
    {#if study.problem === 'facility' && study.table?.holds !== 'cost'}
      <label class="setting">
        Rate per demand and distance
        <input
          type="number"
          min="0"
          max={LARGEST_NUMBER}
          step="any"
          required
          value={study.rate}
          onchange={({ currentTarget: input }) =>
            input.reportValidity() &&
            editor.commit('rate', { study: { ...study, rate: input.valueAsNumber } })}
        />
      </label>
    {/if}
    <Notes notes={workspace.notices} />
  </section>
</aside>

<style>
  aside {
    overflow: hidden auto;
    background: var(--surface);
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 14px 18px;
  }
  section + section {
    border-top: 1px solid var(--line);
  }
  .old {
    color: var(--muted);
    font-size: 22px;
    text-align: left;
    text-decoration: line-through;
  }
  summary {
    font-weight: 600;
    cursor: pointer;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 5px 12px;
    margin-top: 10px;
    font-size: var(--small);
  }
  dt {
    color: var(--muted);
  }
</style>
