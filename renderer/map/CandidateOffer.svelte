<!-- For clients with no site to be served from. -->
<script lang="ts">
  import type { CityList } from '../../src/import/types.ts';
  import { sitesAtCities, sitesAtClients } from '../../src/study/candidates.ts';
  import { usualFixedCost } from '../../src/study/edit.ts';
  import { LARGEST_NUMBER, type FacilityStudy, type Site } from '../../src/study/types.ts';
  import type { Editor } from '../state/editor.svelte.ts';

  const { editor, study, cities }: { editor: Editor; study: FacilityStudy; cities: CityList | null } =
    $props();

  let cost: HTMLInputElement;
  let noCities = $state(false);

  function make(sitesAt: (fixedCost: number) => Site[]): void {
    if (!cost.reportValidity()) return;
    const sites = sitesAt(cost.valueAsNumber);
    noCities = sites.length === 0;
    if (!noCities) editor.commit('make candidates', { study: { ...study, sites } });
  }
</script>

<div class="overlay" role="group" aria-label="Make candidate sites">
  <p>
    {noCities
      ? 'There is no large city near these clients.'
      : 'Add a site with the tool above, or make candidates.'}
  </p>
  <div class="controls">
    <label class="setting">
      Fixed cost
      <input
        type="number"
        required
        min="0"
        max={LARGEST_NUMBER}
        step="any"
        defaultValue={usualFixedCost(study)}
        bind:this={cost}
      />
    </label>
    <button class="button" onclick={() => make((fixedCost) => sitesAtClients(study.clients, fixedCost))}>
      At the clients
    </button>
    {#if cities}
      <button
        class="button"
        onclick={() => make((fixedCost) => sitesAtCities(study.clients, cities, fixedCost))}
      >
        At the largest cities
      </button>
    {/if}
  </div>
</div>

<style>
  .overlay {
    top: 56px;
    left: 10px;
    display: grid;
    gap: 6px;
    padding: 8px 10px;
  }
</style>
