<script lang="ts">
  import type { ActiveRun } from '../state/runner.svelte.ts';

  const { run }: { run: ActiveRun } = $props();

  let now = $state(performance.now());
  const seconds = $derived(run.startedAt === null ? 0 : Math.max(0, now - run.startedAt) / 1000);

  $effect(() => {
    const timer = setInterval(() => (now = performance.now()), 100);
    return () => clearInterval(timer);
  });
</script>

<div class="progress">
  <span role="status" class="clipped">{run.phase}…</span>
  <span class="muted number">{seconds.toFixed(1)} of {run.options.timeLimit} s</span>
  <progress aria-label="Time used" value={seconds} max={run.options.timeLimit}></progress>
</div>

<style>
  .progress {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 6px 8px;
  }
  progress {
    grid-column: 1 / -1;
  }
</style>
