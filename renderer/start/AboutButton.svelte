<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import type { Program } from '../state/program.svelte.ts';

  const { program }: { program: Program } = $props();
</script>

<button class="button quiet icon" aria-label="About" title="About" onclick={() => program.run('about')}>
  <Info size={15} />
</button>
