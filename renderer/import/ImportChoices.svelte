<script lang="ts">
  import type { ImportOptions } from '../../src/import/types.ts';
  import type { ImportDraft } from '../state/import-draft.svelte.ts';

  const { draft }: { draft: ImportDraft } = $props();

  const study = $derived(draft.report?.study?.problem === 'facility' ? draft.report.study : null);
  const hasSites = $derived(draft.report?.tables.some(({ kind }) => kind === 'sites' || kind === 'places'));

  function chooseAmount(option: 'fixedCost' | 'rate', input: HTMLInputElement): void {
    if (input.reportValidity())
      void draft.choose({ [option]: input.value === '' ? undefined : input.valueAsNumber });
  }

  function chooseFromList(option: keyof ImportOptions, list: HTMLSelectElement): void {
    void draft.choose({ [option]: list.value || undefined });
  }
</script>

<div class="choices">
  {#if draft.asked.includes('fixedCost')}
    <label class="field">
      Fixed cost where none is given
      <input
        type="number"
        min="0"
        step="any"
        oninput={(event) => chooseAmount('fixedCost', event.currentTarget)}
      />
    </label>
  {/if}
  {#if draft.asked.includes('capacity')}
    <label class="field">
      Capacities
      <select onchange={(event) => chooseFromList('capacity', event.currentTarget)}>
        <option value="">Choose…</option>
        <option value="ignore">Ignore them</option>
      </select>
    </label>
  {/if}
  {#if draft.asked.includes('decimal')}
    <label class="field">
      Decimal mark
      <select onchange={(event) => chooseFromList('decimal', event.currentTarget)}>
        <option value="">Choose…</option>
        <option value="point">Point, as in 1,234.5</option>
        <option value="comma">Comma, as in 1.234,5</option>
      </select>
    </label>
  {/if}
  {#if hasSites && study?.table?.holds !== 'cost'}
    <label class="field">
      Rate per demand and distance
      <input
        type="number"
        min="0"
        step="any"
        placeholder={String(study?.rate ?? 1)}
        oninput={(event) => chooseAmount('rate', event.currentTarget)}
      />
    </label>
  {/if}
  {#if study?.surface === 'globe' && !study.table}
    <label class="field">
      Distances in
      <select value={study.unit} onchange={(event) => chooseFromList('unit', event.currentTarget)}>
        <option value="km">Kilometres</option>
        <option value="mi">Miles</option>
      </select>
    </label>
  {/if}
</div>

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 12px;
    font-size: var(--small);
  }
  .choices:not(:has(label)) {
    display: none;
  }
  input,
  select {
    width: 180px;
  }
</style>
