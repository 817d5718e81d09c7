<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly string[];
    children: Snippet<[string]>;
    chosen?: string;
  }
  let { label, tabs, children, chosen = $bindable('') }: Props = $props();
  const id = $props.id();

  const current = $derived(tabs.includes(chosen) ? chosen : tabs[0]);

  function step(event: KeyboardEvent, from: number): void {
    const by = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
    if (by === undefined) return;
    const to = (from + by) % tabs.length;
    chosen = tabs[to];
    document.getElementById(`${id}-${to}`)?.focus();
  }
</script>

<div class="tabs">
  <div role="tablist" aria-label={label}>
    {#each tabs as tab, index (tab)}
      <button
        id="{id}-{index}"
        role="tab"
        aria-selected={tab === current}
        tabindex={tab === current ? 0 : -1}
        onclick={() => (chosen = tab)}
        onkeydown={(event) => step(event, index)}
      >
        {tab}
      </button>
    {/each}
  </div>
  <div role="tabpanel" aria-labelledby="{id}-{tabs.indexOf(current)}">
    {#key current}{@render children(current)}{/key}
  </div>
</div>

<style>
  .tabs {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    background: var(--surface);
  }
  [role='tablist'] {
    display: flex;
    padding: 0 6px;
    border-bottom: 1px solid var(--line);
  }
  [role='tab'] {
    height: 34px;
    margin-bottom: -1px;
    padding: 0 10px;
    border: 0;
    border-bottom: 2px solid transparent;
    background: none;
    color: var(--muted);
    font-weight: 500;
    white-space: nowrap;
    overflow: hidden;
    text-overflow: ellipsis;
    cursor: pointer;
  }
  [role='tab']:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true'] {
    border-bottom-color: var(--accent);
  }
  [role='tabpanel'] {
    position: relative;
    min-height: 0;
  }
</style>
