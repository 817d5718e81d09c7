<!-- What can be done with the selected places, for the map's menu and the side panel alike. -->
<script lang="ts">
  import { setStatus } from '../../src/study/edit.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import { toggleOwnSites } from './own-sites.ts';

  const { workspace, quiet = false }: { workspace: Workspace; quiet?: boolean } = $props();
  const { study, editor } = $derived(workspace);
  const { sites } = $derived(editor.selection);

  const STATUSES = [
    ['open', 'Force open'],
    ['closed', 'Force closed'],
    ['free', 'Let the plan decide'],
  ] as const;
</script>

{#if study.problem === 'facility' && sites.length > 0}
  {#if workspace.showsOwn && sites.some((site) => study.sites[site].status === 'free')}
    <button class="button" class:quiet onclick={() => toggleOwnSites(editor, sites)}>
      {editor.own?.[sites[0]] === 1 ? 'Close' : 'Open'} in my plan
    </button>
  {/if}
  {#each STATUSES as [status, label] (status)}
    {#if sites.some((site) => study.sites[site].status !== status)}
      <button
        class="button"
        class:quiet
        onclick={() => editor.commit(label.toLowerCase(), { study: setStatus(study, sites, status) })}
      >
        {label}
      </button>
    {/if}
  {/each}
{/if}
<button class="button" class:quiet onclick={() => editor.removeSelection()}>Delete</button>
