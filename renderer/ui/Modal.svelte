<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width: number;
    onclose: () => void;
    children: Snippet;
    actions: Snippet;
  }
  const { title, width, onclose, children, actions }: Props = $props();
</script>

<dialog aria-label={title} style:width="{width}px" {onclose} {@attach (dialog) => dialog.showModal()}>
  <h2>{title}</h2>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="content" tabindex="0">{@render children()}</div>
  <div class="actions">{@render actions()}</div>
</dialog>

<style>
  dialog {
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: rgb(15 20 28 / 45%);
  }
  h2 {
    padding: 16px 20px 12px;
    font-size: 16px;
  }
  .content {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    padding: 2px 20px 16px;
    overflow: auto;
  }
  .actions {
    display: flex;
    justify-content: end;
    gap: 8px;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }
</style>
