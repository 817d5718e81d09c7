<script lang="ts">
  import { evenSteps, MOST_STEPS } from '../../src/compare/sweep.ts';
  import ParameterFields from '../scenarios/ParameterFields.svelte';
  import PercentField from '../scenarios/PercentField.svelte';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import SweepResult from './SweepResult.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { analyses, runner, editor, scenario } = $derived(workspace);

  let parameter: ReturnType<typeof ParameterFields>;
  let from = $state(0.5);
  let to = $state(1.5);
  let steps = $state(11);

  function start(event: SubmitEvent): void {
    event.preventDefault();
    void analyses.sensitivity.run(parameter.chosen(), evenSteps(from, to, steps));
  }
</script>

<form class="controls" onsubmit={start}>
  <ParameterFields bind:this={parameter} {editor} startsWithSelection={false} />
  <PercentField label="From" bind:factor={from} />
  <PercentField label="To" bind:factor={to} />
  <label class="field">
    <span class="muted">Steps</span>
    <input type="number" required min="2" max={MOST_STEPS} bind:value={steps} />
  </label>
  <button class="button primary" disabled={runner.batch !== null}>Sweep</button>
</form>
<SweepResult
  {workspace}
  sweeper={analyses.sensitivity}
  purpose="A sweep solves {scenario.name} at each step, to show how the cost responds and which choices hold throughout."
/>
