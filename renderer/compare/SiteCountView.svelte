<script lang="ts">
  import { untrack } from 'svelte';
  import { wholeSteps } from '../../src/compare/sweep.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import SweepResult from './SweepResult.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { analyses, runner, scenario, study } = $derived(workspace);

  const sites = $derived(study.problem === 'facility' ? study.sites : []);
  const least = $derived(Math.max(1, sites.filter(({ status }) => status === 'open').length));
  const most = $derived(Math.max(1, sites.filter(({ status }) => status !== 'closed').length));

  /** The range of the last sweep, or else one around the plan on screen. */
  function firstRange(): { from: number; to: number } {
    const points = analyses.siteCounts.scenario && analyses.siteCounts.sweep?.points;
    const result = workspace.shown?.result;
    const open = result?.problem === 'facility' ? result.plan.open.length : 1;
    const from = points?.[0].value ?? open - 6;
    const to = points?.at(-1)?.value ?? Math.max(10, open + 6);
    return { from: Math.min(most, Math.max(least, from)), to: Math.max(least, Math.min(most, to)) };
  }
  const range = $state(untrack(firstRange));

  function start(event: SubmitEvent): void {
    event.preventDefault();
    void analyses.siteCounts.run({ field: 'sites', ids: null }, wholeSteps(range.from, range.to));
  }
</script>

<form class="controls" onsubmit={start}>
  {#each [['from', 'From'], ['to', 'To']] as const as [end, label] (end)}
    <label class="field">
      <span class="muted">{label}</span>
      <input type="number" required min={least} max={most} bind:value={range[end]} />
    </label>
  {/each}
  <button class="button primary" disabled={runner.batch !== null}>Sweep</button>
</form>
<SweepResult
  {workspace}
  sweeper={analyses.siteCounts}
  purpose="A sweep solves {scenario.name} with each number of open sites, to show what one site more or fewer costs."
/>
