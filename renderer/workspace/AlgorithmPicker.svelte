<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { AlgorithmChoice } from '../../src/registry/index.ts';

  let { algorithms, value = $bindable() }: { algorithms: AlgorithmChoice[]; value: string } = $props();

  let list: HTMLElement;
  const groups = $derived([...new Set(algorithms.map(({ group }) => group))]);
  const chosen = $derived(algorithms.find(({ id }) => id === value));

  function step(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by === undefined) return;
    event.preventDefault();
    const options = [...list.querySelectorAll('button')];
    options[options.findIndex((option) => option === document.activeElement) + by]?.focus();
  }

  function choose({ id, refusal }: AlgorithmChoice): void {
    if (refusal) return;
    value = id;
    list.hidePopover();
  }
</script>

<button
  class="button opener"
  popovertarget="algorithms"
  aria-haspopup="listbox"
  aria-label="Algorithm: {chosen?.name}"
  class:refused={chosen?.refusal}
  title={chosen?.refusal}
>
  <span class="clipped">{chosen?.name}</span><ChevronDown size={15} />
</button>
<div
  id="algorithms"
  class="menu"
  popover="auto"
  role="listbox"
  aria-label="Algorithms"
  tabindex="-1"
  bind:this={list}
  onkeydown={step}
  ontoggle={(event) =>
    event.newState === 'open' && list.querySelector<HTMLElement>('[aria-selected=true]')?.focus()}
>
  {#each groups as group (group)}
    <div role="group" aria-label={group}>
      <p class="muted" aria-hidden="true">{group}</p>
      {#each algorithms.filter((algorithm) => algorithm.group === group) as algorithm (algorithm.id)}
        <button
          role="option"
          data-algorithm={algorithm.id}
          aria-selected={algorithm.id === value}
          aria-disabled={algorithm.refusal !== null}
          onclick={() => choose(algorithm)}
        >
          <span class="tick">
            {#if algorithm.id === value}<Check size={14} />{/if}
          </span>
          <strong>
            {algorithm.name}{#if algorithm.id === 'auto'}<em>Start here</em>{/if}
          </strong>
          <span class="muted small">
            {algorithm.refusal ? 'Does not apply' : algorithm.promise === 'None' ? '' : algorithm.promise}
          </span>
          <span class="muted small line">{algorithm.refusal ?? algorithm.description}</span>
        </button>
      {/each}
    </div>
  {/each}
</div>

<style>
  .opener {
    justify-content: space-between;
    width: 200px;
  }
  .refused {
    border-color: var(--bad);
  }
  .menu {
    inset: 46px 150px auto auto;
    width: 640px;
    max-height: calc(100vh - 64px);
  }
  p {
    padding: 8px 10px 2px;
    font-size: var(--small);
    font-weight: 600;
  }
  [role='option'] {
    display: grid;
    grid-template-columns: 20px 1fr auto;
    align-items: center;
    width: 100%;
    padding: 4px 10px 4px 6px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [aria-disabled='true'] {
    color: var(--muted);
    cursor: default;
  }
  strong {
    font-weight: 600;
  }
  [aria-disabled='true'] strong {
    font-weight: 400;
  }
  em {
    margin-left: 8px;
    padding: 1px 7px;
    border-radius: 9px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 11px;
    font-style: normal;
  }
  .tick {
    display: flex;
    color: var(--accent);
  }
  .small {
    font-size: var(--small);
  }
  .line {
    grid-column: 2 / -1;
  }
</style>
