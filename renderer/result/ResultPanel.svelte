<script lang="ts">
  import { describeEnding, describeGuarantee } from '../../src/run/wording.ts';
  import { describeCost } from '../../src/study/describe.ts';
  import { formatNumber, formatSeconds } from '../../src/text.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Notes from '../ui/Notes.svelte';
  import RunProgress from './RunProgress.svelte';
  import RunsChart from './RunsChart.svelte';
  import Verdict from './Verdict.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const { shown, active, runs, failure, study } = $derived(workspace);
  const algorithm = $derived(
    workspace.algorithms.find(({ id }) => id === (shown?.algorithm ?? workspace.options.algorithm)) ??
      workspace.algorithms[0],
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<aside aria-label="Result" tabindex="0">
  {#if failure}<section><Alert message={failure.message} details={failure.details} /></section>{/if}
  {#if active}<section><RunProgress run={active} /></section>{/if}

  {#if shown}
    <section aria-live={active ? 'off' : 'polite'}>
      {#if !active}<h2>Run {workspace.selectedRun + 1}: {algorithm.name}</h2>{/if}
      <Verdict result={shown} />
      <Notes notes={[describeEnding(shown) ?? [], shown.notes].flat()} />
    </section>
  {:else if !active}
    <section>
      <h2>No plan yet</h2>
      <p>Press <strong>Solve</strong> to get a plan, with a proof of how little any other could save.</p>
      <p class="muted">{algorithm.name}: {algorithm.description}</p>
    </section>
  {/if}

  {#if runs.length > 0}
    <section>
      <h2>Runs against the bound</h2>
      <RunsChart
        {runs}
        selected={active ? -1 : workspace.selectedRun}
        onselect={(run) => (workspace.selectedRun = run)}
      />
    </section>
  {/if}

  {#if shown && !active}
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
        </dl>
      </details>
    </section>
  {/if}

  <section>
    <h2>What the cost means</h2>
    <p class="muted">{describeCost(study)}</p>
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
