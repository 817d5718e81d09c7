<!-- Two maps that pan and zoom together. Only what differs has colour. -->
<script lang="ts">
  import { zoomIdentity } from 'd3-zoom';
  import { siteChanges, type SitePlan } from '../../src/compare/plans.ts';
  import MapView from '../map/MapView.svelte';
  import { frameFor } from '../map/scene.ts';

  const { names, plans }: { names: [string, string]; plans: [SitePlan, SitePlan] } = $props();

  let gesture = $state.raw(zoomIdentity);
  const [a, b] = $derived(plans.map(({ study }) => study));
  const sharedFrame = $derived(
    frameFor({ ...a, sites: [...a.sites, ...b.sites], clients: [...a.clients, ...b.clients] }),
  );
</script>

<div class="pair">
  {#each plans as { study, plan }, side (side)}
    <div>
      <MapView
        {study}
        {plan}
        caption={names[side]}
        {sharedFrame}
        bind:gesture
        changed={siteChanges(plans[side], plans[1 - side])}
      />
    </div>
  {/each}
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 1px;
    height: max(380px, 100vh - 340px);
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--line);
    overflow: hidden;
  }
  .pair div {
    position: relative;
  }
</style>
