/**
 * From `smith`, moves jobs with the chains that they are tied to, then shakes stretches of the order until
 * PATIENCE rounds in a row find nothing better. Takes any jobs; no guarantee.
 */
import { offerOrder, type Jobs, type ScheduleRun } from '../instance.ts';
import { improveOrder, kick } from '../search/improve.ts';
import { smith } from './smith.ts';

const PATIENCE = 5;

export function localSearch(jobs: Jobs, run: ScheduleRun): void {
  run.within(0.5, () => smith(jobs, run));
  run.begin('Improving the order');
  offerOrder(jobs, run, improveOrder(jobs, run.plan as Int32Array, run));
  for (let idle = 0; idle < PATIENCE && !run.proven && !run.outOfTime();) {
    const before = run.cost;
    kick(jobs, run, jobs.size);
    idle = run.cost < before ? 0 : idle + 1;
  }
}
