/**
 * Schulz: do the jobs in the order of their completion times in `completion-time-lp`.
 * Takes weights, links and release times. Each job ends by twice its LP time, or three times with release
 * times, provided that the LP was solved. Cost: that of the LP.
 */
import { topologicalOrder } from '../../graph/dag.ts';
import { solveCompletionTimeLp } from '../bounds/completion-time-lp.ts';
import { offerOrder, type Jobs, type ScheduleRun } from '../instance.ts';

export function completionLp(jobs: Jobs, run: ScheduleRun): void {
  run.begin('Solving the completion-time LP');
  const { completion, optimal } = solveCompletionTimeLp(jobs, run);
  if (!completion) return;
  if (!optimal) run.withholdGuarantee('The LP was not solved to the end.');
  run.trace.completion = completion;
  offerOrder(jobs, run, topologicalOrder(jobs.successors, completion));
}
