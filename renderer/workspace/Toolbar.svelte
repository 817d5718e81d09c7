<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Sheet from '@lucide/svelte/icons/sheet';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import User from '@lucide/svelte/icons/user-pen';
  import { COMMANDS } from '../../app/contract/commands.ts';
  import icon from '../../resources/icon.svg';
  import { describeSize } from '../../src/study/describe.ts';
  import type { Program } from '../state/program.svelte.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import ThemeToggle from '../ui/ThemeToggle.svelte';
  import SolveControls from './SolveControls.svelte';

  const { program, workspace }: { program: Program; workspace: Workspace } = $props();
</script>

<header>
  <button class="button quiet icon" title="Start screen" onclick={() => program.switchTo(null)}>
    <img src={icon} alt="Start screen" width="24" height="24" />
  </button>
  <h1 class="clipped">{workspace.study.name}</h1>
  <span class="muted clipped size">{describeSize(workspace.study)}</span>
  <button class="button quiet" onclick={() => program.run('open')}><FolderOpen size={15} />Open</button>
  <button class="button quiet" onclick={() => program.run('import')}><Sheet size={15} />Import</button>
  <button class="button quiet" disabled={!program.canExport} onclick={() => program.run('export')}>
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
    gap: 6px;
    height: 48px;
    padding: 0 10px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h1 {
    font-size: 14px;
    font-weight: 600;
  }
  .size {
    flex-shrink: 100;
    margin: 0 4px;
    padding-right: 14px;
    border-right: 1px solid var(--line);
  }
  .space {
    flex: 1;
  }
</style>
