<script lang="ts">
  import File from '@lucide/svelte/icons/file-chart-line';
  import LifeBuoy from '@lucide/svelte/icons/life-buoy';
  import type { Program } from '../state/program.svelte.ts';

  const { program }: { program: Program } = $props();

  const { recent, unsaved } = $derived(program.surroundings ?? { recent: [], unsaved: [] });
  const moment = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
</script>

{#if unsaved.length > 0}
  <section aria-label="Unsaved work">
    {#each unsaved as { id, name, time } (id)}
      <p class="unsaved">
        <LifeBuoy size={16} />
        <span class="clipped"><strong>{name}</strong> has unsaved work from {moment.format(time)}.</span>
        <button class="button quiet" onclick={() => program.discardUnsaved(id, name)}>Discard</button>
        <button class="button primary" onclick={() => program.recover(id)}>Recover</button>
      </p>
    {/each}
  </section>
{/if}

{#if recent.length > 0}
  <section class="recent" aria-label="Recent projects">
    <h2>Recent projects</h2>
    {#each recent as file (file.handle)}
      <button class="button" title={file.folder} onclick={() => program.openRecent(file)}>
        <File size={15} /><span class="clipped">{file.name}</span>
      </button>
    {/each}
  </section>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px 12px;
  }
  section:not(.recent) {
    max-height: 170px;
    overflow-y: auto;
  }
  .recent {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
  h2 {
    grid-column: 1 / -1;
  }
  .recent .button {
    justify-content: start;
  }
  .unsaved {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto auto;
    align-items: center;
    gap: 8px;
    padding: 6px 6px 6px 14px;
    border-radius: 10px;
    background: var(--accent-soft);
  }
  strong {
    font-weight: 600;
  }
</style>
