<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { describeCost, describeSize } from '../../src/study/describe.ts';
  import { count } from '../../src/text.ts';
  import type { ImportDraft } from '../state/import-draft.svelte.ts';
  import type { Program } from '../state/program.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Modal from '../ui/Modal.svelte';
  import Notes from '../ui/Notes.svelte';
  import ImportChoices from './ImportChoices.svelte';
  import TableCard from './TableCard.svelte';

  const { program, draft }: { program: Program; draft: ImportDraft } = $props();
  const report = $derived(draft.report);
</script>

<Modal title="Import" width={780} onclose={() => (program.draft = null)}>
  <div class="files">
    {#each draft.files as file (file)}
      <button class="button" aria-label="Remove {file.name}" onclick={() => draft.remove(file)}>
        {file.name}<X size={14} />
      </button>
    {/each}
    <button class="button quiet" onclick={() => program.addFiles()}><Plus size={14} />Add files</button>
  </div>

  {#if report}
    {#if report.study}
      <p>
        <strong>{describeSize(report.study)}.</strong>
        <span class="muted">Cost: {describeCost(report.study)}</span>
      </p>
    {:else if report.faultCount === 1}
      <Alert message={report.faults[0].message} />
    {:else}
      <Alert
        message="{count(report.faultCount, 'thing')} to put right{report.faultCount > report.faults.length
          ? `; these are the first ${report.faults.length}`
          : ''}. After changing a file, add it again."
        details={report.faults.map(({ message }) => message)}
      />
    {/if}
    <ImportChoices {draft} />
    <Notes notes={report.notices} />
    {#each report.tables as table, index (index)}<TableCard {table} />{/each}
  {:else}
    <p class="muted">
      {draft.reading ? 'Reading…' : 'Add a workbook, or CSV files of sites and clients or of jobs.'}
    </p>
  {/if}

  {#snippet actions()}
    <button class="button" onclick={() => (program.draft = null)}>Cancel</button>
    <button
      class="button primary"
      disabled={draft.reading || !report?.study}
      onclick={() => program.accept(draft)}
    >
      Import
    </button>
  {/snippet}
</Modal>

<style>
  .files {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  strong {
    font-weight: 600;
  }
</style>
