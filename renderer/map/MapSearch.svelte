<script lang="ts">
  import type { CityList } from '../../src/import/types.ts';
  import type { Rows } from '../../src/study/edit.ts';
  import type { FacilityStudy, Point } from '../../src/study/types.ts';
  import { fold } from '../../src/text.ts';

  interface Match {
    name: string;
    kind: string;
    at: Point;
    rows: Partial<Rows>;
  }
  const {
    study,
    cities,
    onfind,
  }: { study: FacilityStudy; cities: CityList | null; onfind: (at: Point, rows: Partial<Rows>) => void } =
    $props();

  const MOST_OF_A_KIND = 4;
  let text = $state('');
  let active = $state(0);

  // Folded only once the planner searches.
  const names = $derived({
    sites: study.sites.map(({ name }) => fold(name)),
    clients: study.clients.map(({ name }) => fold(name)),
  });
  const cityNames = $derived(cities?.name.map(fold) ?? []);
  const matches: Match[] = $derived.by(() => {
    const wanted = fold(text);
    if (wanted === '') return [];
    const find = (folded: string[]): number[] => {
      const hits = folded.flatMap((name, k) => (name.includes(wanted) ? k : []));
      const rank = (k: number): number => (folded[k] === wanted ? 0 : folded[k].startsWith(wanted) ? 1 : 2);
      return hits.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_OF_A_KIND);
    };
    const own = (['sites', 'clients'] as const).flatMap((kind) =>
      find(names[kind]).flatMap((row) => {
        const { name, at } = study[kind][row];
        return at ? { name, at, kind: kind === 'sites' ? 'Site' : 'Client', rows: { [kind]: [row] } } : [];
      }),
    );
    const towns = cities
      ? find(cityNames).map((k) => ({
          name: cities.name[k],
          kind: `City, ${cities.country[k]}`,
          at: { x: cities.x[k], y: cities.y[k] },
          rows: {},
        }))
      : [];
    return [...own, ...towns];
  });

  function go(match: Match | undefined): void {
    if (!match) return;
    onfind(match.at, match.rows);
    text = '';
  }

  function key(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by) active = Math.max(0, Math.min(matches.length - 1, active + by));
    else if (event.key === 'Enter') go(matches[active]);
  }
</script>

<div class="search">
  <input
    type="search"
    role="combobox"
    aria-label="Find on the map"
    aria-controls="map-matches"
    aria-expanded={text !== ''}
    aria-activedescendant={matches.length > 0 ? `map-match-${active}` : undefined}
    placeholder={study.surface === 'globe' ? 'Find a name or a city' : 'Find a name'}
    bind:value={text}
    oninput={() => (active = 0)}
    onkeydown={key}
  />
  {#if text !== ''}
    <div id="map-matches" class="menu" role="listbox" aria-label="Matches">
      {#each matches as match, index (index)}
        <button
          id="map-match-{index}"
          role="option"
          tabindex="-1"
          aria-selected={index === active}
          onclick={() => go(match)}
        >
          <span class="clipped">{match.name}</span><span class="muted">{match.kind}</span>
        </button>
      {:else}
        <p class="muted">Nothing has that name.</p>
      {/each}
    </div>
  {/if}
</div>

<style>
  .search {
    position: absolute;
    z-index: 4;
    top: 14px;
    right: 10px;
    display: grid;
    grid-template-columns: 210px;
    gap: 4px;
  }
  button,
  p {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    width: 100%;
    padding: 4px 6px;
    border: 0;
    border-radius: 4px;
    background: none;
    white-space: nowrap;
  }
  button:hover,
  [aria-selected='true'] {
    background: var(--hover);
    cursor: pointer;
  }
</style>
