<script lang="ts">
  import ImageDown from '@lucide/svelte/icons/image-down';
  import { getSavePicture } from './pictures.ts';

  const {
    title,
    draw,
    quiet = true,
  }: { title: string; draw: () => HTMLCanvasElement; quiet?: boolean } = $props();
  const save = getSavePicture();
</script>

<button
  class="button icon"
  class:quiet
  aria-label="Save as PNG: {title}"
  title="Save as PNG"
  onclick={() => save(title, draw())}
>
  <ImageDown size={15} />
</button>
