<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';

  const { message, details = [] }: { message: string; details?: readonly string[] } = $props();
</script>

<div role="alert">
  <CircleAlert size={16} />
  <div>
    <p>{message}</p>
    {#if details.length > 0}
      <ul>
        {#each details as detail, index (index)}<li>{detail}</li>{/each}
      </ul>
    {/if}
  </div>
</div>

<style>
  [role='alert'] {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 8px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--bad-soft);
    overflow-wrap: anywhere;
  }
  [role='alert'] > :global(svg) {
    margin-top: 1px;
    color: var(--bad);
  }
  ul {
    margin-top: 4px;
    padding-left: 16px;
  }
</style>
