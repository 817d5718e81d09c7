<!-- How many sites may open. -->
<script lang="ts">
  import { isEqual } from '../../src/project/rows.ts';
  import type { Rules } from '../../src/study/types.ts';

  type Limits = Required<Pick<Rules, 'leastSites' | 'mostSites'>>;
  const { rules, onchange }: { rules: Rules; onchange: (limits: Limits) => void } = $props();

  const KINDS = {
    any: 'Any number',
    exactly: 'Exactly',
    most: 'At most',
    least: 'At least',
    between: 'Between',
  };
  type Kind = keyof typeof KINDS;
  const FIRST_NUMBER = 3;

  const least = $derived(rules.leastSites ?? null);
  const most = $derived(rules.mostSites ?? null);
  const kind: Kind = $derived.by(() => {
    if (least === null) return most === null ? 'any' : 'most';
    return most === null ? 'least' : least === most ? 'exactly' : 'between';
  });

  function set(leastSites: number | null, mostSites: number | null): void {
    if (!isEqual([leastSites, mostSites], [least, most])) onchange({ leastSites, mostSites });
  }

  function choose(next: Kind, number = least ?? most ?? FIRST_NUMBER): void {
    const upper = next === 'between' ? number + 2 : number;
    set(next === 'any' || next === 'most' ? null : number, next === 'any' || next === 'least' ? null : upper);
  }
</script>

{#snippet whole(label: string, value: number | null, take: (value: number) => void)}
  <input
    type="number"
    min="1"
    max="999999999"
    required
    aria-label={label}
    {value}
    onchange={({ currentTarget: input }) => input.reportValidity() && take(input.valueAsNumber)}
  />
{/snippet}

<span>
  <select aria-label="Number of open sites" bind:value={() => kind, (next) => choose(next)}>
    {#each Object.entries(KINDS) as [id, label] (id)}<option value={id}>{label}</option>{/each}
  </select>
  {#if kind === 'between'}
    {@render whole('Least sites', least, (value) => set(value, Math.max(value, most ?? 1)))}
    {@render whole('Most sites', most, (value) => set(Math.min(value, least ?? 1), value))}
  {:else if kind !== 'any'}
    {@render whole('How many sites', least ?? most, (value) => choose(kind, value))}
  {/if}
</span>

<style>
  span {
    display: flex;
    gap: 4px;
  }
  span select {
    flex: 1;
    padding: 0 4px;
  }
  span input[type='number'] {
    width: 42px;
    padding: 0 6px;
  }
</style>
