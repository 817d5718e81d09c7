<script lang="ts">
  import { COMMANDS, type CommandId } from '../app/contract/commands.ts';
  import ImportDialog from './import/ImportDialog.svelte';
  import AboutDialog from './start/AboutDialog.svelte';
  import StartScreen from './start/StartScreen.svelte';
  import type { Program } from './state/program.svelte.ts';
  import Alert from './ui/Alert.svelte';
  import Modal from './ui/Modal.svelte';
  import { setSavePicture } from './ui/pictures.ts';
  import QuestionDialog from './ui/QuestionDialog.svelte';
  import ExportDialog from './workspace/ExportDialog.svelte';
  import WorkspaceView from './workspace/WorkspaceView.svelte';

  const { program }: { program: Program } = $props();
  const { keeper } = $derived(program);

  setSavePicture((title, canvas) => void program.savePicture(title, canvas));
  $effect(() => keeper?.watch());

  function shortcut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = `${event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`;
    // The native menu has the rest, but an item can have only one key, and Windows also redoes with Y.
    const ids = program.connection.native ? [] : (Object.keys(COMMANDS) as CommandId[]);
    const command = key === 'y' ? 'redo' : ids.find((id) => COMMANDS[id].key.toLowerCase() === key);
    if (!command) return;
    event.preventDefault();
    program.run(command);
  }

  function paste(event: ClipboardEvent): void {
    if (!event.defaultPrevented && !(event.target instanceof HTMLInputElement))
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
  onbeforeunload={(event) => program.keeper?.unsaved && event.preventDefault()}
/>
<svelte:head>
  <title>{keeper ? `${keeper.unsaved ? '• ' : ''}${keeper.name} – ` : ''}Planbound</title>
</svelte:head>

{#key keeper}
  {#if keeper}
    <WorkspaceView {program} {keeper} />
  {:else}
    <StartScreen {program} />
  {/if}
{/key}

{#if program.draft}<ImportDialog {program} draft={program.draft} />{/if}
{#if program.exporting && keeper}<ExportDialog {program} {keeper} />{/if}
{#if program.about}<AboutDialog {program} about={program.about} />{/if}

{#key program.question}
  {#if program.question}<QuestionDialog question={program.question} onanswer={program.question.answer} />{/if}
{/key}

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
