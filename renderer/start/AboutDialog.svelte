<script lang="ts">
  import type { About } from '../../app/contract/index.ts';
  import { ENGINE_NAMES } from '../../src/run/options.ts';
  import type { Program } from '../state/program.svelte.ts';
  import Modal from '../ui/Modal.svelte';

  const { program, about }: { program: Program; about: About } = $props();
  const last = $derived(program.workspace?.history.at(-1)?.result);
  const close = (): void => void (program.about = null);
</script>

<Modal title="Planbound {about.version}" width={640} onclose={close}>
  <p>
    Which sites to open, and in what order to do the jobs, with a proof of how little any other plan could
    save.
  </p>
  <dl>
    <dt class="muted">LP engine</dt>
    <dd>
      {about.nativeObstacle === null
        ? 'HiGHS, native where that is faster, and otherwise in WebAssembly.'
        : `HiGHS, in WebAssembly. The native build is not used: ${about.nativeObstacle}.`}
    </dd>
    {#if last}<dt class="muted">The last run</dt>
      <dd data-testid="last-engine">{ENGINE_NAMES[last.engine]}</dd>{/if}
    <dt class="muted">Methods</dt>
    <dd>After David Shmoys's survey of LP rounding. Each run names its source under Method and guarantee.</dd>
    <dt class="muted">Data</dt>
    <dd>Cities from GeoNames (CC BY 4.0); outlines from Natural Earth.</dd>
  </dl>
  <details>
    <summary>Third-party licences</summary>
    <pre>{about.licences}</pre>
  </details>
  {#snippet actions()}
    <button class="button primary" onclick={close}>Close</button>
  {/snippet}
</Modal>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px 16px;
  }
  summary {
    font-weight: 600;
    cursor: pointer;
  }
  pre {
    font-size: 11px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
