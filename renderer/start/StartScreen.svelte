<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Globe from '@lucide/svelte/icons/globe';
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Sheet from '@lucide/svelte/icons/sheet';
  import Workflow from '@lucide/svelte/icons/workflow';
  import { SAMPLE_IDS, SAMPLES } from '../../app/contract/samples.ts';
  import icon from '../../resources/icon.svg';
  import type { Program } from '../state/program.svelte.ts';
  import ThemeToggle from '../ui/ThemeToggle.svelte';
  import AboutButton from './AboutButton.svelte';
  import EarlierWork from './EarlierWork.svelte';

  const { program }: { program: Program } = $props();
</script>

{#snippet card(Icon: typeof Sheet, title: string, description: string, onclick: () => unknown)}
  <button class="card" {onclick}>
    <span class="badge"><Icon size={18} /></span>
    <strong>{title}</strong>
    <span class="muted">{description}</span>
  </button>
{/snippet}

<main>
  <div class="corner"><AboutButton {program} /><ThemeToggle /></div>
  <header>
    <img src={icon} alt="" width="52" height="52" />
    <h1>Planbound</h1>
    <p class="muted">
      Which sites to open, and in what order to do the jobs, with a proof of how little any other plan could
      save.
    </p>
  </header>

  <EarlierWork {program} />

  <section>
    <h2>Your own data</h2>
    <p class="templates">
      <button class="button quiet" onclick={() => program.saveTemplate('facility')}>
        <Download size={14} />Template for sites
      </button>
      <button class="button quiet" onclick={() => program.saveTemplate('schedule')}>
        <Download size={14} />Template for jobs
      </button>
    </p>
    {@render card(
      FolderOpen,
      'Open',
      'A project, a workbook, a CSV file or a benchmark file, straight into the workspace.',
      () => program.run('open'),
    )}
    {@render card(
      Sheet,
      'Import',
      'One or more spreadsheets, with a preview. Or drop files here, or paste cells.',
      () => program.run('import'),
    )}
  </section>

  <section class="three">
    <h2>Draw a new one</h2>
    {@render card(Globe, 'World map', 'Sites and clients in real places.', () => program.draw('globe'))}
    {@render card(Grid, 'Grid', 'Sites and clients by X and Y.', () => program.draw('plane'))}
    {@render card(Workflow, 'Job network', 'Jobs, and which wait for which.', () => program.draw('jobs'))}
  </section>

  <section>
    <h2>Samples</h2>
    {#each SAMPLE_IDS as id (id)}
      {@const { problem, title, description } = SAMPLES[id]}
      {@render card(problem === 'facility' ? MapPin : Workflow, title, description, () =>
        program.openSample(id),
      )}
    {/each}
  </section>

  <footer class="muted">
    Nothing leaves this computer. Cities from GeoNames (CC BY 4.0); outlines from Natural Earth.
  </footer>
</main>

<style>
  main {
    display: grid;
    align-content: center;
    gap: 20px;
    max-width: 840px;
    min-height: 100%;
    margin: auto;
    padding: 24px;
  }
  .corner {
    position: fixed;
    top: 9px;
    right: 10px;
  }
  header {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 16px;
    align-items: center;
  }
  img {
    grid-row: span 2;
  }
  h1 {
    font-size: 24px;
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
  header p {
    text-wrap: balance;
  }
  section {
    position: relative;
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 10px 12px;
  }
  .three {
    grid-template-columns: repeat(3, 1fr);
  }
  h2 {
    grid-column: 1 / -1;
  }
  .card {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 2px 12px;
    align-content: start;
    padding: 12px 14px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    text-align: left;
    cursor: pointer;
  }
  .card:hover {
    border-color: var(--accent);
  }
  strong {
    font-size: 14px;
    font-weight: 600;
  }
  .badge {
    display: grid;
    grid-row: span 2;
    place-items: center;
    width: 36px;
    height: 36px;
    border-radius: 8px;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .templates {
    position: absolute;
    top: -6px;
    right: -10px;
    display: flex;
    color: var(--muted);
  }
  footer {
    font-size: var(--small);
  }
</style>
