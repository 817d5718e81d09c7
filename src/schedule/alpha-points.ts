/** A job's α-point is when a relaxation has done the share α of it. Many roundings order the jobs by that. */
import { topologicalOrder } from '../graph/dag.ts';
import { RELEASE_ALPHA } from '../registry/schedule.ts';
import type { Pieces } from '../run/result.ts';
import { hasReleases, linkCount, offerOrder, type Jobs, type ScheduleRun } from './instance.ts';

export interface Piece {
  job: number;
  from: number;
  upTo: number;
  start: number;
  end: number;
}

/** A share this close to α has reached it. */
const TOLERANCE = 1e-9;

/** The pieces must be in order of time, and each job's must run from 0 to 1 without a gap. */
export function packPieces(pieces: readonly Piece[]): Pieces {
  const column = (field: keyof Piece): Float64Array => Float64Array.from(pieces, (piece) => piece[field]);
  return {
    job: Int32Array.from(column('job')),
    from: column('from'),
    upTo: column('upTo'),
    start: column('start'),
    end: column('end'),
  };
}

/** The largest α of each stretch over which no α-point changes piece; those near ½ first, in case time runs out. */
export function decisiveAlphas({ upTo }: Pieces): number[] {
  const sorted = Array.from(upTo.toSorted());
  return sorted
    .filter((alpha, k) => alpha > TOLERANCE && (k === 0 || alpha - sorted[k - 1] > TOLERANCE / 2))
    .sort((a, b) => Math.abs(a - 0.5) - Math.abs(b - 0.5));
}

/** Offers the order of each α, and records the picture of the best. False if time ran out before the last. */
export function offerAlphaOrders(
  jobs: Jobs,
  run: ScheduleRun,
  pieces: Pieces,
  alphas: readonly number[],
): boolean {
  const { job, from, upTo } = pieces;
  const linked = linkCount(jobs) > 0;
  const order = new Int32Array(jobs.size);
  const place = new Int32Array(jobs.size);
  for (const [tried, alpha] of alphas.entries()) {
    if (tried > 0 && run.outOfTime()) return false;
    const share = Math.max(alpha - TOLERANCE, Number.MIN_VALUE);
    // The pieces are in order of time, so those that hold the α-points give the order with no sorting.
    for (let k = 0, placed = 0; k < job.length; k++) {
      if (from[k] < share && share <= upTo[k]) order[(place[job[k]] = placed++)] = job[k];
    }
    if (offerOrder(jobs, run, linked ? topologicalOrder(jobs.successors, place) : order))
      Object.assign(run.trace, { pieces, alpha });
  }
  return true;
}

/** For the algorithms that try every α. */
export function offerBestAlpha(jobs: Jobs, run: ScheduleRun, pieces: Pieces | null): void {
  if (!pieces) return;
  run.begin('Trying every α');
  if (!offerAlphaOrders(jobs, run, pieces, decisiveAlphas(pieces)))
    run.withholdGuarantee('Time ran out before every α was tried.');
}

/** For the algorithms that take α = ½, or √2 − 1 where there are release times. */
export function offerHalfPoints(jobs: Jobs, run: ScheduleRun, pieces: Pieces | null): void {
  if (pieces) offerAlphaOrders(jobs, run, pieces, [hasReleases(jobs) ? RELEASE_ALPHA : 1 / 2]);
}
