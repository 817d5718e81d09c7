<script lang="ts">
  import type { Answer, Question } from '../state/program.svelte.ts';
  import Modal from './Modal.svelte';

  const { question, onanswer }: { question: Question; onanswer: (answer: Answer) => void } = $props();
  const id = $props.id();

  let typed = $derived(question.input?.value ?? '');
  const answer = (choice: string | null): void => onanswer({ choice, typed: typed.trim() });
</script>

<Modal title={question.title} width={440} onclose={() => answer(null)}>
  <form
    {id}
    onsubmit={(event) => {
      event.preventDefault();
      answer(question.choices[question.choices.length - 1]);
    }}
  >
    {#if question.input}
      <label class="field">
        {question.input.label}
        <input
          required
          pattern=".*\S.*"
          maxlength="120"
          bind:value={typed}
          {@attach (input) => void setTimeout(() => input.select())}
        />
      </label>
    {/if}
    <p>{question.text}</p>
  </form>
  {#snippet actions()}
    <button class="button" onclick={() => answer(null)}>Cancel</button>
    {#each question.choices.slice(0, -1) as choice (choice)}
      <button class="button" onclick={() => answer(choice)}>{choice}</button>
    {/each}
    <button class="button primary" form={id}>{question.choices.at(-1)}</button>
  {/snippet}
</Modal>

<style>
  form {
    display: grid;
    gap: 12px;
    overflow-wrap: anywhere;
  }
</style>
