<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Square from '@lucide/svelte/icons/square';
  import { ENGINE_CHOICES, ENGINE_NAMES, LARGEST_SEED, LONGEST_TIME_LIMIT } from '../../src/run/options.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import AlgorithmPicker from './AlgorithmPicker.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const { options, runner } = $derived(workspace);
</script>

<AlgorithmPicker algorithms={workspace.algorithms} bind:value={options.algorithm} />

<button
  class="button icon"
  popovertarget="solve-options"
  aria-label="Options"
  title="Time limit, seed, polishing and engine"
>
  <SlidersHorizontal size={15} />
</button>
<div id="solve-options" popover="auto">
  <label>
    Time limit, seconds<input
      type="number"
      min="0.001"
      max={LONGEST_TIME_LIMIT}
      step="any"
      required
      bind:value={options.timeLimit}
    />
  </label>
  <label>
    Seed for random choices<input
      type="number"
      min="0"
      max={LARGEST_SEED}
      required
      bind:value={options.seed}
    />
  </label>
  <label>Polish the plan by local search<input type="checkbox" bind:checked={options.polish} /></label>
  <label>
    LP engine<select bind:value={options.engine}>
      {#each ENGINE_CHOICES as engine (engine)}<option value={engine}>{ENGINE_NAMES[engine]}</option>{/each}
    </select>
  </label>
</div>

<!-- One button, so that the focus stays put when it changes. -->
<button
  class="button go"
  class:primary={!runner.batch}
  onclick={() => (runner.batch ? runner.stop() : workspace.solve())}
>
  {#if runner.batch}<Square size={13} fill="currentColor" />Stop{:else}<Play
      size={13}
      fill="currentColor"
    />Solve{/if}
</button>

<style>
  .go {
    width: 92px;
  }
  [popover] {
    inset: 46px 48px auto auto;
    padding: 8px 14px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 20px;
    height: 38px;
  }
  input[type='number'] {
    width: 90px;
  }
</style>
