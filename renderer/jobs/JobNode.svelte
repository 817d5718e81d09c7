<script lang="ts">
  import { Handle, Position, type NodeProps } from '@xyflow/svelte';
  import JobForm from './JobForm.svelte';
  import { getNetwork, jobDetail } from './network-state.svelte.ts';

  const { id }: NodeProps = $props();
  const network = getNetwork();
  const row = $derived(Number(id));
  const job = $derived(network.study.jobs.at(row));
</script>

{#if job}
  <!-- svelte-ignore a11y_no_static_element_interactions (Enter on the network does the same) -->
  <div
    class="job"
    class:chosen={network.selected.has(row)}
    class:looped={network.loop?.includes(row)}
    title={job.name}
    ondblclick={() => (network.editing = row)}
  >
    <Handle type="target" position={Position.Left} isConnectableStart={false} />
    <strong class="clipped">{job.name}</strong>
    <span class="muted clipped">{jobDetail(job)}</span>
    {#if network.places[row] > 0}<span class="position" class:weightless={job.weight === 0}>
        {network.places[row]}
      </span>{/if}
    <Handle
      type="source"
      position={Position.Right}
      isConnectableEnd={false}
      title="Drag to the job that must wait for this one"
    />
  </div>
  {#if network.editing === row}<JobForm
      editor={network.editor}
      {row}
      {job}
      onclose={() => (network.editing = -1)}
    />{/if}
{/if}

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
  }
  .chosen {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .looped {
    border-color: var(--bad);
    background: var(--bad-soft);
  }
  strong {
    font-weight: 600;
  }
  .position {
    position: absolute;
    top: -8px;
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
  .job :global(.source) {
    width: 11px;
    height: 11px;
    border: 1.5px solid var(--line-strong);
    background: var(--surface);
  }
  .job:hover :global(.source) {
    border-color: var(--accent);
    background: var(--accent);
  }
  .job :global(.target) {
    border: 0;
    background: none;
  }
  /* While a link is drawn, the whole job takes it. */
  :global(.linking) .job :global(.target::after) {
    content: '';
    position: absolute;
    z-index: 2;
    top: -19px;
    left: 0;
    width: 172px;
    height: 44px;
  }
  :global(.svelte-flow__node:has(form)) {
    z-index: 2000 !important;
  }
</style>
