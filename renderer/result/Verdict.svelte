<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import type { Result } from '../../src/run/result.ts';
  import { describeGap } from '../../src/run/wording.ts';
  import { count, formatNumber } from '../../src/text.ts';

  const { result }: { result: Result } = $props();

  const optimal = $derived(result.status === 'optimal');
  const parts: [string, number][] = $derived(
    result.problem === 'facility'
      ? [
          [`Fixed, ${count(result.plan.open.length, 'open site')}`, result.plan.fixedTotal],
          ['Service', result.plan.serviceTotal],
        ]
      : [['Last job finishes at', result.plan.end[result.plan.order[result.plan.order.length - 1]]]],
  );
  const rows: [string, number | null][] = $derived([
    ['Lower bound', result.bound],
    ['Most left to save', optimal ? null : result.cost - result.bound],
    ['Cost before polishing', result.rawCost],
    ...parts,
  ]);
</script>

<div class="headline">
  <span class="muted">Cost</span>
  <p class="cost" data-testid="cost">{formatNumber(result.cost)}</p>
  <p class="verdict" class:optimal data-testid="verdict">
    {#if optimal}<BadgeCheck size={17} />{/if}{describeGap(result)}
  </p>
</div>

<div class="bar" title="Blue: what every plan must cost. Amber: the most that could still be saved.">
  <span style:width="{optimal ? 100 : Math.min(99.4, (100 * result.bound) / result.cost)}%"></span>
</div>

<dl>
  {#each rows as [label, value] (label)}
    {#if value !== null}<dt class="muted">{label}</dt>
      <dd class="number">{formatNumber(value)}</dd>{/if}
  {/each}
</dl>

<style>
  .verdict {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-top: 4px;
    font-weight: 600;
  }
  .optimal {
    color: var(--good);
  }
  .bar {
    display: flex;
    height: 8px;
    border-radius: 2px;
    background: var(--gap);
    overflow: hidden;
  }
  .bar span {
    background: var(--accent);
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 3px 12px;
  }
</style>
