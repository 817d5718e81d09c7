/**
 * Potts's LP: δ_ij is the share by which job i comes before job j, δ_ij + δ_ji = 1, and no three jobs form a
 * cycle: δ_ij + δ_jk + δ_ki ≤ 2. The triangles that contain a link are there from the start, and the others are
 * added when violated. Ignores release times. Cost: a warm LP solve and O(n³) a round.
 */
import { sum } from '../../arrays.ts';
import { dualBound } from '../../lp/dual-bound.ts';
import { withModel, type LpColumn, type LpRow } from '../../lp/engine.ts';
import type { Jobs, ScheduleRun } from '../instance.ts';
import type { BlockSolution } from './by-blocks.ts';
import { LinkClosure } from './closure-of-links.ts';

const MOST_JOBS = 500;
const CUTS_PER_ROUND = 20_000;
const VIOLATION = 1e-7;

/** For jobs numbered in an order that respects the links. Null if there are too many. */
export function solveLinearOrderingLp(jobs: Jobs, run: ScheduleRun): BlockSolution | null {
  const { size, duration, weight } = jobs;
  if (size > MOST_JOBS) return null;
  const links = new LinkClosure(jobs);
  // For i < j, a column holds δ_ji, the share by which the pair is swapped; a linked pair has none.
  const columnOf = new Int32Array(size * size).fill(-1);
  const columns: LpColumn[] = [];
  const unit = (sum(duration) * sum(weight)) / size ** 2 || 1;
  let unswapped = 0;
  for (let j = 0; j < size; j++) {
    for (let i = 0; i <= j; i++) {
      unswapped += duration[i] * weight[j];
      if (!links.isOpen(i, j)) continue;
      columnOf[i * size + j] = columns.length;
      columns.push({ cost: (duration[j] * weight[i] - duration[i] * weight[j]) / unit, lower: 0, upper: 1 });
    }
  }
  /** For i < j < k, both cycles at once: 0 ≤ δ_ji + δ_kj − δ_ki ≤ 1. */
  const triangle = (i: number, j: number, k: number): LpRow => {
    const pairs = [columnOf[i * size + j], columnOf[j * size + k], columnOf[i * size + k]];
    return {
      indices: pairs.filter((column) => column >= 0),
      values: [1, 1, -1].filter((_, at) => pairs[at] >= 0),
      lower: 0,
      upper: 1,
    };
  };

  let fresh: LpRow[] = [];
  links.direct.forEach((before, j) => {
    for (const i of before) {
      for (let k = 0; k < size; k++) {
        if (links.isOpen(i, k) && links.isOpen(j, k))
          fresh.push(k < i ? triangle(k, i, j) : k < j ? triangle(i, k, j) : triangle(i, j, k));
      }
    }
  });
  const swapped = new Float64Array(size * size);
  let rows: LpRow[] = [];
  let bound = 0;
  let optimal = false;
  withModel(run.lp, (model) => {
    model.addColumns(columns);
    while (!run.outOfTime()) {
      model.addRows(fresh);
      rows = rows.concat(fresh);
      const outcome = model.solve(run.secondsLeft);
      run.timedOut ||= outcome.status === 'time-limit';
      if (outcome.status !== 'optimal') return;
      bound = unswapped + unit * dualBound(columns, rows, outcome.duals);
      columnOf.forEach((column, pair) => column >= 0 && (swapped[pair] = outcome.values[column]));
      fresh = violatedTriangles(swapped, size).map((corners) => triangle(...corners));
      if (fresh.length > 0) continue;
      optimal = unswapped + unit * outcome.objective - bound <= 1e-7 * bound + 1e-13 * unswapped;
      return;
    }
  });

  const completion = duration.slice();
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < j; i++) {
      completion[j] += duration[i] * (1 - swapped[i * size + j]);
      completion[i] += duration[j] * swapped[i * size + j];
    }
  }
  return { bound, optimal, completion };
}

function violatedTriangles(swapped: Float64Array, size: number): [number, number, number][] {
  const found: [number, number, number][] = [];
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size && found.length < CUTS_PER_ROUND; j++) {
      for (let k = j + 1; k < size; k++) {
        const value = swapped[i * size + j] + swapped[j * size + k] - swapped[i * size + k];
        if (value < -VIOLATION || value > 1 + VIOLATION) found.push([i, j, k]);
      }
    }
  }
  return found;
}
