<script lang="ts">
  import { BaseEdge, type Edge, type EdgeProps } from '@xyflow/svelte';
  import { curveBumpX, line } from 'd3-shape';
  import type { Point } from '../../src/study/types.ts';

  const { sourceX, sourceY, targetX, targetY, markerEnd, style, data }: EdgeProps<Edge<{ bends: Point[] }>> =
    $props();

  const points: [number, number][] = $derived([
    [sourceX, sourceY],
    ...(data?.bends ?? []).map(({ x, y }): [number, number] => [x, y]),
    [targetX, targetY],
  ]);
</script>

<BaseEdge path={line().curve(curveBumpX)(points) ?? ''} {markerEnd} {style} />
