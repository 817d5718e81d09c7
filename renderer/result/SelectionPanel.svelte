<script lang="ts">
  import { count } from '../../src/text.ts';
  import { describeClient, describeSite } from '../map/describe.ts';
  import SiteActions from '../map/SiteActions.svelte';
  import type { Workspace } from '../state/workspace.svelte.ts';

  const { workspace }: { workspace: Workspace } = $props();
  const { study, editor, showsOwn, own, stale, shown } = $derived(workspace);
  const { sites, clients } = $derived(editor.selection);

  const outcome = $derived(showsOwn ? own : stale ? null : shown?.result);
  const plan = $derived(outcome?.problem === 'facility' ? outcome.plan : null);
  const description = $derived.by(() => {
    if (study.problem === 'facility' && sites.length + clients.length === 1) {
      return sites.length === 1
        ? describeSite(study, plan, sites[0])
        : describeClient(study, plan, clients[0]);
    }
    return {
      title: [
        sites.length > 0 ? count(sites.length, 'site') : [],
        clients.length > 0 ? count(clients.length, 'client') : [],
      ]
        .flat()
        .join(' and '),
      facts: [],
    };
  });
</script>

<h2 class="clipped">{description.title}</h2>
{#if description.facts.length > 0}
  <dl>
    {#each description.facts as [label, value] (label)}<dt class="muted">{label}</dt>
      <dd class="number clipped">{value}</dd>{/each}
  </dl>
{/if}
<p><SiteActions {workspace} /></p>
{#if study.problem === 'facility' && sites.length === 1 && clients.length === 0 && !showsOwn}
  {@const site = study.sites[sites[0]]}
  {@const lines = workspace.analyses.forcingLines(site)}
  {#if lines.length > 0}
    <div data-testid="forcing">
      {#each lines as line (line)}<p>{line}</p>{/each}
    </div>
  {:else}
    <button
      class="button"
      disabled={workspace.runner.batch !== null}
      onclick={() => workspace.analyses.priceSite(site)}
    >
      What would forcing it cost?
    </button>
  {/if}
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 3px 12px;
  }
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
</style>
