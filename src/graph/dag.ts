import { heapByKey } from './heap.ts';

/** For each node, its neighbours on one side. */
export type Adjacency = readonly (readonly number[])[];

export function reverse(adjacency: Adjacency): number[][] {
  const reversed = adjacency.map((): number[] => []);
  adjacency.forEach((neighbours, node) => neighbours.forEach((other) => reversed[other].push(node)));
  return reversed;
}

/**
 * Repeatedly takes the node of least key among those whose predecessors are all taken.
 * Nodes on or behind a loop are left out.
 */
export function topologicalOrder(successors: Adjacency, keys: ArrayLike<number>): Int32Array {
  const waiting = new Int32Array(successors.length);
  for (const nodes of successors) for (const node of nodes) waiting[node]++;
  const ready = heapByKey(keys);
  waiting.forEach((links, node) => links === 0 && ready.push(node));
  const order = new Int32Array(successors.length);
  let placed = 0;
  while (ready.size > 0) {
    const node = ready.pop();
    order[placed++] = node;
    for (const next of successors[node]) if (--waiting[next] === 0) ready.push(next);
  }
  return order.subarray(0, placed);
}

/** One loop, each node before the next and the lowest first; or null. */
export function findLoop(predecessors: Adjacency): number[] | null {
  const stuck = new Uint8Array(predecessors.length).fill(1);
  for (const node of topologicalOrder(reverse(predecessors), stuck.slice())) stuck[node] = 0;
  let node = stuck.indexOf(1);
  if (node < 0) return null;
  // Every stuck node has a stuck predecessor, so walking backwards must come round.
  const stepOf = new Map<number, number>();
  while (!stepOf.has(node)) {
    stepOf.set(node, stepOf.size);
    node = predecessors[node].find((before) => stuck[before]) as number;
  }
  const loop = [...stepOf.keys()].slice(stepOf.get(node)).reverse();
  const lowest = loop.reduce((best, member, k) => (member < loop[best] ? k : best), 0);
  return [...loop.slice(lowest), ...loop.slice(0, lowest)];
}
