<script lang="ts">
  import { WORD_OPTIONS, type ImportOptions, type WordOption } from '../../src/import/types.ts';
  import { CAPACITY_WORDS } from '../../src/study/rules.ts';
  import type { ImportDraft } from '../state/import-draft.svelte.ts';
  import SiteCountField from '../ui/SiteCountField.svelte';

  const { draft }: { draft: ImportDraft } = $props();

  const WORDING: {
    [Option in WordOption]: [label: string, words: Record<NonNullable<ImportOptions[Option]>, string>];
  } = {
    unit: ['Distances in', { km: 'Kilometres', mi: 'Miles' }],
    capacity: ['Capacities', CAPACITY_WORDS],
    candidates: ['Candidate sites', { clients: 'At the clients', cities: 'At the largest cities' }],
    decimal: ['Decimal mark', { point: 'Point, as in 1,234.5', comma: 'Comma, as in 1.234,5' }],
    longitude: ['Longitudes are positive', { east: 'To the east', west: 'To the west' }],
    pairs: ['The table holds', { distance: 'Distances or unit costs', cost: 'Total costs' }],
    timeUnit: [
      'Plain durations are in',
      { minutes: 'Minutes', hours: 'Hours', days: 'Days', weeks: 'Weeks', months: 'Months' },
    ],
    dateOrder: ['Dates', { dmy: 'Day first', mdy: 'Month first' }],
    calendar: ['Working time', { working: '8-hour weekdays', continuous: 'Round the clock' }],
  };
  const ENCODINGS: Record<string, string> = {
    'windows-1252': 'Western European',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1255': 'Hebrew',
    'windows-1256': 'Arabic',
    'windows-1257': 'Baltic',
    'windows-874': 'Thai',
    Shift_JIS: 'Japanese',
    GB18030: 'Simplified Chinese',
    Big5: 'Traditional Chinese',
    cp949: 'Korean',
    macintosh: 'Mac Roman',
  };

  const study = $derived(draft.report?.study?.problem === 'facility' ? draft.report.study : null);
  /** What is in force where the planner has not chosen. */
  const assumed: ImportOptions = $derived({
    unit: study?.unit,
    pairs: study?.table?.holds,
    longitude: 'east',
    candidates: 'clients',
    capacity: study?.capacityRule ?? (study ? 'single' : undefined),
  });
  const isAsked = (option: keyof ImportOptions): boolean =>
    draft.report?.faults.some((fault) => fault.option === option) ?? false;
</script>

{#snippet amount(option: 'fixedCost' | 'rate', label: string, placeholder: string)}
  <label class="field" class:asked={isAsked(option)}>
    {label}
    <input
      type="number"
      min="0"
      step="any"
      {placeholder}
      oninput={({ currentTarget: input }) =>
        input.checkValidity() &&
        draft.choose({ [option]: input.value === '' ? undefined : input.valueAsNumber })}
    />
  </label>
{/snippet}

{#snippet list(option: WordOption | 'encoding', label: string, words: Record<string, string>)}
  {@const value = draft.options[option] ?? assumed[option] ?? ''}
  <label class="field" class:asked={isAsked(option)}>
    {label}
    <select {value} onchange={(event) => draft.choose({ [option]: event.currentTarget.value || undefined })}>
      {#if !assumed[option]}<option value="">{isAsked(option) ? 'Choose…' : 'As guessed'}</option>{/if}
      {#each Object.entries(words) as [word, wording] (word)}<option value={word}>{wording}</option>{/each}
    </select>
  </label>
{/snippet}

<div class="choices">
  {#if draft.offered.includes('fixedCost')}{@render amount(
      'fixedCost',
      'Fixed cost where none is given',
      '',
    )}{/if}
  {#if draft.offered.includes('sites')}
    <div class="field">
      Sites to open
      <SiteCountField
        rules={draft.options.sites ?? study ?? {}}
        onchange={(sites) => draft.choose({ sites })}
      />
    </div>
  {/if}
  {#if draft.offered.includes('rate')}{@render amount(
      'rate',
      'Rate per demand and distance',
      String(study?.rate ?? 1),
    )}{/if}
  {#each Object.keys(WORD_OPTIONS) as WordOption[] as option (option)}
    {#if draft.offered.includes(option)}{@render list(option, WORDING[option][0], WORDING[option][1])}{/if}
  {/each}
  {#if draft.offered.includes('encoding')}{@render list('encoding', 'Encoding', ENCODINGS)}{/if}

  {#each draft.report?.questions.slice(0, 30) ?? [] as { place, candidates } (place)}
    {@const answer = draft.options.places?.find((choice) => choice.place === place)?.id}
    {@const largest = draft.options.places?.some((choice) => choice.place === '*')}
    <label class="field wide" class:asked={!answer && !largest}>
      Which {place}?
      <select
        value={answer ?? (largest ? candidates[0].id : '')}
        onchange={(event) => draft.choosePlace(place, event.currentTarget.value)}
      >
        <option value="" disabled>Choose…</option>
        {#each candidates as { id, label } (id)}<option value={id}>{label}</option>{/each}
      </select>
    </label>
  {/each}
  {#if isAsked('places')}
    <button class="button wide" onclick={() => draft.choosePlace('*', 'largest')}>
      Take the largest wherever none is chosen
    </button>
  {/if}
</div>

<style>
  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(180px, 1fr));
    gap: 10px 12px;
    font-size: var(--small);
  }
  .choices:not(:has(label)) {
    display: none;
  }
  .wide {
    grid-column: span 2;
    align-self: end;
  }
  input,
  select {
    width: 100%;
  }
  .asked input,
  .asked select {
    border-color: var(--bad);
  }
</style>
