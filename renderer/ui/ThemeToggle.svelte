<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import { theme } from './theme.svelte.ts';

  const label = $derived(theme.dark ? 'Use the light theme' : 'Use the dark theme');
</script>

<button class="button quiet icon" aria-label={label} title={label} onclick={() => theme.set(!theme.dark)}>
  {#if theme.dark}<Sun size={16} />{:else}<Moon size={16} />{/if}
</button>
