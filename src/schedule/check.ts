import type { SchedulePlan } from '../run/result.ts';
import type { ScheduleStudy } from '../study/types.ts';

/**
 * Times an order from the study itself, and throws unless it is feasible.
 * It shares no code with the algorithms, so that their faults cannot hide here too.
 */
export function checkSchedule(
  { jobs }: ScheduleStudy,
  order: Int32Array,
): { plan: SchedulePlan; cost: number } {
  if (order.length !== jobs.length) throw new Error(`the order has ${order.length} of ${jobs.length} jobs.`);
  const start = new Float64Array(jobs.length);
  const end = new Float64Array(jobs.length);
  const done = new Uint8Array(jobs.length);
  let free = 0;
  let cost = 0;
  for (const index of order) {
    if (done[index] !== 0) throw new Error(`job ${index} is unknown or comes twice in the order.`);
    const job = jobs[index];
    const pending = job.predecessors.find((before) => !done[before]);
    if (pending !== undefined)
      throw new Error(`${job.name} comes before its predecessor ${jobs[pending].name}.`);
    start[index] = Math.max(free, job.release);
    free = end[index] = start[index] + job.duration;
    cost += job.weight * free;
    done[index] = 1;
  }
  return { plan: { order, start, end }, cost };
}
