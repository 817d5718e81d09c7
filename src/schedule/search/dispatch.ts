import { topologicalOrder } from '../../graph/dag.ts';
import { heapByKey } from '../../graph/heap.ts';
import { ratioOrder, smithRatios, type Jobs } from '../instance.ts';

/** Whenever the machine is free, the most urgent job that is released and waits for nothing. O(n log n). */
export function dispatchOrder(jobs: Jobs): Int32Array {
  const { size, duration, release, predecessors, successors } = jobs;
  const waiting = Int32Array.from(predecessors, (links) => links.length);
  const unreleased = heapByKey(release);
  const ready = heapByKey(smithRatios(jobs));
  waiting.forEach((links, job) => links === 0 && unreleased.push(job));
  let time = 0;
  return new Int32Array(size).map(() => {
    if (ready.size === 0) time = Math.max(time, release[unreleased.peek()]);
    while (unreleased.size > 0 && release[unreleased.peek()] <= time) ready.push(unreleased.pop());
    const job = ready.pop();
    time += duration[job];
    for (const next of successors[job]) if (--waiting[next] === 0) unreleased.push(next);
    return job;
  });
}

/**
 * Each job just before the successor that heads the longest chain, and otherwise by depth. Taking the most
 * urgent available job wanders all over a deep network; this order follows it from end to end.
 */
export function justInTimeOrder(jobs: Jobs): Int32Array {
  const { size, predecessors, successors } = jobs;
  const forwards = ratioOrder(jobs);
  const place = new Float64Array(size);
  const height = new Int32Array(size);
  for (let pass = 0; pass < 2; pass++) {
    for (const job of forwards)
      for (const before of predecessors[job]) place[job] = Math.max(place[job], place[before] + 1);
    for (const job of forwards.toReversed()) {
      if (successors[job].length === 0) continue;
      const tallest = successors[job].reduce((best, next) => (height[next] > height[best] ? next : best));
      height[job] = height[tallest] + 1;
      place[job] = place[tallest] - 1;
    }
  }
  return topologicalOrder(successors, place);
}
