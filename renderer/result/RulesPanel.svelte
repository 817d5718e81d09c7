<script lang="ts">
  import { CAPACITY_WORDS, distanceUnit, withRules } from '../../src/study/rules.ts';
  import { CAPACITY_RULES, LARGEST_NUMBER, type FacilityStudy, type Rules } from '../../src/study/types.ts';
  import type { Editor } from '../state/editor.svelte.ts';
  import SiteCountField from '../ui/SiteCountField.svelte';

  const { editor, study }: { editor: Editor; study: FacilityStudy } = $props();

  const unit = $derived(distanceUnit(study));
  const set = (rules: Rules): void => editor.commit('rule', { study: withRules(study, rules) });
</script>

<h2>Rules</h2>
<div class="setting">
  <span>Open sites</span>
  <SiteCountField rules={study} onchange={set} />
</div>
{#if study.table?.holds !== 'cost'}
  <label class="setting">
    Greatest distance{unit ? `, ${unit}` : ''}
    <input
      type="number"
      min="0"
      max={LARGEST_NUMBER}
      step="any"
      placeholder="No limit"
      value={study.maxDistance ?? ''}
      onchange={({ currentTarget: input }) =>
        input.reportValidity() && set({ maxDistance: input.value === '' ? null : input.valueAsNumber })}
    />
  </label>
{/if}
{#if study.sites.some(({ capacity }) => typeof capacity === 'number')}
  <label class="setting">
    Capacities
    <select
      bind:value={
        () => study.capacityRule ?? 'single', (rule) => set({ capacityRule: rule === 'single' ? null : rule })
      }
    >
      {#each CAPACITY_RULES as rule (rule)}<option value={rule}>{CAPACITY_WORDS[rule]}</option>{/each}
    </select>
  </label>
{:else}
  <p class="muted">To limit what a site can serve, give it a Capacity in the Sites table.</p>
{/if}
