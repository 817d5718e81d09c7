<script lang="ts">
  import ListVideo from '@lucide/svelte/icons/list-video';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Standing } from '../../src/compare/scenarios.ts';
  import { renameScenario } from '../../src/project/design.ts';
  import { shortGap } from '../../src/run/wording.ts';
  import { formatNumber } from '../../src/text.ts';
  import type { Program } from '../state/program.svelte.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import ScenarioChanges from './ScenarioChanges.svelte';

  const { program, workspace }: { program: Program; workspace: Workspace } = $props();
  const { editor, runner, standings, scenario } = $derived(workspace);

  function status({ id, study, best }: Standing): [main: string, aside: string] {
    if (runner.active.some((run) => run.scenario === id)) return ['Solving…', ''];
    if (best) return [formatNumber(best.cost), shortGap(best)];
    const failure = workspace.failureOn(study);
    if (failure) return [failure.kind === 'infeasible' ? 'No plan exists' : 'No plan', ''];
    return [workspace.hadRun(id) ? 'Out of date' : 'Not solved', ''];
  }

  function rename({ id, name }: Standing, typed: string): void {
    if (workspace.naming !== id) return;
    workspace.naming = null;
    if (typed && typed !== name) editor.redesign('rename', renameScenario(editor.design, id, typed));
  }
</script>

<nav aria-label="Scenarios">
  <h2>Scenarios</h2>
  <ul>
    {#each standings as standing (standing.id)}
      {@const { id, name } = standing}
      {@const [main, aside] = status(standing)}
      <li class:current={id === scenario.id}>
        {#if workspace.naming === id}
          <input
            aria-label="Name of the scenario"
            maxlength="80"
            value={name}
            onblur={({ currentTarget }) => rename(standing, currentTarget.value.trim())}
            onkeydown={({ key, currentTarget }) => {
              if (key === 'Escape') workspace.naming = null;
              if (key === 'Enter') currentTarget.blur();
            }}
            {@attach (input) => input.select()}
          />
        {:else}
          <button
            class="entry"
            aria-current={id === scenario.id}
            title={name}
            onclick={() => editor.showScenario(id)}
          >
            <strong class="clipped">{name}</strong>
            <span class="muted clipped">{main}</span><span class="muted">{aside}</span>
          </button>
        {/if}
        {#if id === scenario.id}<ScenarioChanges {workspace} />{/if}
      </li>
    {/each}
  </ul>
  <div class="foot">
    <button class="button" onclick={() => program.run('what-if')}><Plus size={15} />What if…</button>
    {#if standings.length > 1}
      <button class="button" disabled={runner.batch !== null} onclick={() => program.run('solve-all')}>
        <ListVideo size={15} />Solve all
      </button>
    {/if}
  </div>
</nav>

<style>
  nav {
    display: grid;
    grid-template: auto minmax(0, auto) auto / minmax(0, 1fr);
    align-content: start;
    background: var(--ground);
  }
  h2 {
    padding: 8px 14px;
  }
  ul {
    padding: 0 6px;
    overflow-y: auto;
    list-style: none;
  }
  li {
    margin-bottom: 2px;
    border: 1px solid transparent;
    border-radius: 8px;
  }
  .current {
    border-color: var(--line);
    background: var(--surface);
  }
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 6px;
    width: 100%;
    padding: 5px 7px;
    border: 0;
    border-radius: 7px;
    background: none;
    font-variant-numeric: tabular-nums;
    text-align: left;
    cursor: pointer;
  }
  li:not(.current) .entry:hover {
    background: var(--hover);
  }
  strong {
    grid-column: 1 / -1;
    font-weight: 600;
  }
  .current strong {
    color: var(--accent);
  }
  .entry span {
    font-size: var(--small);
  }
  input {
    width: calc(100% - 12px);
    margin: 8px 6px;
  }
  .foot {
    display: grid;
    gap: 6px;
    padding: 6px 7px 10px;
  }
</style>
