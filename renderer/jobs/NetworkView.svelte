<script lang="ts">
  import Layers from '@lucide/svelte/icons/network';
  import Plus from '@lucide/svelte/icons/square-plus';
  import Trash from '@lucide/svelte/icons/trash';
  import {
    Controls,
    MarkerType,
    Position,
    SvelteFlow,
    type Edge,
    type Node,
    type Viewport,
  } from '@xyflow/svelte';
  import '@xyflow/svelte/dist/style.css';
  import { untrack } from 'svelte';
  import type { SchedulePlan } from '../../src/run/result.ts';
  import { spellLoop } from '../../src/study/edit.ts';
  import type { ScheduleStudy } from '../../src/study/types.ts';
  import { count } from '../../src/text.ts';
  import type { Editor } from '../state/editor.svelte.ts';
  import PictureButton from '../ui/PictureButton.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import JobNode from './JobNode.svelte';
  import { fitViewport, NODE_HEIGHT, NODE_WIDTH, revealed } from './layout.ts';
  import LinkEdge from './LinkEdge.svelte';
  import NetworkOverview from './NetworkOverview.svelte';
  import { drawNetwork } from './network-picture.ts';
  import { Network, setNetwork } from './network-state.svelte.ts';

  const { editor, study, plan }: { editor: Editor; study: ScheduleStudy; plan: SchedulePlan | null } =
    $props();
  // svelte-ignore state_referenced_locally (a workspace keeps its editor)
  const network = setNetwork(new Network(editor));

  const MOST_ELEMENTS = 150;
  const LEAST_EDITING_ZOOM = 0.6;
  const HANDLES: Node['handles'] = [
    { type: 'target', position: Position.Left, x: 0, y: NODE_HEIGHT / 2 },
    { type: 'source', position: Position.Right, x: NODE_WIDTH, y: NODE_HEIGHT / 2 },
  ];

  let frame: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let linking = $state(false);
  let viewport = $state.raw<Viewport>({ x: 0, y: 0, zoom: 1 });

  const large = $derived(network.layout.nodes.length > MOST_ELEMENTS);
  // Making the elements takes a moment, so it waits until the view rests.
  let movingFromAfar = $state(false);
  const afar = $derived(large && (movingFromAfar || viewport.zoom < LEAST_EDITING_ZOOM));

  let nodes: Node[] = $derived(
    (afar ? [] : network.layout.nodes).map(({ job, x, y }) => ({
      id: String(job),
      type: 'job',
      position: { x, y },
      width: NODE_WIDTH,
      height: NODE_HEIGHT,
      data: {},
      // Without them, every job would be put on the page once, to be measured.
      handles: large ? HANDLES : undefined,
    })),
  );
  const edges: Edge[] = $derived.by(() => {
    const markerEnd = { type: MarkerType.ArrowClosed, color: theme.token('line-strong') };
    return (afar ? [] : network.layout.links).map(({ from, to, bends }) => ({
      id: `${from}-${to}`,
      type: 'link',
      data: { bends },
      source: String(from),
      target: String(to),
      markerEnd,
    }));
  });

  const fit = (): Viewport => (viewport = fitViewport(network.layout, width, height));
  const measured = $derived(width > 0);

  $effect(() => {
    network.order = plan?.order ?? null;
  });

  $effect(() => {
    void network.centre;
    if (measured) untrack(fit);
  });

  $effect(() => {
    const { jobs } = editor.selection;
    if (jobs.length === 1)
      untrack(() => measured && (viewport = revealed(network.layout, jobs[0], viewport, width, height)));
  });

  // What is shown by row number means nothing after an edit or an undo.
  $effect(() => {
    void study;
    network.loop = network.link = null;
  });

  function addAt(x: number, y: number): void {
    if (afar) zoomInAt([x, y]);
    const { zoom } = viewport;
    const at = { x: (x - viewport.x) / zoom - NODE_WIDTH / 2, y: (y - viewport.y) / zoom - NODE_HEIGHT / 2 };
    const isTaken = (): boolean =>
      network.layout.nodes.some(
        (node) => Math.abs(node.x - at.x) < NODE_WIDTH && Math.abs(node.y - at.y) < NODE_HEIGHT + 8,
      );
    while (isTaken()) at.y += NODE_HEIGHT + 14;
    network.add(at);
  }

  function pointOf({ clientX, clientY }: MouseEvent): [x: number, y: number] {
    const { left, top } = frame.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** From afar, jobs are no elements that could take a click. */
  function jobsAt([left, top]: [number, number]): number[] {
    const [x, y] = [(left - viewport.x) / viewport.zoom, (top - viewport.y) / viewport.zoom];
    return network.layout.nodes
      .filter(
        (node) => afar && x >= node.x && x <= node.x + NODE_WIDTH && y >= node.y && y <= node.y + NODE_HEIGHT,
      )
      .map(({ job }) => job);
  }

  function zoomInAt([left, top]: [number, number]): void {
    const { x, y, zoom } = viewport;
    movingFromAfar = false;
    viewport = { zoom: 1, x: left - (left - x) / zoom, y: top - (top - y) / zoom };
  }

  function doubleClick(event: MouseEvent): void {
    if (!(event.target as Element).classList.contains('svelte-flow__pane')) return;
    if (afar) zoomInAt(pointOf(event));
    else addAt(...pointOf(event));
  }

  function key(event: KeyboardEvent): void {
    if (event.target !== frame || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Delete' || event.key === 'Backspace') network.remove();
    else if (event.key === 'Enter') {
      network.editing = editor.selection.jobs.at(0) ?? -1;
      if (afar) zoomInAt([width / 2, height / 2]);
      viewport = revealed(network.layout, network.editing, viewport, width, height);
    } else if (event.key.toLowerCase() === 'n') addAt(width / 2, height / 2);
    else if (event.key === 'Escape') network.select([]);
    else return;
    event.preventDefault();
  }

  function select(jobs: number[], link?: [number, number]): void {
    network.select(jobs, link);
    if (network.editing < 0) frame.focus();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (a canvas that takes keys) -->
<div
  class="network"
  class:linking
  role="group"
  aria-label="Job network"
  tabindex="0"
  bind:this={frame}
  bind:clientWidth={width}
  bind:clientHeight={height}
  ondblclick={doubleClick}
  onkeydown={key}
>
  <SvelteFlow
    bind:nodes
    {edges}
    bind:viewport
    nodeTypes={{ job: JobNode }}
    edgeTypes={{ link: LinkEdge }}
    forceColorMode={theme.dark ? 'dark' : 'light'}
    style="--xy-background-color: var(--land); --xy-attribution-background-color: transparent"
    minZoom={0.05}
    zoomOnDoubleClick={false}
    onlyRenderVisibleElements={large}
    nodesDraggable={network.whole}
    nodeDragThreshold={3}
    nodesFocusable={false}
    edgesFocusable={false}
    clickConnect={false}
    deleteKey={null}
    selectionKey={null}
    multiSelectionKey={null}
    onnodeclick={({ node, event }) =>
      select([
        ...(event.shiftKey ? editor.selection.jobs.filter((job) => job !== Number(node.id)) : []),
        Number(node.id),
      ])}
    onedgeclick={({ edge }) => select([], [Number(edge.source), Number(edge.target)])}
    onmove={() => (movingFromAfar = afar)}
    onmoveend={() => (movingFromAfar = false)}
    onpaneclick={({ event }) => select(jobsAt(pointOf(event)))}
    onnodedragstop={({ nodes: moved }) => network.move(moved)}
    onconnectstart={() => {
      linking = true;
      network.loop = null;
    }}
    onconnectend={() => (linking = false)}
    isValidConnection={({ source, target }) =>
      source !== target && network.permits(Number(source), Number(target))}
    onbeforeconnect={({ source, target }) => network.setLink(Number(source), Number(target), true)}
  >
    {#if afar}<NetworkOverview {network} {viewport} {width} {height} />{/if}
    <Controls showLock={false} showFitView={!afar} />
  </SvelteFlow>
</div>

<div class="tools" role="toolbar" aria-label="Network tools">
  <button
    class="button quiet"
    title="Add job (N), or double-click the canvas"
    onclick={() => addAt(width / 2, height / 2)}
  >
    <Plus size={15} />Add job
  </button>
  <button
    class="button quiet"
    disabled={study.jobs.length === 0}
    onclick={() => {
      editor.commit('layout', { positions: null });
      fit();
    }}
  >
    <Layers size={15} />Lay out
  </button>
  <button
    class="button quiet"
    disabled={!editor.hasSelection && !network.link}
    onclick={() => network.remove()}
  >
    <Trash size={15} />Delete
  </button>
  {#if study.jobs.length > 0}
    <PictureButton
      title="Job network"
      draw={() => drawNetwork(network, getComputedStyle(frame).fontFamily)}
    />
  {/if}
</div>

{#if network.loop}
  <p class="overlay refusal" role="alert">
    That link would close a loop: {spellLoop(study.jobs, network.loop)}.
  </p>
{:else if afar}
  <p class="overlay muted">Double-click to zoom in and edit.</p>
{:else if !network.whole}
  <p class="overlay muted">
    {count(network.layout.nodes.length, 'job')} around {study.jobs[network.centre].name}. Select another to go
    there.
  </p>
{:else if study.jobs.length < 2 || edges.length === 0}
  <p class="overlay">
    {study.jobs.length < 2
      ? 'Double-click the canvas to add a job.'
      : "Drag from a job's dot to the job that must wait for it."}
  </p>
{/if}

<style>
  .network {
    height: 100%;
    outline-offset: -2px;
  }
  p {
    top: 14px;
    right: 10px;
    max-width: calc(100% - 365px);
    pointer-events: none;
  }
  .refusal {
    border-color: var(--bad);
    background: var(--bad-soft);
  }
</style>
