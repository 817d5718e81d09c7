<script lang="ts">
  import type { SchedulePlan } from '../../src/run/result.ts';
  import type { ScheduleStudy } from '../../src/study/types.ts';
  import { formatNumber } from '../../src/text.ts';
  import { ticks } from '../ui/ticks.ts';
  import VirtualRows from '../ui/VirtualRows.svelte';

  let {
    study,
    plan,
    selected = $bindable(),
  }: { study: ScheduleStudy; plan: SchedulePlan | null; selected: number } = $props();

  const horizon = $derived((plan?.end[plan.order[plan.order.length - 1]] ?? 0) || 1);
  const marks = $derived(ticks(0, horizon, 8));
  const awaited = $derived(new Set(selected < 0 ? [] : study.jobs[selected].predecessors));
  const percent = (time: number): string => `${(100 * time) / horizon}%`;
</script>

{#if plan}
  <VirtualRows
    label="Gantt chart"
    count={plan.order.length}
    columns="220px 1fr 70px"
    selected={plan.order.indexOf(selected)}
    onselect={(position) => (selected = plan.order[position])}
  >
    {#snippet header()}
      <span role="columnheader">Job, in order</span>
      <span role="columnheader" aria-label="Time" class="track">
        {#each marks as mark (mark)}<span class="mark" style:left={percent(mark)}>
            {formatNumber(mark)}
          </span>{/each}
      </span>
      <span role="columnheader" class="number">Weight</span>
    {/snippet}
    {#snippet row(position)}
      {@const index = plan.order[position]}
      {@const { name, duration, weight, release } = study.jobs[index]}
      {@const times = `${formatNumber(plan.start[index])} to ${formatNumber(plan.end[index])}${release > 0 ? `, released at ${formatNumber(release)}` : ''}`}
      <span role="gridcell" class="clipped" title={name}>
        <span class="position muted number">{position + 1}</span>{name}
      </span>
      <span role="gridcell" class="track" aria-label={times} title={times}>
        {#each marks as mark (mark)}<span class="rule" style:left={percent(mark)}></span>{/each}
        {#if release > 0}<span
            class="wait"
            style:left={percent(release)}
            style:width={percent(plan.start[index] - release)}
          ></span>{/if}
        <span
          class="bar"
          class:weightless={weight === 0}
          class:awaited={awaited.has(index)}
          class:milestone={duration === 0}
          style:left={percent(plan.start[index])}
          style:width={percent(duration)}
        ></span>
      </span>
      <span role="gridcell" class="number" class:muted={weight === 0}>{formatNumber(weight)}</span>
    {/snippet}
  </VirtualRows>
  <p class="overlay legend">
    <span><i class="bar"></i>Job</span>
    {#if study.jobs.some((job) => job.weight === 0)}<span>
        <i class="bar weightless"></i>Job of no weight
      </span>{/if}
    {#if study.jobs.some((job) => job.release > 0)}<span><i class="wait"></i>Released and waiting</span>{/if}
    {#if awaited.size > 0}<span><i class="bar awaited"></i>Predecessor of the selected job</span>{/if}
  </p>
{/if}

<style>
  .position {
    display: inline-block;
    min-width: 18px;
    margin-right: 10px;
  }
  .track {
    position: relative;
    display: flex;
    align-items: center;
    height: 100%;
  }
  .track > span {
    position: absolute;
  }
  .mark {
    translate: -50%;
    font-variant-numeric: tabular-nums;
  }
  .rule {
    height: 100%;
    border-left: 1px solid var(--line);
  }
  .bar {
    min-width: 2px;
    height: 14px;
    border-radius: 2px;
    background: var(--data-0);
  }
  .weightless {
    background: var(--line-strong);
  }
  .awaited {
    background: var(--data-4);
  }
  .milestone {
    min-width: 9px;
    height: 9px;
    translate: -50%;
    rotate: 45deg;
  }
  .wait {
    height: 10px;
    border-left: 2px solid var(--muted);
    background: linear-gradient(var(--line-strong) 0 0) center / 100% 1px no-repeat;
  }
  .legend {
    top: 36px;
    right: 110px;
    display: grid;
    gap: 2px;
    pointer-events: none;
  }
  .legend i {
    display: inline-block;
    width: 14px;
    height: 9px;
    margin-right: 7px;
  }
</style>
