<script lang="ts">
  import VirtualRows from '../ui/VirtualRows.svelte';

  const { labels, sites }: { labels: string[]; sites: { name: string; open: boolean[] }[] } = $props();
</script>

<div style:height="{26 * Math.min(sites.length + 1, 16) + 2}px">
  <VirtualRows
    label="Sites open at each step"
    count={sites.length}
    columns="170px repeat({labels.length}, minmax(0, 1fr))"
  >
    {#snippet header()}
      <span role="columnheader">Site</span>
      {#each labels as label (label)}<span role="columnheader" class="step">{label}</span>{/each}
    {/snippet}
    {#snippet row(index)}
      {@const { name, open } = sites[index]}
      <span role="gridcell" class="clipped">{name}</span>
      {#each open as isOpen, step (step)}
        <span
          role="gridcell"
          class="step"
          class:open={isOpen}
          class:always={open.every(Boolean)}
          aria-label={isOpen ? 'Open' : 'Closed'}
        ></span>
      {/each}
    {/snippet}
  </VirtualRows>
</div>

<style>
  div .step {
    min-height: 12px;
    margin: 0 1px;
    padding: 0;
    border-radius: 2px;
    text-align: center;
  }
  .open {
    background: var(--data-5);
  }
  .always {
    background: var(--data-0);
  }
</style>
