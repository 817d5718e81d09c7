<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { moveJob } from '../../src/own-plan.ts';
  import type { SchedulePlan, ScheduleTrace } from '../../src/run/result.ts';
  import type { ScheduleStudy } from '../../src/study/types.ts';
  import { formatNumber } from '../../src/text.ts';
  import { drawFigure } from '../charts/chart.ts';
  import { ganttFigure } from '../charts/scenario-figures.ts';
  import type { Editor } from '../state/editor.svelte.ts';
  import PictureButton from '../ui/PictureButton.svelte';
  import { followDrag, numberAt } from '../ui/pointer.ts';
  import { ticks } from '../../src/ticks.ts';
  import VirtualRows from '../ui/VirtualRows.svelte';
  import { KEY, rowMarks, type Mark } from './gantt-marks.ts';

  interface Props {
    study: ScheduleStudy;
    plan: SchedulePlan;
    editor: Editor;
    /** Adds the relaxation's marks. */
    trace?: ScheduleTrace;
    /** Jobs can be dragged, since it is the planner's own order. */
    movable?: boolean;
  }
  const { study, plan, editor, trace, movable = false }: Props = $props();

  /** A long list opens zoomed in to about this many jobs. */
  const JOBS_ACROSS = 60;

  let chosenZoom = $state<number | null>(null);
  let middle = $state(0);
  let drop = $state.raw<{ from: number; to: number } | null>(null);

  const { order, start, end } = $derived(plan);
  const horizon = $derived(end[order[order.length - 1]] || 1);
  const zoom = $derived(chosenZoom ?? Math.max(1, order.length / JOBS_ACROSS));
  const span = $derived(horizon / zoom);
  // The jobs run down the diagonal, so time follows the scrolling and needs no scroll bar of its own.
  const from = $derived(
    Math.max(
      0,
      Math.min(horizon - span, start[order[Math.max(0, Math.min(middle, order.length - 1))]] - span / 2),
    ),
  );
  const rules = $derived(ticks(from, from + span, 7));
  const selected = $derived(new Set(editor.selection.jobs));
  const focus = $derived(editor.selection.jobs.length === 1 ? editor.selection.jobs[0] : -1);
  const focusAt = $derived(order.indexOf(focus));
  const marksOf = $derived(rowMarks(study, plan, focus, trace));
  const kinds = $derived(
    new Set(
      Array.from({ length: 60 }, (_, k) => middle - 30 + k).flatMap((at) =>
        at >= 0 && at < order.length ? marksOf(at).map(({ kind }) => kind) : [],
      ),
    ),
  );

  const percent = (time: number): string => `${Math.max(-5, Math.min(105, (100 * (time - from)) / span))}%`;
  const stretch = (mark: Mark): string => `calc(${percent(mark.to)} - ${percent(mark.from)})`;
  const zoomBy = (factor: number): number =>
    (chosenZoom = Math.max(1, Math.min(20 * order.length, zoom * factor)));

  function move(at: number, to: number): void {
    if (to !== at && to >= 0 && to < order.length)
      editor.commit('my plan', { own: moveJob(study, order, at, to) });
  }

  function press(event: PointerEvent): void {
    const at = numberAt(event, 'row');
    if (event.button !== 0 || at < 0) return;
    editor.select({ jobs: [order[at]] });
    if (!movable) return;
    followDrag(
      (moved) => numberAt(moved, 'row') >= 0 && (drop = { from: at, to: numberAt(moved, 'row') }),
      () => {
        if (drop) move(drop.from, drop.to);
        drop = null;
      },
    );
  }

  function key(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by === undefined) return;
    event.preventDefault();
    if (event.altKey && movable && focusAt >= 0) move(focusAt, focusAt + by);
    else editor.select({ jobs: [order[Math.max(0, Math.min(order.length - 1, focusAt + by))]] });
  }

  function wheelZoom(element: HTMLElement): () => void {
    const listener = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoomBy(2 ** (-event.deltaY / 300));
    };
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }
</script>

<div class="gantt" class:movable {@attach wheelZoom}>
  <VirtualRows
    label="Gantt chart"
    count={order.length}
    columns="240px 1fr 80px"
    isSelected={(at) => selected.has(order[at])}
    reveal={focusAt}
    bind:middle
    aria-readonly="true"
    onpointerdown={press}
    onkeydown={key}
  >
    {#snippet header()}
      <span role="columnheader">Job, in order</span>
      <span role="columnheader" aria-label="Time" class="track axis">
        {#each rules as rule (rule)}<span class="tick" style:left={percent(rule)}>
            {formatNumber(rule)}
          </span>{/each}
      </span>
      <span role="columnheader" class="number">Weight</span>
    {/snippet}
    {#snippet row(at)}
      {@const job = order[at]}
      {@const { name, weight, release } = study.jobs[job]}
      {@const times = `${formatNumber(start[job])} to ${formatNumber(end[job])}${release > 0 ? `, released at ${formatNumber(release)}` : ''}`}
      <span role="gridcell" class="clipped" title={name}>
        <span class="position muted number">{at + 1}</span>{name}
      </span>
      <span role="gridcell" class="track" aria-label={times} title={times}>
        {#each rules as rule (rule)}<span class="rule" style:left={percent(rule)}></span>{/each}
        {#each marksOf(at) as mark, index (index)}
          <span
            class={mark.kind}
            style:left={percent(mark.from)}
            style:width={stretch(mark)}
            style:opacity={mark.strength}
          ></span>
        {/each}
      </span>
      <span role="gridcell" class="number" class:muted={weight === 0}>
        {formatNumber(weight)}
        {#if drop?.to === at && drop.from !== at}<span class="drop" class:below={drop.to > drop.from}
          ></span>{/if}
      </span>
    {/snippet}
  </VirtualRows>
  <div class="foot">
    {#each KEY.filter(([kind]) => kinds.has(kind)) as [kind, label] (kind)}<span class="entry">
        <span class="sample"><span class={kind}></span></span>{label}
      </span>{/each}
    <span class="space"></span>
    {#each [[Minus, 'Zoom out', 1 / 2], [Plus, 'Zoom in', 2], [Maximize, 'Show all the time', 0]] as const as [Icon, label, factor] (label)}
      <button class="button quiet icon" aria-label={label} title={label} onclick={() => zoomBy(factor)}>
        <Icon size={14} />
      </button>
    {/each}
    <PictureButton title="Gantt chart" draw={() => drawFigure(ganttFigure({ study, plan }), 900)} />
  </div>
</div>

<style>
  .gantt {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
  .movable :global([data-row]) {
    cursor: grab;
  }
  .position {
    display: inline-block;
    min-width: 18px;
    margin-right: 10px;
  }
  .gantt .track,
  .sample {
    position: relative;
    display: flex;
    align-items: center;
    height: 100%;
    padding: 0;
  }
  .track:not(.axis) {
    overflow: clip;
    overflow-clip-margin: 5px;
  }
  .track > span,
  .sample > span {
    position: absolute;
  }
  .tick {
    translate: -50%;
    font-variant-numeric: tabular-nums;
  }
  .rule {
    height: 100%;
    border-left: 1px solid var(--line);
  }
  .job,
  .weightless,
  .before,
  .after,
  .odd-block {
    min-width: 3px;
    height: 12px;
    border-radius: 2px;
    background: var(--data-0);
  }
  .weightless {
    background: var(--line-strong);
  }
  .before {
    background: var(--data-4);
  }
  .after {
    background: var(--data-3);
  }
  .odd-block {
    background: var(--data-2);
  }
  .waiting {
    height: 10px;
    border-left: 2px solid var(--muted);
    background: linear-gradient(var(--line-strong) 0 0) center / 100% 1px no-repeat;
  }
  .idle {
    height: 12px;
    background: repeating-linear-gradient(135deg, var(--line-strong) 0 1px, transparent 1px 5px);
  }
  .link-through,
  .link-from,
  .link-to {
    height: 100%;
    border-left: 1.5px solid var(--muted);
  }
  .link-from {
    top: 50%;
    height: 50%;
  }
  .link-to {
    top: 0;
    height: 50%;
    border-bottom: 1.5px solid var(--muted);
  }
  .piece {
    bottom: 1px;
    min-width: 4px;
    height: 5px;
    background: var(--data-1);
  }
  .point {
    min-width: 8px;
    height: 8px;
    border: 1px solid var(--surface);
    background: var(--text);
    translate: -50%;
    rotate: 45deg;
  }
  .drop {
    position: absolute;
    inset: -1px 0 auto;
    border-top: 2px solid var(--accent);
  }
  .below {
    inset: auto 0 -1px;
  }
  .foot {
    display: flex;
    align-items: center;
    padding: 0 6px 0 16px;
    border-top: 1px solid var(--line);
    font-size: var(--small);
    white-space: nowrap;
  }
  .entry {
    display: flex;
    gap: 6px;
    margin-right: 14px;
  }
  .sample {
    width: 14px;
    height: 17px;
  }
  .sample > span:not(.point) {
    bottom: auto;
    width: 100%;
  }
  .sample > .point {
    left: 50%;
  }
  .space {
    flex: 1;
  }
</style>
