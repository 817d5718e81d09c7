<!-- Which value to multiply, and for which rows. -->
<script lang="ts">
  import { FIELD_NAMES, scalableFields } from '../../src/project/describe.ts';
  import { idOf, rowsOf } from '../../src/project/rows.ts';
  import { SCALABLE, type Scalable } from '../../src/project/types.ts';
  import { count } from '../../src/text.ts';
  import type { Editor } from '../state/editor.svelte.ts';

  const { editor, startsWithSelection }: { editor: Editor; startsWithSelection: boolean } = $props();

  const fields = $derived(scalableFields(editor.study));
  let picked = $state<Scalable | null>(null);
  let wantsSelection = $derived(startsWithSelection);
  const selectedFor = (field: Scalable): readonly number[] =>
    SCALABLE[field] ? editor.selection[SCALABLE[field]] : [];
  const field = $derived(
    picked ?? fields.find((other) => startsWithSelection && selectedFor(other).length > 0) ?? fields[0],
  );
  const kind = $derived(SCALABLE[field]);
  const selected = $derived(selectedFor(field));

  export function chosen(): { field: Scalable; ids: number[] | null } {
    const some = kind && wantsSelection && selected.length > 0;
    return { field, ids: some ? selected.map((row) => idOf(rowsOf(editor.study, kind)[row])) : null };
  }
</script>

<label class="field">
  <span class="muted">Value</span>
  <select bind:value={() => field, (value) => (picked = value)}>
    {#each fields as option (option)}<option value={option}>{FIELD_NAMES[option]}</option>{/each}
  </select>
</label>
{#if kind}
  <label class="field">
    <span class="muted">Of</span>
    <select bind:value={() => wantsSelection && selected.length > 0, (value) => (wantsSelection = value)}>
      <option value={false}>All {kind}</option>
      <option value={true} disabled={selected.length === 0}>
        {selected.length === 0 ? 'The selection' : count(selected.length, `selected ${kind.slice(0, -1)}`)}
      </option>
    </select>
  </label>
{/if}
