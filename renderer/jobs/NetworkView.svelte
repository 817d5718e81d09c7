<script lang="ts">
  import { Controls, MarkerType, SvelteFlow, type Edge, type Node } from '@xyflow/svelte';
  import '@xyflow/svelte/dist/style.css';
  import type { SchedulePlan } from '../../src/run/result.ts';
  import type { ScheduleStudy } from '../../src/study/types.ts';
  import { count } from '../../src/text.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import JobNode from './JobNode.svelte';
  import LinkEdge from './LinkEdge.svelte';
  import { fitsWhole, layOut, neighbourhood, NODE_HEIGHT, NODE_WIDTH } from './layout.ts';

  let {
    study,
    plan,
    selected = $bindable(),
  }: { study: ScheduleStudy; plan: SchedulePlan | null; selected: number } = $props();

  const { jobs } = $derived(study);
  const whole = $derived(fitsWhole(jobs));
  const centre = $derived(whole ? -1 : Math.max(0, selected));
  const layout = $derived(layOut(jobs, whole ? jobs.map((_, job) => job) : neighbourhood(jobs, centre)));

  const nodes: Node[] = $derived(
    layout.nodes.map(({ job, x, y }) => ({
      id: String(job),
      type: 'job',
      position: { x, y },
      width: NODE_WIDTH,
      height: NODE_HEIGHT,
      ariaLabel: jobs[job].name,
      data: { job: jobs[job], position: (plan?.order.indexOf(job) ?? -1) + 1, chosen: job === selected },
    })),
  );
  const edges: Edge[] = $derived.by(() => {
    const [plain, marked] = [theme.token('line-strong'), theme.token('accent')];
    return layout.links.map(({ from, to, bends }) => {
      const color = from === selected || to === selected ? marked : plain;
      return {
        id: `${from}-${to}`,
        type: 'link',
        data: { bends },
        source: String(from),
        target: String(to),
        ariaLabel: `${jobs[from].name} before ${jobs[to].name}`,
        style: `stroke: ${color}; stroke-width: 1.4`,
        markerEnd: { type: MarkerType.ArrowClosed, color },
      };
    });
  });
</script>

{#key layout}
  <SvelteFlow
    {nodes}
    {edges}
    nodeTypes={{ job: JobNode }}
    edgeTypes={{ link: LinkEdge }}
    forceColorMode={theme.dark ? 'dark' : 'light'}
    style="--xy-background-color: var(--land); --xy-attribution-background-color: transparent"
    fitView
    fitViewOptions={{ padding: '14px', maxZoom: 1.2 }}
    minZoom={0.1}
    nodesDraggable={false}
    nodesConnectable={false}
    nodesFocusable={false}
    edgesFocusable={false}
    elementsSelectable={false}
    deleteKey={null}
    onnodeclick={({ node }) => (selected = Number(node.id))}
  >
    <Controls showLock={false} />
  </SvelteFlow>
{/key}

{#if !whole}
  <p class="overlay muted">
    {count(layout.nodes.length, 'job')} around {jobs[centre].name}. Select another in the Jobs table to go
    there.
  </p>
{/if}

<style>
  p {
    top: 10px;
    left: 10px;
  }
</style>
