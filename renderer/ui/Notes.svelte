<script lang="ts">
  import Info from '@lucide/svelte/icons/info';

  const { notes }: { notes: readonly string[] } = $props();
</script>

{#if notes.length > 0}
  <ul class="muted">
    {#each notes as note, index (index)}<li><Info size={14} />{note}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 6px;
    padding: 0;
    font-size: var(--small);
  }
  li {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px;
    overflow-wrap: anywhere;
  }
  li > :global(svg) {
    margin-top: 2px;
  }
</style>
