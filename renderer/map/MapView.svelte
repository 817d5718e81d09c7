<!-- A map that pans and zooms. Editing is laid over it by MapEditor. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { select } from 'd3-selection';
  import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
  import { untrack } from 'svelte';
  import type { HTMLCanvasAttributes } from 'svelte/elements';
  import type { CityList } from '../../src/import/types.ts';
  import type { FacilityPlan, FacilityTrace } from '../../src/run/result.ts';
  import { describeSize } from '../../src/study/describe.ts';
  import { NO_ROWS, type Rows } from '../../src/study/edit.ts';
  import type { FacilityStudy, Point } from '../../src/study/types.ts';
  import { count } from '../../src/text.ts';
  import PictureButton from '../ui/PictureButton.svelte';
  import { DATA_COLOURS } from '../ui/theme.svelte.ts';
  import { loadBasemap, projectCities, type Basemap } from './basemap.ts';
  import { describeClient, describeSite } from './describe.ts';
  import type { Picture, View } from './draw.ts';
  import { placeAt } from './hit.ts';
  import MapKey from './MapKey.svelte';
  import { Painter } from './painter.ts';
  import { buildScene, colourSites, fitView, frameFor, project, type Frame, type Scene } from './scene.ts';

  interface Props extends HTMLCanvasAttributes {
    study: FacilityStudy;
    plan: FacilityPlan | null;
    /** Draws the relaxation in place of a plan. */
    trace?: FacilityTrace;
    caption?: string;
    small?: boolean;
    /** The plan is for other inputs. */
    faded?: boolean;
    cityList?: CityList | null;
    selection?: Rows;
    /** By how many pixels the selection is being dragged. */
    shift?: Point;
    /** Whether a press may start to pan. */
    pans?: () => boolean;
    changed?: Picture['changed'];
    marks?: Picture['marks'];
    /** Two maps that share these move together. */
    sharedFrame?: Frame;
    gesture?: ZoomTransform;
  }
  let {
    study,
    plan,
    trace,
    caption,
    small = false,
    faded = false,
    cityList,
    selection = NO_ROWS,
    shift,
    pans = () => true,
    changed,
    marks,
    sharedFrame,
    gesture = $bindable(zoomIdentity),
    ...rest
  }: Props = $props();

  const PAN_KEYS: Record<string, [number, number] | undefined> = {
    ArrowLeft: [60, 0],
    ArrowRight: [-60, 0],
    ArrowUp: [0, 60],
    ArrowDown: [0, -60],
  };

  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let basemap = $state.raw<Basemap | null>(null);
  let basemapFailed = $state(false);
  let pointer = $state.raw<Point | null>(null);
  // A preview follows its study; a map that is being edited keeps still.
  let frame = $derived(sharedFrame ?? frameFor(small ? study : untrack(() => study)));

  const scene = $derived(buildScene(study, frame));
  const cities = $derived(cityList && frame.projection ? projectCities(cityList, frame) : null);
  const colourOf = $derived(colourSites(scene.sites, plan?.open ?? new Int32Array(), DATA_COLOURS));
  const picture: Picture = $derived({
    study,
    scene,
    basemap,
    cities,
    plan,
    trace,
    colourOf,
    small,
    faded,
    changed,
    marks,
  });
  /** The planner's pan and zoom, on top of a view that fits the frame. */
  const view: View = $derived.by(() => {
    const [across, down, lowered] = small ? [24, 24, 0] : caption ? [70, 116, -4] : [120, 112, 0];
    const fitted = fitView(frame, width, height, across, down);
    const [x, y] = gesture.apply([fitted.x, fitted.y + lowered]);
    return { k: fitted.k * gesture.k, x, y, width, height };
  });
  const hovered = $derived.by(() => {
    if (!pointer) return [];
    const [site, client] = [scene.sites, scene.clients].map((xy) =>
      placeAt(xy, view, pointer?.x ?? 0, pointer?.y ?? 0),
    );
    const current = faded ? null : plan;
    return [
      site >= 0 ? describeSite(study, current, site) : [],
      client >= 0 ? describeClient(study, current, client) : [],
    ].flat();
  });

  const painter = new Painter();
  /** In a page that scrolls, the wheel is the page's until the map is clicked. */
  const takesWheel = ({ ctrlKey }: MouseEvent): boolean =>
    !caption || ctrlKey || document.activeElement === canvas;
  const zooming = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([0.02, 20_000])
    .clickDistance(4)
    .filter((event: MouseEvent) =>
      event.type === 'wheel' ? takesWheel(event) : event.button === 0 && pans(),
    )
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      gesture = transform;
      pointer = null;
    });

  $effect(() => void select(canvas).call(zooming).on('dblclick.zoom', null));
  // Where d3 keeps the transform that the next gesture starts from.
  $effect(() => void select(canvas).property('__zoom', gesture));

  $effect(() => {
    const { projection } = frame;
    basemap = null;
    basemapFailed = false;
    if (projection)
      loadBasemap(projection).then(
        (loaded) => projection === frame.projection && (basemap = loaded),
        () => projection === frame.projection && (basemapFailed = true),
      );
  });

  $effect(() => painter.paint(canvas, view, picture, selection, shift));

  export function current(): { scene: Scene; view: View } {
    return { scene, view };
  }

  /** Brings a point to the middle, and on the globe zooms in to about a region. */
  export function centreOn(point: Point): void {
    const [x, y] = project(frame, point);
    const [left, top] = gesture.invert([view.k * x + view.x, view.k * y + view.y]);
    const k = frame.projection ? Math.max(gesture.k, (5 * gesture.k) / view.k) : gesture.k;
    zooming.transform(
      select(canvas),
      zoomIdentity
        .translate(width / 2, height / 2)
        .scale(k)
        .translate(-left, -top),
    );
  }

  function fit(): void {
    frame = sharedFrame ?? frameFor(study);
    zooming.transform(select(canvas), zoomIdentity);
  }

  function key(event: KeyboardEvent & { currentTarget: EventTarget & HTMLCanvasElement }): void {
    const step = PAN_KEYS[event.key];
    const factor = { '+': 1.6, '=': 1.6, '-': 1 / 1.6 }[event.key];
    if (step) zooming.translateBy(select(canvas), step[0] / gesture.k, step[1] / gesture.k);
    else if (factor && !event.ctrlKey && !event.metaKey) zooming.scaleBy(select(canvas), factor);
    else rest.onkeydown?.(event);
  }
</script>

<div class="map" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas
    {...rest}
    bind:this={canvas}
    tabindex="0"
    aria-label="{caption ?? 'Map'} of {describeSize(study)}{plan
      ? `, with ${count(plan.open.length, 'open site')}`
      : ''}. The arrow keys move it."
    onkeydown={key}
    onpointermove={(event) => (pointer = event.buttons ? null : { x: event.offsetX, y: event.offsetY })}
    onpointerleave={() => (pointer = null)}
  ></canvas>

  {#if !small}
    {#if caption}<h3 class="overlay caption clipped">{caption}</h3>{/if}
    {#if basemapFailed}<p class="overlay bare" role="status">Coasts and borders could not be loaded.</p>{/if}
    <div class="buttons" class:beside={caption}>
      {#each [[Plus, 'Zoom in', 1.6], [Minus, 'Zoom out', 1 / 1.6], [Maximize, 'Show everything', 0]] as const as [Icon, label, factor] (label)}
        <button
          class="button icon"
          aria-label={label}
          title={label}
          onclick={() => (factor ? zooming.scaleBy(select(canvas), factor) : fit())}
        >
          <Icon size={15} />
        </button>
      {/each}
      <PictureButton title={caption ?? 'Map'} draw={() => canvas} quiet={false} />
    </div>
    <MapKey
      {study}
      {view}
      {frame}
      {trace}
      compared={changed !== undefined}
      solved={plan !== null}
      marked={marks !== undefined && marks.sites.length + marks.clients.length > 0}
      brief={caption !== undefined}
    />
  {/if}

  {#if pointer && hovered.length > 0}
    <div
      class="overlay tip"
      role="tooltip"
      style:left="{pointer.x}px"
      style:top="{pointer.y}px"
      style:translate="{pointer.x > width / 2 ? 'calc(-100% - 12px)' : '12px'}
      {(-100 * pointer.y) / height}%"
    >
      {#each hovered as { title, facts }, index (index)}
        <strong class="clipped">{title}</strong>
        {#each facts as [label, value] (label)}<span class="muted">{label}</span><span class="number clipped">
            {value}
          </span>{/each}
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
  .map {
    overflow: hidden;
  }
  canvas {
    cursor: grab;
    outline-offset: -2px;
  }
  .caption {
    top: 8px;
    left: 8px;
    max-width: calc(100% - 160px);
  }
  .bare {
    bottom: 54px;
    left: 10px;
    pointer-events: none;
  }
  .buttons {
    position: absolute;
    right: 10px;
    bottom: 22px;
    display: grid;
    gap: 4px;
  }
  .beside {
    inset: 8px 8px auto auto;
    grid-auto-flow: column;
  }
  .tip {
    z-index: 5;
    display: grid;
    grid-template-columns: auto auto;
    gap: 0 14px;
    width: max-content;
    max-width: 45%;
    box-shadow: var(--shadow);
    pointer-events: none;
  }
  strong {
    grid-column: 1 / -1;
    font-weight: 600;
  }
</style>
