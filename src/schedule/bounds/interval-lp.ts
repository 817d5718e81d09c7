/**
 * Hall, Shmoys and Wein's LP: the levels end at τ_l = τ_0 (1 + ε)^l, from the shortest duration up to the
 * horizon, and a job that completes in a level is charged the end of the one before. By each τ_l no more work
 * than τ_l is complete, and no job is further on than a predecessor. Size: (jobs + links) × log(horizon) rows.
 */
import { largest, sum } from '../../arrays.ts';
import { INTERVAL_GROWTH } from '../../registry/schedule.ts';
import type { Pieces } from '../../run/result.ts';
import { ratioOrder, type Jobs, type ScheduleRun } from '../instance.ts';
import { LinkClosure } from './closure-of-links.ts';
import { CumulativeLp, type Term } from './cumulative-lp.ts';

/** Up to this many links a job, the simplex method measures faster. */
const SPARSE_LINKS = 2.2;

export function solveIntervalLp(jobs: Jobs, run: ScheduleRun): Pieces | null {
  run.begin('Solving the interval LP');
  const { duration, release } = jobs;
  const horizon = largest(release) + sum(duration);
  // A job of no length can finish at its release time, which may come before any duration has passed.
  const soonest = duration.reduce(
    (least, time, j) => Math.min(least, time || release[j] || Infinity),
    Infinity,
  );
  // Level 0 is the instant 0, for jobs of no length.
  const ends = [0];
  while (ends[ends.length - 1] < horizon) ends.push(soonest * (1 + INTERVAL_GROWTH) ** (ends.length - 1));
  const end = Float64Array.from(ends);
  const charge = end.map((_, l) => (l === 1 ? soonest : end[Math.max(0, l - 1)]));

  const first = Int32Array.from(duration, (time, j) =>
    end.findIndex((limit) => limit >= (release[j] + time) * (1 - 1e-12)),
  );
  for (const k of ratioOrder(jobs))
    for (const j of jobs.predecessors[k]) first[k] = Math.max(first[k], first[j]);
  const top = end.length - 1;
  const lp = new CumulativeLp(jobs, { end, charge, first, last: new Int32Array(jobs.size).fill(top) });
  for (let l = 1; l < top; l++)
    lp.atMost(
      1,
      Array.from(duration, (time, j): Term => [j, l, time / end[l]]),
    );
  // A link that others imply gives rows that theirs imply.
  const { direct } = new LinkClosure(jobs);
  direct.forEach((before, k) => {
    for (const j of before)
      for (let l = first[k]; l < top; l++)
        lp.atMost(0, [
          [k, l, 1],
          [j, l, -1],
        ]);
  });
  return lp.solve(
    run,
    'interval-lp',
    direct.flat().length > SPARSE_LINKS * jobs.size ? 'interior' : 'simplex',
  );
}
