<script lang="ts">
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Alert from '../ui/Alert.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { batch } = $derived(workspace.runner);
</script>

{#if batch}
  <p role="status" class="muted">{batch.label}: {batch.done} of {batch.total} done…</p>
  <progress aria-label={batch.label} value={batch.done} max={batch.total}></progress>
{/if}
{#if workspace.failure}<Alert message={workspace.failure.message} details={workspace.failure.details} />{/if}
