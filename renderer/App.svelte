<script lang="ts">
  import { COMMANDS, type CommandId } from '../app/contract/commands.ts';
  import ImportDialog from './import/ImportDialog.svelte';
  import StartScreen from './start/StartScreen.svelte';
  import type { Program } from './state/program.svelte.ts';
  import Alert from './ui/Alert.svelte';
  import Modal from './ui/Modal.svelte';
  import ExportDialog from './workspace/ExportDialog.svelte';
  import WorkspaceView from './workspace/WorkspaceView.svelte';

  const { program }: { program: Program } = $props();

  function shortcut(event: KeyboardEvent): void {
    if (
      program.connection.hasNativeMenu ||
      !(event.ctrlKey || event.metaKey) ||
      event.shiftKey ||
      event.altKey
    )
      return;
    const ids = Object.keys(COMMANDS) as CommandId[];
    const command = ids.find((id) => COMMANDS[id].key.toLowerCase() === event.key.toLowerCase());
    if (!command) return;
    event.preventDefault();
    program.run(command);
  }

  function paste(event: ClipboardEvent): void {
    if (!(event.target instanceof HTMLInputElement))
      void program.paste(event.clipboardData?.getData('text/plain') ?? '');
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    void program.addFiles([...(event.dataTransfer?.files ?? [])]);
  }
</script>

<svelte:window
  onkeydown={shortcut}
  ondragover={(event) => event.preventDefault()}
  ondrop={drop}
  onpaste={paste}
/>
<svelte:head>
  <title>{program.workspace ? `${program.workspace.study.name} – ` : ''}Planbound</title>
</svelte:head>

{#key program.workspace}
  {#if program.workspace}
    <WorkspaceView {program} workspace={program.workspace} />
  {:else}
    <StartScreen {program} />
  {/if}
{/key}

{#if program.draft}<ImportDialog {program} draft={program.draft} />{/if}
{#if program.exporting}<ExportDialog {program} />{/if}

{#if program.pendingSwitch}
  {@const { to } = program.pendingSwitch}
  <Modal title="Leave this study?" width={400} onclose={() => (program.pendingSwitch = null)}>
    <p>Its runs will be gone. To keep a plan, stay and export it first.</p>
    {#snippet actions()}
      <button class="button" onclick={() => (program.pendingSwitch = null)}>Stay</button>
      <button class="button primary" onclick={() => program.switchTo(to, true)}>Leave</button>
    {/snippet}
  </Modal>
{/if}

{#if program.failure}
  <Modal title="That did not work" width={480} onclose={() => (program.failure = null)}>
    <Alert message={program.failure.message} details={program.failure.details} />
    {#snippet actions()}
      <button class="button primary" onclick={() => (program.failure = null)}>Close</button>
    {/snippet}
  </Modal>
{/if}

{#if program.busy}<p class="overlay busy" role="status">{program.busy}</p>{/if}

<style>
  .busy {
    position: fixed;
    z-index: 10;
    bottom: 24px;
    left: 50%;
    translate: -50%;
    box-shadow: var(--shadow);
  }
</style>
