<script lang="ts">
  import { addChange } from '../../src/project/design.ts';
  import { BASE } from '../../src/project/types.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import Modal from '../ui/Modal.svelte';
  import ParameterFields from './ParameterFields.svelte';
  import PercentField from './PercentField.svelte';

  const { workspace, onclose }: { workspace: Workspace; onclose: () => void } = $props();
  const { editor, scenario } = $derived(workspace);
  const id = $props.id();

  let parameter: ReturnType<typeof ParameterFields>;
  let factor = $state(1.2);

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    if (factor !== 1)
      editor.redesign('scale', addChange(editor.design, { kind: 'scale', factor, ...parameter.chosen() }));
    onclose();
  }
</script>

<Modal title="Scale values in {scenario.name}" width={480} {onclose}>
  <form {id} class="controls" onsubmit={apply}>
    <ParameterFields bind:this={parameter} {editor} startsWithSelection />
    <PercentField label="Change" bind:factor />
  </form>
  <p class="muted">
    {Number.isFinite(factor) ? `The values are multiplied by ${factor}.` : ''}
    {scenario.id === BASE.id
      ? 'This changes the base, and so every scenario.'
      : 'They follow any correction to the base.'}
  </p>
  {#snippet actions()}
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" form={id}>Apply</button>
  {/snippet}
</Modal>
