<script lang="ts">
  import { Chart } from 'chart.js';
  import PictureButton from '../ui/PictureButton.svelte';
  import { drawFigure, type Figure } from './chart.ts';

  const { figure, onchoose }: { figure: Figure; onchoose?: (index: number) => void } = $props();

  let width = $state(0);

  function draw(canvas: HTMLCanvasElement): () => void {
    const config = figure.config();
    const chart = new Chart(canvas, {
      ...config,
      options: {
        ...config.options,
        // Later, since choosing replaces this chart, which is still handling the click.
        onClick: (_event, elements) => elements.length > 0 && setTimeout(() => onchoose?.(elements[0].index)),
      },
    });
    return () => chart.destroy();
  }
</script>

<figure>
  <figcaption>
    <h3>{figure.title}</h3>
    <PictureButton title={figure.title} draw={() => drawFigure(figure, Math.max(width, 640))} />
  </figcaption>
  <div
    role="img"
    aria-label="{figure.title}. {figure.summary}"
    style:height="{figure.height}px"
    class:choosable={onchoose}
    bind:clientWidth={width}
  >
    <canvas {@attach draw}></canvas>
  </div>
</figure>

<style>
  figure {
    min-width: 0;
    margin: 0;
  }
  figcaption {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  div {
    position: relative;
  }
  .choosable {
    cursor: pointer;
  }
</style>
