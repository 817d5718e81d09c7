<script lang="ts">
  import { exportChoices, type ExportChoice } from '../state/exporting.ts';
  import type { Keeper } from '../state/keeper.svelte.ts';
  import type { Program } from '../state/program.svelte.ts';
  import Modal from '../ui/Modal.svelte';

  const { program, keeper }: { program: Program; keeper: Keeper } = $props();

  const choices = $derived(exportChoices(program.connection, keeper));

  function write(choice: ExportChoice): void {
    program.exporting = false;
    void program.guard(() => program.during('Exporting…', choice.write));
  }
</script>

<Modal title="Export" width={600} onclose={() => (program.exporting = false)}>
  <div class="choices">
    {#each [true, false] as whole (whole)}
      {@const group = choices.filter((choice) => choice.whole === whole)}
      <h3>
        {whole ? 'The project' : 'The plan on screen'}
        {#if !group[0].ready}<span class="muted">Solve it first.</span>{/if}
      </h3>
      {#each group as choice (choice.name)}
        <button class="button" disabled={!choice.ready} onclick={() => write(choice)}>{choice.name}</button>
        <span class="muted">{choice.contents}</span>
      {/each}
    {/each}
  </div>
  {#snippet actions()}
    <button class="button" onclick={() => (program.exporting = false)}>Cancel</button>
  {/snippet}
</Modal>

<style>
  .choices {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 8px 12px;
  }
  h3 {
    grid-column: 1 / -1;
  }
  h3:not(:first-child) {
    margin-top: 8px;
  }
  h3 span {
    margin-left: 6px;
    font-weight: 400;
  }
</style>
