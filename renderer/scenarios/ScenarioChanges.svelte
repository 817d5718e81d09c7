<!-- What the scenario on screen changes, and what can be done with it. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Percent from '@lucide/svelte/icons/percent';
  import Trash from '@lucide/svelte/icons/trash';
  import Undo from '@lucide/svelte/icons/rotate-ccw';
  import { describeChanges } from '../../src/project/describe.ts';
  import { removeScenario, revertChange } from '../../src/project/design.ts';
  import { BASE } from '../../src/project/types.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import BulkDialog from './BulkDialog.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { editor, scenario, standings } = $derived(workspace);

  let scaling = $state(false);
  const lines = $derived(describeChanges(editor.inputs));
  const isBase = $derived(scenario.id === BASE.id);
  const actions = [
    [Pencil, 'Rename', () => (workspace.naming = scenario.id)],
    [Copy, 'Duplicate', () => workspace.addScenario(scenario.name, scenario.changes)],
    [Trash, 'Delete', () => editor.redesign('delete scenario', removeScenario(editor.design, scenario.id))],
  ] as const;
</script>

{#if lines.length > 0}
  <ul aria-label="Changes">
    {#each lines as line, index (index)}
      <li>
        <span>{line}</span>
        <button
          class="button quiet icon"
          aria-label="Revert: {line}"
          title="Revert"
          onclick={() => editor.redesign('revert', revertChange(editor.design, index))}
        >
          <Undo size={12} />
        </button>
      </li>
    {/each}
  </ul>
{:else if !isBase}
  <p class="muted">No changes yet. Whatever you edit now changes only this scenario.</p>
{:else if standings.length > 1}
  <p class="muted">Edits here reach every scenario.</p>
{/if}

<div>
  <button
    class="button quiet scale"
    title="Change many values by a percentage"
    onclick={() => (scaling = true)}
  >
    <Percent size={13} />Scale…
  </button>
  {#each isBase ? [] : actions as [Icon, label, onclick] (label)}
    <button class="button quiet icon" aria-label="{label} the scenario" title={label} {onclick}>
      <Icon size={13} />
    </button>
  {/each}
</div>

{#if scaling}<BulkDialog {workspace} onclose={() => (scaling = false)} />{/if}

<style>
  ul,
  p {
    margin: 0 2px 0 7px;
    padding: 0 0 2px;
    font-size: var(--small);
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    padding: 2px 0;
    border-top: 1px solid var(--line);
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  div {
    display: flex;
    padding: 0 2px 2px;
  }
  .button.quiet {
    height: 24px;
    color: var(--muted);
    font-size: var(--small);
  }
  .button.icon {
    width: 24px;
  }
  .scale {
    margin-right: auto;
    padding: 0 4px;
  }
</style>
