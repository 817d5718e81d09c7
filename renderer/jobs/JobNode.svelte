<script lang="ts">
  import { Handle, Position, type Node, type NodeProps } from '@xyflow/svelte';
  import type { Job } from '../../src/study/types.ts';
  import { formatNumber } from '../../src/text.ts';

  const { data }: NodeProps<Node<{ job: Job; position: number; chosen: boolean }>> = $props();
  const { job } = $derived(data);
</script>

<div class="job" class:chosen={data.chosen} title={job.name}>
  <Handle type="target" position={Position.Left} />
  <strong class="clipped">{job.name}</strong>
  <span class="muted clipped">Takes {formatNumber(job.duration)} · weight {formatNumber(job.weight)}</span>
  {#if data.position > 0}<span class="position" class:weightless={job.weight === 0}>
      {data.position}
    </span>{/if}
  <Handle type="source" position={Position.Right} />
</div>

<style>
  .job {
    display: grid;
    align-content: center;
    height: 100%;
    padding: 0 10px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--small);
    line-height: 1.3;
    cursor: pointer;
  }
  .chosen {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  strong {
    font-weight: 600;
  }
  .position {
    position: absolute;
    top: -6px;
    left: -12px;
    min-width: 20px;
    padding: 2px 4px;
    border-radius: 10px;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
    text-align: center;
  }
  .weightless {
    background: var(--muted);
  }
  .job :global(.svelte-flow__handle) {
    visibility: hidden;
  }
</style>
