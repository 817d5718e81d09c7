<!-- A scrolling table that keeps only the visible rows in the page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    count: number;
    /** A CSS grid template. */
    columns: string;
    header: Snippet;
    row: Snippet<[number]>;
    selected?: number;
    onselect?: (index: number) => void;
  }
  const { label, count, columns, header, row, selected = -1, onselect }: Props = $props();

  const ROW_HEIGHT = 26;
  /** Browsers cannot make an element much taller, so a longer table scrolls faster. */
  const TALLEST = 8_000_000;

  let scroller: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  const fullHeight = $derived((count + 1) * ROW_HEIGHT);
  const speed = $derived(fullHeight > TALLEST ? (fullHeight - height) / (TALLEST - height) : 1);
  const first = $derived(Math.max(0, Math.floor((scrollTop * speed) / ROW_HEIGHT) - 4));
  const shown = $derived(Math.max(0, Math.min(count - first, Math.ceil(height / ROW_HEIGHT) + 8)));

  function moveSelection(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by === undefined || !onselect) return;
    event.preventDefault();
    const index = Math.max(0, Math.min(count - 1, selected + by));
    onselect(index);
    const top = index * ROW_HEIGHT;
    scroller.scrollTop = Math.min(top, Math.max(scrollTop * speed, top + 2 * ROW_HEIGHT - height)) / speed;
  }
</script>

<div
  role="grid"
  aria-label={label}
  aria-rowcount={count + 1}
  aria-readonly="true"
  tabindex="0"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = scroller.scrollTop)}
  onkeydown={moveSelection}
  style:--columns={columns}
  style:--row-height="{ROW_HEIGHT}px"
>
  <div role="rowgroup" style:height="{Math.min(fullHeight, TALLEST)}px">
    <div role="row" class="header" aria-rowindex="1">{@render header()}</div>
    {#each Array.from({ length: shown }, (_, offset) => first + offset) as index (index)}
      <!-- svelte-ignore a11y_click_events_have_key_events (the grid handles the arrow keys) -->
      <div
        role="row"
        class="body"
        tabindex="-1"
        aria-rowindex={index + 2}
        aria-selected={onselect && index === selected}
        style:top="{(index + 1) * ROW_HEIGHT - scrollTop * (speed - 1)}px"
        onclick={() => onselect?.(index)}
      >
        {@render row(index)}
      </div>
    {/each}
  </div>
</div>

<style>
  [role='grid'] {
    height: 100%;
    overflow: auto;
  }
  [role='rowgroup'] {
    position: relative;
    overflow: clip;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    gap: 16px;
    width: 100%;
    height: var(--row-height);
    padding: 0 16px;
    outline: none;
  }
  .header {
    position: sticky;
    top: 0;
    z-index: 1;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    color: var(--muted);
    font-size: var(--small);
    font-weight: 500;
  }
  .body {
    position: absolute;
  }
  .body:hover {
    background: var(--hover);
  }
  .body[aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
