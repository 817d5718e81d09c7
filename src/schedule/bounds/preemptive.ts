/**
 * Two bounds from schedules that may interrupt a job. Both ignore links and cost O(n log n).
 * `srpt` (Schrage): always run the released job with the least time left; the preemptive optimum for equal weights.
 * `mean-busy-time` (Goemans): always run the one with the most weight per unit of duration, and charge each job
 * for its mean time on the machine plus half its duration.
 */
import { orderBy } from '../../arrays.ts';
import { heapByKey } from '../../graph/heap.ts';
import type { Pieces } from '../../run/result.ts';
import { smithRatios, type Jobs } from '../instance.ts';
import { packPieces, type Piece } from '../alpha-points.ts';

export interface Preemptive {
  bound: number;
  /** What each job is charged for. */
  completion: Float64Array;
  pieces: Pieces;
}

/** With unequal weights, every job counts as much as the lightest. */
export function srpt(jobs: Jobs): Preemptive {
  const pieces = runPreemptively(jobs, null);
  const completion = new Float64Array(jobs.size);
  pieces.job.forEach((job, k) => (completion[job] = pieces.end[k]));
  const lightest = jobs.weight.reduce((least, weight) => Math.min(least, weight));
  return { bound: completion.reduce((total, end) => total + lightest * end, 0), completion, pieces };
}

export function meanBusyTime(jobs: Jobs): Preemptive {
  const pieces = runPreemptively(jobs, smithRatios(jobs));
  const completion = jobs.duration.map((time) => time / 2);
  pieces.job.forEach((job, k) => {
    completion[job] += ((pieces.upTo[k] - pieces.from[k]) * (pieces.start[k] + pieces.end[k])) / 2;
  });
  return {
    bound: completion.reduce((total, end, job) => total + jobs.weight[job] * end, 0),
    completion,
    pieces,
  };
}

/** Runs the released job of least key; with no keys, the one with the least time left. */
function runPreemptively({ size, duration, release }: Jobs, keys: Float64Array | null): Pieces {
  const arrivals = orderBy(release);
  const left = duration.slice();
  // Only the running job's time left changes, and it falls, so the heap stays in order.
  const ready = heapByKey(keys ?? left);
  const pieces: Piece[] = [];
  let time = 0;
  for (let next = 0; next < size || ready.size > 0;) {
    if (ready.size === 0) time = Math.max(time, release[arrivals[next]]);
    while (next < size && release[arrivals[next]] <= time) ready.push(arrivals[next++]);
    const job = ready.peek();
    const nextArrival = next < size ? release[arrivals[next]] : Infinity;
    const finishes = time + left[job] <= nextArrival;
    const end = finishes ? time + left[job] : nextArrival;
    if (pieces.at(-1)?.job !== job)
      pieces.push({ job, from: 1 - left[job] / duration[job] || 0, upTo: 0, start: time, end });
    if (finishes) ready.pop();
    else left[job] = Math.max(0, left[job] - (end - time));
    Object.assign(pieces[pieces.length - 1], { end, upTo: finishes ? 1 : 1 - left[job] / duration[job] });
    time = end;
  }
  return packPieces(pieces);
}
