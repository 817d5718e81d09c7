<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Save from '@lucide/svelte/icons/save';
  import Sheet from '@lucide/svelte/icons/sheet';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import User from '@lucide/svelte/icons/user-pen';
  import { COMMANDS } from '../../app/contract/commands.ts';
  import icon from '../../resources/icon.svg';
  import { describeSize } from '../../src/study/describe.ts';
  import AboutButton from '../start/AboutButton.svelte';
  import type { Keeper } from '../state/keeper.svelte.ts';
  import type { Program } from '../state/program.svelte.ts';
  import ThemeToggle from '../ui/ThemeToggle.svelte';
  import SolveControls from './SolveControls.svelte';

  const { program, keeper }: { program: Program; keeper: Keeper } = $props();
  const { workspace } = $derived(keeper);
</script>

<header>
  <button class="button quiet icon" title="Start screen" onclick={() => program.run('start')}>
    <img src={icon} alt="Start screen" width="24" height="24" />
  </button>
  <h1 class="clipped" title={keeper.file?.folder}>{keeper.name}</h1>
  {#if keeper.unsaved}<span class="unsaved" role="img" aria-label="Not saved" title="Not saved"></span>{/if}
  <span class="muted clipped size">{describeSize(workspace.study)}</span>
  <button class="button quiet" onclick={() => program.run('open')}><FolderOpen size={15} />Open</button>
  <button
    class="button quiet"
    title="Hold Shift to save under another name"
    onclick={({ shiftKey }) => program.run(shiftKey ? 'save-as' : 'save')}
  >
    <Save size={15} />Save
  </button>
  <button class="button quiet" onclick={() => program.run('import')}><Sheet size={15} />Import</button>
  <button class="button quiet" onclick={() => program.run('export')}>
    <Download size={15} />Export
  </button>
  {#each [['undo', Undo, workspace.editor.undoLabel], ['redo', Redo, workspace.editor.redoLabel]] as const as [command, Icon, step] (command)}
    <button
      class="button quiet icon"
      aria-label={COMMANDS[command].label}
      title="{COMMANDS[command].label} {step ?? ''}"
      disabled={!step}
      onclick={() => program.run(command)}
    >
      <Icon size={15} />
    </button>
  {/each}
  <AboutButton {program} />
  <span class="space"></span>
  <button
    class="button"
    aria-pressed={workspace.showsOwn}
    title="Cost a plan of your own against the best"
    onclick={() => program.run('my-plan')}
  >
    <User size={15} />My plan
  </button>
  <SolveControls {workspace} />
  <ThemeToggle />
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 48px;
    padding: 0 10px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h1 {
    flex: none;
    max-width: 17vw;
    font-size: 14px;
    font-weight: 600;
  }
  .size {
    flex-shrink: 100;
    margin: 0 4px;
    padding-right: 14px;
    border-right: 1px solid var(--line);
  }
  .button.quiet:not(.icon) {
    padding: 0 7px;
  }
  .unsaved {
    flex: none;
    width: 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--gap);
  }
  .space {
    flex: 1;
  }
</style>
