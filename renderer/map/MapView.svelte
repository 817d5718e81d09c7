<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { select } from 'd3-selection';
  import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
  import type { FacilityPlan } from '../../src/run/result.ts';
  import { describeSize } from '../../src/study/describe.ts';
  import type { FacilityStudy } from '../../src/study/types.ts';
  import { count } from '../../src/text.ts';
  import { DATA_COLOURS } from '../ui/theme.svelte.ts';
  import { loadBasemap, type Basemap } from './basemap.ts';
  import { drawMap, type Picture, type View } from './draw.ts';
  import { describeAt } from './hover.ts';
  import { buildScene, colourSites } from './scene.ts';

  const {
    study,
    plan,
    small = false,
  }: { study: FacilityStudy; plan: FacilityPlan | null; small?: boolean } = $props();

  const margin = $derived(small ? 12 : 32);
  const PAN_KEYS: Record<string, [number, number] | undefined> = {
    ArrowLeft: [60, 0],
    ArrowRight: [-60, 0],
    ArrowUp: [0, 60],
    ArrowDown: [0, -60],
  };

  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let gesture = $state.raw(zoomIdentity);
  let basemap = $state.raw<Basemap | null>(null);
  let pointer = $state.raw<{ x: number; y: number } | null>(null);

  const scene = $derived(buildScene(study));
  const colourOf = $derived(colourSites(scene, plan?.open ?? new Int32Array(), DATA_COLOURS));
  const picture: Picture = $derived({ study, scene, basemap, plan, colourOf, small });
  /** The planner's pan and zoom, on top of a view that fits everything. */
  const view: View = $derived.by(() => {
    const { bounds } = scene;
    const fit = Math.min(
      Math.max(1, width - 2 * margin) / bounds.width,
      Math.max(1, height - 2 * margin) / bounds.height,
    );
    const [x, y] = gesture.apply([
      width / 2 - fit * (bounds.left + bounds.width / 2),
      height / 2 - fit * (bounds.top + bounds.height / 2),
    ]);
    return { k: fit * gesture.k, x, y, width, height };
  });
  const hovered = $derived(pointer ? describeAt(picture, view, pointer.x, pointer.y) : []);

  const zooming = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([0.2, 2000])
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      gesture = transform;
      pointer = null;
    });

  $effect(() => void select(canvas).call(zooming));

  $effect(() => {
    const { projection } = scene;
    basemap = null;
    if (projection)
      void loadBasemap(projection).then((loaded) => projection === scene.projection && (basemap = loaded));
  });

  $effect(() => {
    const context = canvas.getContext('2d');
    if (!context || width === 0) return;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    drawMap(context, view, picture);
  });

  function pan(event: KeyboardEvent): void {
    const step = PAN_KEYS[event.key];
    if (step) zooming.translateBy(select(canvas), step[0] / gesture.k, step[1] / gesture.k);
  }
</script>

<div class="map" class:small bind:clientWidth={width} bind:clientHeight={height}>
  <canvas
    bind:this={canvas}
    tabindex="0"
    aria-label="Map of {describeSize(study)}{plan
      ? `, with ${count(plan.open.length, 'open site')}`
      : ''}. The arrow keys move it."
    onkeydown={pan}
    onpointermove={(event) => (pointer = event.buttons ? null : { x: event.offsetX, y: event.offsetY })}
    onpointerleave={() => (pointer = null)}
  ></canvas>

  <div class="controls">
    <button
      class="button icon"
      aria-label="Zoom in"
      title="Zoom in"
      onclick={() => zooming.scaleBy(select(canvas), 1.6)}
    >
      <Plus size={15} />
    </button>
    <button
      class="button icon"
      aria-label="Zoom out"
      title="Zoom out"
      onclick={() => zooming.scaleBy(select(canvas), 1 / 1.6)}
    >
      <Minus size={15} />
    </button>
    <button
      class="button icon"
      aria-label="Show everything"
      title="Show everything"
      onclick={() => zooming.transform(select(canvas), zoomIdentity)}
    >
      <Maximize size={14} />
    </button>
  </div>

  <p class="overlay legend">
    {#if plan}<span><i class="open"></i>Open site</span>{/if}
    <span><i></i>{plan ? 'Closed' : 'Candidate'} site</span>
    <span><i class="client"></i>Client, sized by demand</span>
  </p>

  {#if pointer && hovered.length > 0}
    <div
      class="overlay tip"
      role="tooltip"
      style:left="{pointer.x}px"
      style:top="{pointer.y}px"
      style:translate="{pointer.x > width / 2 ? 'calc(-100% - 12px)' : '12px'}
      {pointer.y > height / 2 ? '-100%' : '0'}"
    >
      {#each hovered as { title, facts }, index (index)}
        <p class="clipped"><strong>{title}</strong></p>
        <p class="muted clipped">{facts}</p>
      {/each}
    </div>
  {/if}
</div>

<style>
  .map,
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  canvas {
    cursor: grab;
  }
  .controls {
    position: absolute;
    right: 10px;
    bottom: 10px;
    display: grid;
    gap: 4px;
  }
  .small .legend,
  .small .controls {
    display: none;
  }
  .legend {
    right: 48px;
    bottom: 10px;
    display: grid;
    gap: 2px;
  }
  i {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 7px;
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
  .tip {
    width: max-content;
    max-width: 45%;
    box-shadow: var(--shadow);
    pointer-events: none;
  }
  strong {
    font-weight: 600;
  }
</style>
