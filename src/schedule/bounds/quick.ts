import { earliestStarts, hasReleases, linkCount, type Jobs, type ScheduleRun } from '../instance.ts';
import { meanBusyTime, srpt, type Preemptive } from './preemptive.ts';

/** Gives the run the preemptive bounds, and returns the mean-busy-time schedule on releases that the links imply. */
export function boundByPreemption(jobs: Jobs, run: ScheduleRun): Preemptive {
  const plain = meanBusyTime(jobs);
  if (hasReleases(jobs)) run.solved('mean-busy-time', plain.bound);
  const linked = linkCount(jobs) > 0;
  const tightened = linked ? { ...jobs, release: earliestStarts(jobs) } : jobs;
  const schedule = linked ? meanBusyTime(tightened) : plain;
  run.raiseBound(schedule.bound);
  const { bound } = srpt(tightened);
  if (!linked && jobs.weight.every((weight) => weight === jobs.weight[0])) run.solved('srpt', bound);
  else run.raiseBound(bound);
  return schedule;
}
