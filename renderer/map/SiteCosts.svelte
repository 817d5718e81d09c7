<script lang="ts">
  import { largest } from '../../src/arrays.ts';
  import { siteLoads } from '../../src/facility/deliveries.ts';
  import type { FacilityPlan } from '../../src/run/result.ts';
  import type { FacilityStudy } from '../../src/study/types.ts';
  import { formatNumber } from '../../src/text.ts';
  import VirtualRows from '../ui/VirtualRows.svelte';

  const {
    study,
    plan,
    opening,
  }: { study: FacilityStudy; plan: FacilityPlan | null; opening?: Float64Array } = $props();

  const loads = $derived(
    (plan ? siteLoads(study, plan) : [])
      .map((load) => ({ ...load, total: load.fixedCost + load.serviceCost }))
      .sort((a, b) => b.total - a.total),
  );
  const most = $derived(largest(loads.map(({ total }) => total)) || 1);
  const limited = $derived(loads.some(({ utilisation }) => utilisation !== null));
  const shares = $derived(
    study.sites.flatMap(({ name }, site) =>
      opening && (opening[site] > 0 || plan?.open.includes(site))
        ? { name, share: opening[site], open: plan?.open.includes(site) }
        : [],
    ),
  );
</script>

{#if opening}
  <VirtualRows
    label="The relaxation and the rounded plan"
    count={shares.length}
    columns="160px 1fr 70px 120px"
  >
    {#snippet header()}
      <span role="columnheader">Site</span>
      <span role="columnheader">Share open in the relaxation</span>
      <span role="columnheader" class="number">Share</span>
      <span role="columnheader">In the plan</span>
    {/snippet}
    {#snippet row(index)}
      {@const { name, share, open } = shares[index]}
      <span role="gridcell" class="clipped">{name}</span>
      <span role="gridcell" class="bars"><span class="fixed" style:width="{100 * share}%"></span></span>
      <span role="gridcell" class="number">{share.toFixed(2)}</span>
      <span role="gridcell" class:muted={!open}>{open ? 'Open' : 'Closed'}</span>
    {/snippet}
  </VirtualRows>
{:else if plan}
  <VirtualRows
    label="Cost by site"
    count={loads.length}
    columns="160px 1fr 120px{limited ? ' 110px 70px' : ''}"
  >
    {#snippet header()}
      <span role="columnheader">Open site</span>
      <span role="columnheader"><i class="fixed"></i>Fixed cost<i class="service"></i>Service cost</span>
      <span role="columnheader" class="number">Total</span>
      {#if limited}<span role="columnheader" class="wide">Utilisation</span>{/if}
    {/snippet}
    {#snippet row(index)}
      {@const { name, fixedCost, serviceCost, total, utilisation } = loads[index]}
      <span role="gridcell" class="clipped">{name}</span>
      <span
        role="gridcell"
        class="bars"
        title="Fixed {formatNumber(fixedCost)}, service {formatNumber(serviceCost)}"
      >
        <span class="fixed" style:width="{(100 * fixedCost) / most}%"></span>
        <span class="service" style:width="{(100 * serviceCost) / most}%"></span>
      </span>
      <span role="gridcell" class="number">{formatNumber(total)}</span>
      {#if limited}
        <span role="gridcell">
          {#if utilisation !== null}<span class="bars room">
              <span class="used" style:width="{utilisation}%"></span>
            </span>{/if}
        </span>
        <span role="gridcell" class="number">
          {utilisation === null ? 'No limit' : `${utilisation.toFixed(1)}%`}
        </span>
      {/if}
    {/snippet}
  </VirtualRows>
{:else}
  <p class="muted">
    {study.surface ? '' : 'This study has no coordinates, so it has no map. '}Solve it to see what each open
    site costs.
  </p>
{/if}

<style>
  p {
    display: grid;
    place-items: center;
    height: 100%;
  }
  .bars {
    display: flex;
    height: 14px;
  }
  .fixed {
    background: var(--data-0);
  }
  .service {
    background: var(--data-5);
  }
  .wide {
    grid-column: span 2;
  }
  .room {
    background: var(--line);
  }
  .used {
    background: var(--data-2);
  }
  i {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 6px;
  }
  i.service {
    margin-left: 16px;
  }
</style>
