<script lang="ts">
  interface Props {
    label: string;
    /** Of the pane to the right of, or below, the splitter. */
    size: number;
    least: number;
    most: number;
    upright?: boolean;
    /** The pane is on the left instead. */
    leading?: boolean;
  }
  let { label, size = $bindable(), least, most, upright = false, leading = false }: Props = $props();

  const KEY_STEPS: Record<string, number | undefined> = {
    ArrowLeft: 20,
    ArrowUp: 20,
    ArrowRight: -20,
    ArrowDown: -20,
  };
  const sign = $derived(leading ? -1 : 1);
  let anchor: number | null = null;

  const position = (event: PointerEvent): number => sign * (upright ? event.clientX : event.clientY);
  const resize = (to: number): number => (size = Math.max(least, Math.min(most, to)));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (a separator that takes focus is a widget) -->
<div
  role="separator"
  class:upright
  tabindex="0"
  aria-label={label}
  aria-orientation={upright ? 'vertical' : 'horizontal'}
  aria-valuenow={size}
  aria-valuemin={least}
  aria-valuemax={most}
  onpointerdown={(event) => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    anchor = size + position(event);
  }}
  onpointermove={(event) => anchor !== null && resize(anchor - position(event))}
  onlostpointercapture={() => (anchor = null)}
  onkeydown={(event) => resize(size + sign * (KEY_STEPS[event.key] ?? 0))}
></div>

<style>
  div {
    position: relative;
    z-index: 5;
    background: var(--line);
    cursor: row-resize;
    touch-action: none;
  }
  .upright {
    cursor: col-resize;
  }
  div::after {
    content: '';
    position: absolute;
    inset: -3px;
  }
  div:hover {
    background: var(--accent);
  }
</style>
