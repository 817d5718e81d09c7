<!-- A factor, typed as the percentage by which it changes a value. -->
<script lang="ts">
  import { LARGEST_FACTOR } from '../../src/project/types.ts';

  let { label, factor = $bindable() }: { label: string; factor: number } = $props();

  const tidy = (value: number): number => Number(value.toPrecision(12));
  // Read once, so that what is typed stays as typed.
  const first = tidy(100 * (factor - 1));
</script>

<label class="field">
  <span class="muted">{label}, %</span>
  <input
    type="number"
    required
    step="any"
    min="-100"
    max={100 * (LARGEST_FACTOR - 1)}
    defaultValue={first}
    oninput={({ currentTarget }) => (factor = tidy(1 + currentTarget.valueAsNumber / 100))}
  />
</label>

<style>
  input {
    width: 84px;
  }
</style>
