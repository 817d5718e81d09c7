/**
 * Dyer and Wolsey's LP: x_jt is the share of job j that completes at time t, on the grid of the jobs' common
 * time unit. The machine holds at most one job in each step, and a share of a job completes only p_k after as
 * much of each predecessor. Size: (jobs + links) × steps rows.
 */
import { range } from '../../arrays.ts';
import type { Pieces } from '../../run/result.ts';
import { timeGrid, type TimeGrid } from '../../study/time-grid.ts';
import { earliestStarts, ratioOrder, type Jobs, type ScheduleRun } from '../instance.ts';
import { LinkClosure } from './closure-of-links.ts';
import { CumulativeLp, type Term } from './cumulative-lp.ts';

/** The jobs must have a time grid; the registry refuses those that do not. */
export function solveTimeIndexedLp(jobs: Jobs, run: ScheduleRun): Pieces | null {
  run.begin('Solving the time-indexed LP');
  const { unit, steps } = timeGrid(jobs.duration, jobs.release) as TimeGrid;
  const length = Int32Array.from(jobs.duration, (time) => Math.round(time / unit));
  // The links imply these windows, so leaving out the steps beyond them does not change the LP.
  const first = Int32Array.from(earliestStarts(jobs), (start, j) => Math.round(start / unit) + length[j]);
  const last = new Int32Array(jobs.size).fill(steps);
  for (const k of ratioOrder(jobs).reverse()) {
    for (const j of jobs.predecessors[k]) last[j] = Math.min(last[j], last[k] - length[k]);
  }
  const end = Float64Array.from(range(steps + 1), (t) => t * unit);
  const lp = new CumulativeLp(jobs, { end, charge: end, first, last });
  const busy = Array.from(range(jobs.size)).filter((j) => length[j] > 0);
  for (let t = 1; t <= steps; t++) {
    lp.atMost(
      1,
      busy.flatMap((j): Term[] => [
        [j, t + length[j] - 1, 1],
        [j, t - 1, -1],
      ]),
    );
  }
  // A link that others imply gives rows that theirs imply.
  new LinkClosure(jobs).direct.forEach((before, k) => {
    for (const j of before) {
      for (let t = first[k]; t < last[k]; t++)
        lp.atMost(0, [
          [k, t, 1],
          [j, t - length[k], -1],
        ]);
    }
  });
  return lp.solve(run, 'time-indexed-lp', 'interior');
}
