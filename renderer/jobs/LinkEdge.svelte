<script lang="ts">
  import { BaseEdge, type Edge, type EdgeProps } from '@xyflow/svelte';
  import { curveBumpX, line } from 'd3-shape';
  import type { Point } from '../../src/study/types.ts';
  import { getNetwork } from './network-state.svelte.ts';

  const {
    source,
    target,
    sourceX,
    sourceY,
    targetX,
    targetY,
    markerEnd,
    data,
  }: EdgeProps<Edge<{ bends: Point[] }>> = $props();
  const network = getNetwork();

  const points: [number, number][] = $derived([
    [sourceX, sourceY],
    ...(data?.bends ?? []).map(({ x, y }): [number, number] => [x, y]),
    [targetX, targetY],
  ]);
  const style = $derived.by(() => {
    const [from, to] = [Number(source), Number(target)];
    const { loop, link, selected } = network;
    if (loop?.includes(from) && loop[(loop.indexOf(from) + 1) % loop.length] === to)
      return 'stroke: var(--bad); stroke-width: 2.5';
    if (link?.[0] === from && link[1] === to) return 'stroke: var(--accent); stroke-width: 3';
    return `stroke: var(--${selected.has(from) || selected.has(to) ? 'accent' : 'line-strong'}); stroke-width: 1.4`;
  });
</script>

<BaseEdge path={line().curve(curveBumpX)(points) ?? ''} {markerEnd} {style} interactionWidth={14} />
