import { reverse, topologicalOrder, type Adjacency } from '../graph/dag.ts';
import type { Run } from '../run/run.ts';
import type { ScheduleTrace } from '../run/result.ts';
import type { ScheduleStudy } from '../study/types.ts';

export type ScheduleRun = Run<ScheduleTrace>;

/** Jobs in the form that the algorithms read. The links have no loop and no repeats. */
export interface Jobs {
  size: number;
  duration: Float64Array;
  weight: Float64Array;
  release: Float64Array;
  predecessors: Adjacency;
  successors: Adjacency;
}

export function jobsOf({ jobs }: ScheduleStudy): Jobs {
  const predecessors = jobs.map((job) => [...new Set(job.predecessors)]);
  return {
    size: jobs.length,
    duration: Float64Array.from(jobs, (job) => job.duration),
    weight: Float64Array.from(jobs, (job) => job.weight),
    release: Float64Array.from(jobs, (job) => job.release),
    predecessors,
    successors: reverse(predecessors),
  };
}

/** Some of the jobs with the links among them, numbered by their place in `members`. */
export function subset(jobs: Jobs, members: Int32Array): Jobs {
  const local = new Map<number, number>();
  members.forEach((job, k) => local.set(job, k));
  const predecessors = Array.from(members, (job) =>
    jobs.predecessors[job].flatMap((before) => local.get(before) ?? []),
  );
  const pick = (values: Float64Array): Float64Array => Float64Array.from(members, (job) => values[job]);
  return {
    size: members.length,
    duration: pick(jobs.duration),
    weight: pick(jobs.weight),
    release: pick(jobs.release),
    predecessors,
    successors: reverse(predecessors),
  };
}

export function hasReleases(jobs: Jobs): boolean {
  return jobs.release.some((time) => time > 0);
}

export function linkCount(jobs: Jobs): number {
  return jobs.predecessors.reduce((links, before) => links + before.length, 0);
}

/** The same jobs with other links. */
export function relinked(jobs: Jobs, predecessors: Adjacency): Jobs {
  return { ...jobs, predecessors, successors: reverse(predecessors) };
}

/** The weighted sum of finish times when the machine waits for each job in its turn. */
export function orderCost({ duration, weight, release }: Jobs, order: Int32Array): number {
  let time = 0;
  let cost = 0;
  for (let k = 0; k < order.length; k++) {
    const job = order[k];
    time = Math.max(time, release[job]) + duration[job];
    cost += weight[job] * time;
  }
  return cost;
}

export function offerOrder(jobs: Jobs, run: ScheduleRun, order: Int32Array): boolean {
  return run.offer(order, orderCost(jobs, order));
}

/** Duration per unit of weight: the less, the more urgent. A job that takes no time is the most urgent. */
export function smithRatios({ duration, weight }: Jobs): Float64Array {
  return duration.map((time, job) => (time === 0 ? 0 : time / weight[job]));
}

/** Always the most urgent job whose predecessors are done, whatever its release time. */
export function ratioOrder(jobs: Jobs): Int32Array {
  return topologicalOrder(jobs.successors, smithRatios(jobs));
}

/** Release times raised to what the links imply. */
export function earliestStarts(jobs: Jobs): Float64Array {
  const start = jobs.release.slice();
  for (const job of topologicalOrder(jobs.successors, jobs.release)) {
    for (const next of jobs.successors[job])
      start[next] = Math.max(start[next], start[job] + jobs.duration[job]);
  }
  return start;
}
