<!-- A large network from afar, as one picture. Hundreds of elements on screen would not zoom smoothly. -->
<script lang="ts">
  import { sizedContext } from '../map/painter.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import { LEAST_READABLE_ZOOM, NODE_HEIGHT, NODE_WIDTH, type Viewport } from './layout.ts';
  import type { Network } from './network-state.svelte.ts';

  const {
    network,
    viewport,
    width,
    height,
  }: { network: Network; viewport: Viewport; width: number; height: number } = $props();

  function draw(canvas: HTMLCanvasElement): void {
    const { x, y, zoom } = viewport;
    const { layout, selected, study } = network;
    const context = sizedContext(canvas, { k: zoom, x, y, width, height });
    const [across, down] = [zoom * NODE_WIDTH, zoom * NODE_HEIGHT];
    const corners = new Map(layout.nodes.map((node) => [node.job, [zoom * node.x + x, zoom * node.y + y]]));
    const [line, accent, surface, text] = ['line-strong', 'accent', 'surface', 'text'].map((name) =>
      theme.token(name),
    );
    context.clearRect(0, 0, width, height);
    for (const { from, to } of layout.links) {
      const [[fromX, fromY], [toX, toY]] = [from, to].map((job) => corners.get(job) ?? [NaN, NaN]);
      if (Math.max(fromX + across, toX) < 0 || Math.min(fromX, toX) > width) continue;
      const chosen = selected.has(from) || selected.has(to);
      context.strokeStyle = chosen ? accent : line;
      context.globalAlpha = chosen ? 1 : 0.5;
      context.beginPath();
      context.moveTo(fromX + across, fromY + down / 2);
      context.lineTo(toX, toY + down / 2);
      context.stroke();
    }
    context.globalAlpha = 1;
    context.font = `9px ${getComputedStyle(canvas).fontFamily}`;
    for (const [job, [left, top]] of corners) {
      if (left > width || top > height || left + across < 0 || top + down < 0) continue;
      context.fillStyle = selected.has(job) ? accent : line;
      context.fillRect(left, top, across, down);
      context.fillStyle = selected.has(job) ? theme.token('accent-soft') : surface;
      context.fillRect(left + 1, top + 1, across - 2, down - 2);
      if (zoom < LEAST_READABLE_ZOOM) continue;
      context.fillStyle = text;
      context.fillText(study.jobs[job].name.slice(0, across / 5.5), left + 4, top + down / 2 + 3, across - 8);
    }
  }
</script>

<canvas aria-hidden="true" {@attach draw}></canvas>

<style>
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
</style>
