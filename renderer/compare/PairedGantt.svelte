<!-- Both schedules on one time axis: each job has a bar from each. -->
<script lang="ts">
  import { largest } from '../../src/arrays.ts';
  import { jobShifts, type JobPlan } from '../../src/compare/plans.ts';
  import { formatNumber } from '../../src/text.ts';
  import { drawFigure } from '../charts/chart.ts';
  import { pairedGanttFigure } from '../charts/scenario-figures.ts';
  import PictureButton from '../ui/PictureButton.svelte';
  import VirtualRows from '../ui/VirtualRows.svelte';

  const { names, a, b }: { names: [string, string]; a: JobPlan; b: JobPlan } = $props();

  let onlyShifted = $state(false);
  const shifts = $derived(jobShifts(a, b));
  const rows = $derived(onlyShifted ? shifts.filter(({ shift }) => shift !== 0) : shifts);
  const horizon = $derived(Math.max(largest(a.plan.end), largest(b.plan.end)) || 1);
  const percent = (time: number): string => `${(100 * time) / horizon}%`;
</script>

<div class="key">
  <span class="clipped"><i class="a"></i>{names[0]}</span>
  <span class="clipped"><i class="b"></i>{names[1]}</span>
  <span><i class="b shifted"></i>Shifted</span>
  <label><input type="checkbox" bind:checked={onlyShifted} /> Only the jobs that shift</label>
  <PictureButton title="Both schedules" draw={() => drawFigure(pairedGanttFigure(names, rows), 900)} />
</div>
<div class="frame" style:height="min(max(360px, 100vh - 380px), {26 * rows.length + 30}px)">
  <VirtualRows label="Both schedules" count={rows.length} columns="220px 1fr 130px">
    {#snippet header()}
      <span role="columnheader">Job</span>
      <span role="columnheader">Time, from 0 to {formatNumber(horizon)}</span>
      <span role="columnheader" class="number">Finishes</span>
    {/snippet}
    {#snippet row(index)}
      {@const job = rows[index]}
      <span role="gridcell" class="clipped">{job.name}</span>
      <span role="gridcell" class="track">
        {#each ['a', 'b'] as const as side, k (side)}
          {@const span = job[side]}
          {#if span}
            <i
              class={side}
              class:shifted={job.shift !== 0}
              title="{names[k]}: {span.map(formatNumber).join(' to ')}"
              style:left={percent(span[0])}
              style:width={percent(span[1] - span[0])}
            ></i>
          {/if}
        {/each}
      </span>
      <span role="gridcell" class="number clipped" class:muted={job.shift === 0}>
        {#if job.shift === null}only in {names[job.a ? 0 : 1]}
        {:else if job.shift === 0}the same
        {:else}{formatNumber(Math.abs(job.shift))} {job.shift > 0 ? 'later' : 'sooner'}{/if}
      </span>
    {/snippet}
  </VirtualRows>
</div>

<style>
  .key {
    display: flex;
    align-items: center;
    gap: 16px;
    font-size: var(--small);
  }
  label {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-left: auto;
    white-space: nowrap;
  }
  .frame {
    border: 1px solid var(--line);
    border-radius: 8px;
    overflow: hidden;
  }
  .frame .track {
    position: relative;
    height: 100%;
  }
  i {
    display: inline-block;
    min-width: 3px;
    height: 8px;
    border-radius: 2px;
  }
  .key i {
    width: 14px;
    margin-right: 6px;
  }
  .track i {
    position: absolute;
  }
  .a {
    top: 4px;
    background: var(--line-strong);
  }
  .b {
    top: 13px;
    background: var(--data-0);
  }
  .b.shifted {
    background: var(--data-1);
  }
</style>
