/**
 * What `time-indexed-lp` and `interval-lp` share. Both are written in cumulative variables, which keeps them
 * sparse: z_jl is the share of job j that is complete by level l. It is 0 before the job's first level and 1
 * from its last.
 */
import { largest, sum } from '../../arrays.ts';
import { dualBound } from '../../lp/dual-bound.ts';
import { withModel, type LpColumn, type LpMethod, type LpRow } from '../../lp/engine.ts';
import type { Relaxation } from '../../registry/types.ts';
import type { Pieces } from '../../run/result.ts';
import { packPieces, type Piece } from '../alpha-points.ts';
import { smithRatios, type Jobs, type ScheduleRun } from '../instance.ts';

export interface Levels {
  /** By level: when it ends, and the completion time that a job finishing in it is charged. */
  end: Float64Array;
  charge: Float64Array;
  /** By job. */
  first: Int32Array;
  last: Int32Array;
}

export type Term = [job: number, level: number, coefficient: number];

export class CumulativeLp {
  private readonly columns: LpColumn[] = [];
  private readonly rows: LpRow[] = [];
  private readonly firstColumn: Int32Array;
  private readonly costUnit: number;

  constructor(
    private readonly jobs: Jobs,
    private readonly levels: Levels,
  ) {
    const { charge, first, last } = levels;
    this.costUnit = (sum(jobs.weight) * largest(charge)) / jobs.size / charge.length || 1;
    this.firstColumn = new Int32Array(jobs.size);
    for (let j = 0; j < jobs.size; j++) {
      this.firstColumn[j] = this.columns.length;
      for (let l = first[j]; l < last[j]; l++) {
        this.columns.push({
          cost: (jobs.weight[j] * (charge[l] - charge[l + 1])) / this.costUnit,
          lower: 0,
          upper: 1,
        });
        this.atMost(0, [
          [j, l, 1],
          [j, l + 1, -1],
        ]);
      }
    }
  }

  /** Adds Σ coefficient × z ≤ limit, unless no z between 0 and 1 could break it. */
  atMost(limit: number, terms: readonly Term[]): void {
    const { first, last } = this.levels;
    const indices: number[] = [];
    const values: number[] = [];
    let most = 0;
    for (const [job, level, coefficient] of terms) {
      if (level >= last[job]) limit -= coefficient;
      else if (level >= first[job] && coefficient !== 0) {
        indices.push(this.firstColumn[job] + level - first[job]);
        values.push(coefficient);
        most += Math.max(0, coefficient);
      }
    }
    if (indices.length > 0 && most > limit)
      this.rows.push({ indices, values, lower: -Infinity, upper: limit });
  }

  /** Gives the run the bound, and returns the solution; or null, if the LP was not solved to the end. */
  solve(run: ScheduleRun, name: Relaxation, method: LpMethod): Pieces | null {
    const { jobs, levels, columns, rows } = this;
    const latest = jobs.weight.reduce(
      (total, weight, j) => total + weight * levels.charge[levels.last[j]],
      0,
    );
    if (columns.length === 0) {
      run.solved(name, latest);
      return this.piecesOf(new Float64Array(0));
    }
    const outcome = withModel(run.lp, (model) => {
      model.addColumns(columns);
      model.addRows(rows);
      return model.solve(run.secondsLeft, method);
    });
    if (outcome.status !== 'optimal') {
      if (outcome.status !== 'time-limit')
        throw new Error(`HiGHS could not solve ${name} (${outcome.status}).`);
      run.timedOut = true;
      return null;
    }
    // The columns only take away from `latest`, so the bound is a difference, and may carry its rounding error.
    const bound = Math.max(0, latest * (1 - 1e-14) + this.costUnit * dualBound(columns, rows, outcome.duals));
    if (latest + this.costUnit * outcome.objective - bound <= 1e-7 * bound + 1e-13 * latest)
      run.solved(name, bound);
    else {
      run.raiseBound(bound);
      run.withholdGuarantee('The LP could not be solved to full accuracy.');
    }
    return this.piecesOf(outcome.values);
  }

  /** Jobs that complete in the same level come most urgent first. */
  private piecesOf(values: Float64Array): Pieces {
    const { first, last, end, charge } = this.levels;
    const ratios = smithRatios(this.jobs);
    const pieces: Piece[] = [];
    for (let job = 0; job < this.jobs.size; job++) {
      for (let l = first[job], from = 0; from < 1; l++) {
        const share = l < last[job] ? values[this.firstColumn[job] + l - first[job]] : 1;
        const upTo = share > 1 - 1e-7 ? 1 : share;
        if (upTo < 1 && upTo - from < 1e-7) continue;
        pieces.push({ job, from, upTo, start: charge[l], end: end[l] });
        from = upTo;
      }
    }
    return packPieces(pieces.sort((a, b) => a.end - b.end || ratios[a.job] - ratios[b.job] || 0));
  }
}
