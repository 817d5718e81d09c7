/**
 * Wolsey and Queyranne's LP in the completion times C: for every set S of jobs,
 * Σ p_j C_j ≥ (p(S)² + Σ p_j²) / 2; C_k ≥ C_j + p_k along links; C_j ≥ r_j + p_j.
 * If any set is violated then a prefix of the jobs sorted by C is, so sets are added as they are found.
 * Cost: one warm LP solve a round, and O(n²) to write its cuts.
 */
import { largest, orderBy, sum } from '../../arrays.ts';
import { dualBound } from '../../lp/dual-bound.ts';
import { withModel, type LpColumn, type LpRow } from '../../lp/engine.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';
import { blockOrder, decompose } from './sidney.ts';

export interface CompletionTimes {
  /** From the last round that finished, or null if none did. */
  completion: Float64Array | null;
  optimal: boolean;
}

const VIOLATION = 1e-8;
/** A cut is dropped once it has had no price for this many rounds. */
const IDLE_ROUNDS = 5;
const CUT_ENTRIES_PER_ROUND = 200_000;

/** Raises the run's bound after every round, since each round solves a relaxation of the whole LP. */
export function solveCompletionTimeLp(jobs: Jobs, run: ScheduleRun): CompletionTimes {
  // Scaled so that the mean duration and weight are about 1, whatever the planner's units.
  const horizon = largest(jobs.release) + sum(jobs.duration);
  const timeUnit = horizon / jobs.size || 1;
  const weightUnit = sum(jobs.weight) / jobs.size || 1;
  const duration = jobs.duration.map((time) => time / timeUnit);
  const columns = Array.from(duration, (time, job): LpColumn => ({
    cost: jobs.weight[job] / weightUnit,
    lower: jobs.release[job] / timeUnit + time,
    upper: Infinity,
  }));
  // No schedule needs to run past the horizon, which gives the dual bound its finite limits.
  const boxed = columns.map((column) => ({ ...column, upper: jobs.size }));
  const links = jobs.predecessors.flatMap((before, k) =>
    before.map((j): LpRow => ({ indices: [k, j], values: [1, -1], lower: duration[k], upper: Infinity })),
  );

  return withModel(run.lp, (model) => {
    model.addColumns(columns);
    model.addRows(links);
    let cuts: { row: LpRow; idle: number }[] = [];
    let fresh = prefixCuts(duration, blockOrder(jobs, decompose(jobs, run).blocks), null);
    let completion: Float64Array | null = null;
    let previous = -Infinity;
    while (!run.outOfTime()) {
      model.addRows(fresh);
      cuts.push(...fresh.map((row) => ({ row, idle: 0 })));
      const outcome = model.solve(run.secondsLeft);
      if (outcome.status !== 'optimal') {
        run.timedOut ||= outcome.status === 'time-limit';
        break;
      }
      completion = outcome.values.map((time) => time * timeUnit);
      const bound = dualBound(boxed, [...links, ...cuts.map(({ row }) => row)], outcome.duals);
      run.raiseBound(bound * timeUnit * weightUnit);
      fresh = prefixCuts(duration, orderBy(outcome.values), outcome.values);
      if (fresh.length === 0) {
        const optimal = outcome.objective - bound <= 1e-7 * outcome.objective;
        if (optimal) run.solved('completion-time-lp', bound * timeUnit * weightUnit);
        return { completion, optimal };
      }
      cuts.forEach((cut, k) => (cut.idle = outcome.duals[links.length + k] === 0 ? cut.idle + 1 : 0));
      // Dropping cuts only after the objective has risen rules out cycling.
      if (outcome.objective > previous * (1 + VIOLATION)) {
        model.deleteRows(cuts.flatMap(({ idle }, k) => (idle >= IDLE_ROUNDS ? links.length + k : [])));
        cuts = cuts.filter(({ idle }) => idle < IDLE_ROUNDS);
      }
      previous = outcome.objective;
    }
    return { completion, optimal: false };
  });
}

/** Cuts for the prefixes of `order` that `completion` violates, or for all of them, each divided by p(S). */
function prefixCuts(duration: Float64Array, order: Int32Array, completion: Float64Array | null): LpRow[] {
  const members = Array.from(order).filter((job) => duration[job] > 0);
  const violated: { length: number; time: number; lower: number }[] = [];
  let time = 0;
  let needed = 0;
  let reached = 0;
  members.forEach((job, k) => {
    time += duration[job];
    needed += duration[job] * time;
    reached += completion ? duration[job] * completion[job] : 0;
    if (needed - reached > VIOLATION * (needed + time))
      violated.push({ length: k + 1, time, lower: needed / time });
  });
  const stride = Math.ceil(sum(violated.map(({ length }) => length)) / CUT_ENTRIES_PER_ROUND);
  return violated
    .filter((_, k) => (violated.length - 1 - k) % stride === 0)
    .map(({ length, time, lower }) => {
      const indices = members.slice(0, length);
      return { indices, values: indices.map((job) => duration[job] / time), lower, upper: Infinity };
    });
}
