<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { describeCost, describeSize, summariseRules } from '../../src/study/describe.ts';
  import { count } from '../../src/text.ts';
  import MapView from '../map/MapView.svelte';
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

<Modal title="Import" width={960} onclose={() => (program.draft = null)}>
  <div class="files">
    {#each draft.files as file (file)}
      <button class="button" aria-label="Remove {file.name}" onclick={() => draft.remove(file)}>
        {file.name}<X size={14} />
      </button>
    {/each}
    <button class="button quiet" onclick={() => program.addFiles()}><Plus size={14} />Add files</button>
  </div>

  {#if report}
    <div class="overview">
      <div class="facts">
        {#if report.study}
          <p>
            <strong>{describeSize(report.study)}.</strong>
            <span class="muted">Cost: {describeCost(report.study)} {summariseRules(report.study)}</span>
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
      </div>
      {#if report.study?.problem === 'facility' && report.study.surface}<div class="map">
          <MapView study={report.study} plan={null} small />
        </div>{/if}
    </div>
    {#each report.tables as table (table.source)}<TableCard {draft} {table} />{/each}
  {:else}
    <p class="muted">
      {draft.reading ? 'Reading…' : 'Add or drop a spreadsheet, or paste cells copied from one.'}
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
  .overview {
    display: flex;
    gap: 20px;
  }
  .facts {
    display: grid;
    flex: 1;
    align-content: start;
    gap: 14px;
    min-width: 0;
  }
  .map {
    position: relative;
    flex: none;
    width: 320px;
    height: 210px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow: hidden;
  }
  strong {
    font-weight: 600;
  }
</style>
