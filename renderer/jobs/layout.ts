import dagre from '@dagrejs/dagre';
import { reverse } from '../../src/graph/dag.ts';
import type { Job, Point } from '../../src/study/types.ts';

export const NODE_WIDTH = 168;
export const NODE_HEIGHT = 44;

/** Layout runs in the window, and must not hold it up. */
const MOST_JOBS = 150;
const MOST_LINKS = 300;
const NEIGHBOURS = 40;

export interface Layout {
  nodes: { job: number; x: number; y: number }[];
  /** `bends` leads a link round the jobs in its way. */
  links: { from: number; to: number; bends: Point[] }[];
}

export function fitsWhole(jobs: readonly Job[]): boolean {
  return (
    jobs.length <= MOST_JOBS && jobs.reduce((links, job) => links + job.predecessors.length, 0) <= MOST_LINKS
  );
}

/** The jobs fewest links away from one job. */
export function neighbourhood(jobs: readonly Job[], centre: number): number[] {
  const successors = reverse(jobs.map((job) => job.predecessors));
  const found = new Set([centre]);
  for (const job of found) {
    for (const other of [...jobs[job].predecessors, ...successors[job]]) {
      if (found.size === NEIGHBOURS) return [...found];
      found.add(other);
    }
  }
  return [...found];
}

export function layOut(jobs: readonly Job[], shown: readonly number[]): Layout {
  const included = new Set(shown);
  const links = shown.flatMap((to) =>
    jobs[to].predecessors.filter((from) => included.has(from)).map((from): [number, number] => [from, to]),
  );
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 10, edgesep: 4, ranksep: 56 });
  for (const job of shown) graph.setNode(String(job), { width: NODE_WIDTH, height: NODE_HEIGHT });
  for (const [from, to] of links.slice(0, MOST_LINKS)) graph.setEdge(String(from), String(to), {});
  dagre.layout(graph);
  // Jobs with no links at all would stand in one tall column.
  const columns = links.length === 0 ? Math.ceil(Math.sqrt(shown.length / 2)) : 0;
  const nodes = shown.map((job, k) => {
    if (columns > 0)
      return { job, x: (k % columns) * (NODE_WIDTH + 16), y: Math.floor(k / columns) * (NODE_HEIGHT + 16) };
    const { x, y } = graph.node(String(job)) as { x: number; y: number };
    return { job, x: x - NODE_WIDTH / 2, y: y - NODE_HEIGHT / 2 };
  });
  // The layout gives a point for each column and each gap; a link runs level through every column.
  const route = (from: number, to: number): Point[] =>
    (graph.edge(String(from), String(to)) as { points: Point[] } | undefined)?.points
      .slice(1, -1)
      .flatMap(({ x, y }, k) =>
        k % 2 === 0
          ? []
          : [
              { x: x - NODE_WIDTH / 2, y },
              { x: x + NODE_WIDTH / 2, y },
            ],
      ) ?? [];
  return { nodes, links: links.map(([from, to]) => ({ from, to, bends: route(from, to) })) };
}
