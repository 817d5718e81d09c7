import dagre from '@dagrejs/dagre';
import { reverse, topologicalOrder } from '../../src/graph/dag.ts';
import type { Job, Point } from '../../src/study/types.ts';

export const NODE_WIDTH = 168;
export const NODE_HEIGHT = 44;

/** A larger network is shown a neighbourhood at a time. */
const MOST_JOBS = 1000;
const MOST_LINKS = 2500;
/** Layout runs in the window, and past this size the careful one would hold it up. */
const MOST_FOR_ROUTING = 250;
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
  if (shown.length + links.length > MOST_FOR_ROUTING) {
    return { nodes: inColumns(shown, links), links: links.map(([from, to]) => ({ from, to, bends: [] })) };
  }
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 10, edgesep: 4, ranksep: 56 });
  for (const job of shown) graph.setNode(String(job), { width: NODE_WIDTH, height: NODE_HEIGHT });
  for (const [from, to] of links) graph.setEdge(String(from), String(to), {});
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

/** A column for each depth, each sorted by where its jobs' predecessors are. A tall one wraps. */
function inColumns(shown: readonly number[], links: [number, number][]): Layout['nodes'] {
  const local = new Map(shown.map((job, k) => [job, k]));
  const before = shown.map((): number[] => []);
  for (const [from, to] of links) before[local.get(to) ?? 0].push(local.get(from) ?? 0);
  const depth = new Int32Array(shown.length);
  const columns: number[][] = [];
  for (const k of topologicalOrder(reverse(before), depth.slice())) {
    for (const other of before[k]) depth[k] = Math.max(depth[k], depth[other] + 1);
    (columns[depth[k]] ??= []).push(k);
  }
  const tallest = Math.ceil(1.6 * Math.sqrt(shown.length));
  const nodes = shown.map((job) => ({ job, x: 0, y: 0 }));
  let left = 0;
  for (const column of columns) {
    const pull = (k: number): number =>
      before[k].reduce((total, other) => total + nodes[other].y, 0) / (before[k].length || 1);
    const wraps = Math.ceil(column.length / tallest);
    column
      .sort((a, b) => pull(a) - pull(b))
      .forEach((k, place) => {
        nodes[k].x = left + (place % wraps) * (NODE_WIDTH + 24);
        nodes[k].y = (Math.floor(place / wraps) - column.length / wraps / 2) * (NODE_HEIGHT + 14);
      });
    left += wraps * (NODE_WIDTH + 24) + 60;
  }
  return nodes;
}

export interface Viewport extends Point {
  zoom: number;
}

/** Past this, names cannot be read. */
export const LEAST_READABLE_ZOOM = 0.35;

export function extentOf({ nodes, links }: Layout): Record<'left' | 'top' | 'across' | 'down', number> {
  const bends = links.flatMap((link) => link.bends);
  const span = (axis: 'x' | 'y', size: number): [number, number] => {
    const values = [
      ...nodes.flatMap((node) => [node[axis], node[axis] + size]),
      ...bends.map((bend) => bend[axis]),
    ];
    return [Math.min(...values), Math.max(...values) - Math.min(...values)];
  };
  const [[left, across], [top, down]] = [span('x', NODE_WIDTH), span('y', NODE_HEIGHT)];
  return { left, top, across, down };
}

/** All of the layout below the toolbar; or, if that would be too small, its start. */
export function fitViewport(layout: Layout, width: number, height: number): Viewport {
  if (layout.nodes.length === 0) return { x: 0, y: 0, zoom: 1 };
  const { left, top, across, down } = extentOf(layout);
  const zoom = Math.max(LEAST_READABLE_ZOOM, Math.min(1, (width - 40) / across, (height - 70) / down));
  return {
    zoom,
    x: Math.max(20, (width - zoom * across) / 2) - zoom * left,
    y: (height + 44 - zoom * down) / 2 - zoom * top,
  };
}

/** The same viewport if the job is in it, and otherwise one centred on the job. */
export function revealed(
  { nodes }: Layout,
  job: number,
  viewport: Viewport,
  width: number,
  height: number,
): Viewport {
  const node = nodes.find((candidate) => candidate.job === job);
  if (!node) return viewport;
  const { zoom } = viewport;
  const [x, y] = [zoom * (node.x + NODE_WIDTH / 2), zoom * (node.y + NODE_HEIGHT / 2)];
  const inView =
    x + viewport.x > 0 && x + viewport.x < width && y + viewport.y > 0 && y + viewport.y < height;
  return inView ? viewport : { zoom, x: width / 2 - x, y: height / 2 - y };
}
