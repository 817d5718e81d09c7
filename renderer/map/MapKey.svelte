<!-- The legend and the scale bar. -->
<script lang="ts">
  import type { FacilityTrace } from '../../src/run/result.ts';
  import { formatDistance } from '../../src/study/rules.ts';
  import { EARTH_RADIUS, type FacilityStudy } from '../../src/study/types.ts';
  import { formatNumber } from '../../src/text.ts';
  import { ticks } from '../../src/ticks.ts';
  import type { View } from './draw.ts';
  import { unproject, type Frame } from './scene.ts';

  interface Props {
    study: FacilityStudy;
    view: View;
    frame: Frame;
    trace?: FacilityTrace;
    solved: boolean;
    brief: boolean;
    compared: boolean;
    marked: boolean;
  }
  const { study, view, frame, trace, solved, brief, compared, marked }: Props = $props();

  /** Across the middle of the view. */
  const perPixel = $derived.by(() => {
    if (!frame.projection) return 1 / view.k;
    const { y } = unproject(
      frame,
      (view.width / 2 - view.x) / view.k,
      (view.height / 2 - view.y) / view.k,
      view.k,
    );
    return (EARTH_RADIUS[study.unit] * Math.cos((y * Math.PI) / 180)) / frame.projection.scale() / view.k;
  });
  const length = $derived(ticks(0, 400 * perPixel, 10).at(1) ?? 0);
</script>

<p class="overlay">
  {#if trace}
    <span><i class="share"></i>Share of a site</span>
    {#if trace.centreOf}<span><i class="centre"></i>Centre of a cluster</span>{/if}
  {:else if compared}
    <span><i class="open changed"></i>Open only here</span>
    <span><i class="client changed"></i>Client moved</span>
  {:else}
    {#if solved}<span><i class="open"></i>Open</span>{/if}
    <span><i></i>{solved ? 'Closed' : 'Site'}</span>
    <span><i class="client"></i>Client{brief ? '' : ', by demand'}</span>
    {#if !brief && study.sites.some(({ status }) => status !== 'free')}<span>
        <i class="forced"></i>Forced
      </span>{/if}
    {#if !brief && typeof study.maxDistance === 'number' && !study.table}<span>
        <i class="reach"></i>Within {formatDistance(study, study.maxDistance)}
      </span>{/if}
    {#if marked}<span><i class="marked"></i>In the way of a plan</span>{/if}
  {/if}
  {#if !brief && length > 0}
    <span>
      <b style:width="{length / perPixel}px"></b>{formatNumber(length)}{frame.projection
        ? ` ${study.unit}`
        : ''}
    </span>
  {/if}
</p>

<style>
  p {
    bottom: 22px;
    left: 10px;
    display: flex;
    gap: 14px;
    padding: 3px 10px;
    white-space: nowrap;
    pointer-events: none;
  }
  i {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 6px;
    border: 1px solid var(--muted);
    border-radius: 2px;
  }
  .open {
    border-color: var(--text);
    background: var(--data-0);
  }
  .client {
    border-radius: 50%;
    background: var(--muted);
  }
  .changed {
    background: var(--data-1);
  }
  .forced {
    outline: 1px solid var(--text);
    outline-offset: 1px;
  }
  .reach {
    border-color: var(--accent);
    border-radius: 50%;
    background: var(--accent-soft);
  }
  .marked {
    border: 2px solid var(--bad);
    border-radius: 50%;
  }
  .share {
    border-color: var(--text);
    border-radius: 50%;
    background: conic-gradient(var(--text) 50%, transparent 0);
  }
  .centre {
    border: 0;
    border-radius: 50%;
    background: var(--data-0);
    outline: 1px solid var(--data-0);
    outline-offset: 1px;
  }
  b {
    display: inline-block;
    height: 5px;
    margin: 0 6px 2px 0;
    border: 1px solid var(--text);
    border-top: 0;
  }
</style>
