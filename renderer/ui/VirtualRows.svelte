<!-- A scrolling table that keeps only the visible rows in the page. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    label: string;
    count: number;
    /** A CSS grid template. */
    columns: string;
    header: Snippet;
    row: Snippet<[number]>;
    isSelected?: (index: number) => boolean;
    /** A row to bring into view whenever it changes. */
    reveal?: number;
    /** The row in the middle of the view. */
    middle?: number;
  }
  let {
    label,
    count,
    columns,
    header,
    row,
    isSelected,
    reveal = -1,
    middle = $bindable(),
    ...rest
  }: Props = $props();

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

  $effect(() => {
    middle = Math.min(count - 1, Math.floor((scrollTop * speed + height / 2) / ROW_HEIGHT));
  });

  $effect(() => {
    const top = reveal * ROW_HEIGHT;
    if (top < 0 || height === 0) return;
    untrack(
      () =>
        (scroller.scrollTop =
          Math.min(top, Math.max(scrollTop * speed, top + 2 * ROW_HEIGHT - height)) / speed),
    );
  });
</script>

<div
  role="grid"
  aria-label={label}
  aria-rowcount={count + 1}
  tabindex="0"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = scroller.scrollTop)}
  {...rest}
  style:--columns={columns}
  style:--row-height="{ROW_HEIGHT}px"
>
  <div role="rowgroup" style:height="{Math.min(fullHeight, TALLEST)}px">
    <div role="row" class="header" aria-rowindex="1">{@render header()}</div>
    {#each Array.from({ length: shown }, (_, offset) => first + offset) as index (index)}
      <div
        role="row"
        class="body"
        data-row={index}
        aria-rowindex={index + 2}
        aria-selected={isSelected?.(index)}
        style:top="{(index + 1) * ROW_HEIGHT - scrollTop * (speed - 1)}px"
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
    outline-offset: -2px;
  }
  [role='rowgroup'] {
    position: relative;
    overflow: clip;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    width: 100%;
    height: var(--row-height);
    padding: 0 8px;
    user-select: none;
    outline: none;
  }
  [role='row'] > :global(*) {
    padding: 0 8px;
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
