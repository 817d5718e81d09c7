<script lang="ts">
  import { EXPORT_FORMATS, refusalToExport, type ExportFormat } from '../../src/export/formats.ts';
  import type { Program } from '../state/program.svelte.ts';
  import Modal from '../ui/Modal.svelte';

  const { program }: { program: Program } = $props();

  const CHOICES: Record<ExportFormat, [name: string, contents: string]> = {
    xlsx: ['Excel workbook', 'The summary, the plan and the inputs. It opens here again.'],
    csv: ['CSV table', 'The assignments, or the schedule with its jobs.'],
    html: ['Web page', 'The summary and the plan, to read or print.'],
    geojson: ['GeoJSON', 'Sites, clients and assignments, for a GIS.'],
  };
  const formats = $derived(
    EXPORT_FORMATS.filter((format) => program.workspace && !refusalToExport(program.workspace.study, format)),
  );
</script>

<Modal title="Export the plan" width={520} onclose={() => (program.exporting = false)}>
  <div class="choices">
    {#each formats as format (format)}
      <button class="button" onclick={() => program.exportPlan(format)}>{CHOICES[format][0]}</button>
      <span class="muted">{CHOICES[format][1]}</span>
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
</style>
