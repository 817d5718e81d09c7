<!-- Edits a job where it stands in the network. -->
<script lang="ts">
  import { useViewport } from '@xyflow/svelte';
  import { editCells, type CellFault } from '../../src/study/edit-cells.ts';
  import type { Job } from '../../src/study/types.ts';
  import { DECIMAL_MARK, plainText } from '../grid/clipboard.ts';
  import type { Editor } from '../state/editor.svelte.ts';

  const { editor, row, job, onclose }: { editor: Editor; row: number; job: Job; onclose: () => void } =
    $props();

  const viewport = useViewport();
  let faults = $state.raw<CellFault[]>([]);
  let closed = false;
  const fields = $derived([
    ['Job', job.name],
    ['Duration', job.duration],
    ['Weight', job.weight],
    ['Release', job.release],
  ] as const);

  function close(): void {
    closed = true;
    onclose();
  }

  function submit(form: HTMLFormElement): void {
    if (closed) return;
    const edits = [...form.querySelectorAll('input')].map(({ name, value }) => ({
      row,
      heading: name,
      text: value,
    }));
    const edited = editCells(editor.study, 'jobs', edits, DECIMAL_MARK);
    faults = edited.faults;
    if (faults.length > 0) return;
    close();
    editor.commit('edit', { study: edited.study });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys come from its fields) -->
<form
  class="menu nodrag nopan"
  aria-label="Edit {job.name}"
  style:scale={1 / viewport.current.zoom}
  onkeydown={(event) => {
    if (event.key === 'Escape') close();
    if (event.key === 'Enter') submit(event.currentTarget);
  }}
  onfocusout={({ currentTarget: form, relatedTarget }) =>
    form.contains(relatedTarget as Node | null) || submit(form)}
  {@attach (form) => void requestAnimationFrame(() => form.querySelector('input')?.select())}
>
  {#each fields as [heading, value] (heading)}
    <label class="field">
      <span class="muted">{heading}</span>
      <input
        name={heading}
        value={plainText(value)}
        autocomplete="off"
        aria-invalid={faults.some((fault) => fault.heading === heading)}
      />
    </label>
  {/each}
  {#if faults.length > 0}<p role="alert">{faults[0].message}</p>{/if}
</form>

<style>
  form {
    position: absolute;
    top: -6px;
    left: -6px;
    display: grid;
    grid-template-columns: repeat(3, 66px);
    gap: 6px;
    padding: 8px;
    font-size: var(--small);
    cursor: default;
    transform-origin: 0 0;
  }
  label:first-child,
  p {
    grid-column: 1 / -1;
  }
  .field {
    gap: 1px;
  }
  label input {
    width: 100%;
    height: 26px;
    padding: 0 6px;
  }
  label [aria-invalid='true'] {
    border-color: var(--bad);
  }
  p {
    color: var(--bad);
  }
</style>
