/**
 * Goemans's mean-busy-time bound: always run the released job with the most weight per unit of duration,
 * with preemption, and charge each job for its mean time on the machine plus half its duration.
 * Ignores links. O(n log n).
 */
import { orderBy } from '../../arrays.ts';
import { heapByKey } from '../../graph/heap.ts';
import { smithRatios, type Jobs } from '../instance.ts';

export interface MeanBusyTime {
  bound: number;
  /** By job: its mean busy time plus half its duration. */
  completion: Float64Array;
}

export function meanBusyTime(jobs: Jobs): MeanBusyTime {
  const { size, duration, weight, release } = jobs;
  const arrivals = orderBy(release);
  const ready = heapByKey(smithRatios(jobs));
  const left = duration.slice();
  const completion = duration.map((time, job) => (time === 0 ? release[job] : time / 2));
  let time = 0;
  for (let next = 0; next < size || ready.size > 0;) {
    if (ready.size === 0) time = Math.max(time, release[arrivals[next]]);
    while (next < size && release[arrivals[next]] <= time) ready.push(arrivals[next++]);
    const job = ready.peek();
    const nextArrival = next < size ? release[arrivals[next]] : Infinity;
    const finishes = time + left[job] <= nextArrival;
    const span = finishes ? left[job] : nextArrival - time;
    if (span > 0) completion[job] += (span / duration[job]) * (time + span / 2);
    left[job] -= span;
    time = finishes ? time + span : nextArrival;
    if (finishes) ready.pop();
  }
  return { bound: completion.reduce((total, end, job) => total + weight[job] * end, 0), completion };
}
