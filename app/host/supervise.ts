import { PlanboundError, toFailure } from '../../src/errors.ts';
import type { SolveOptions } from '../../src/run/options.ts';
import { advance, type Progress, type Result } from '../../src/run/result.ts';
import type { Study } from '../../src/study/types.ts';
import type { SolverPool, TaskControl } from './solver-pool.ts';

/** Algorithms keep their own time limit. One that overruns it by this many seconds is ended from outside. */
const GRACE = 10;

/** Solves in a solver process. If the run is stopped, overruns or dies, its best checked plan is the result. */
export async function superviseSolve(
  pool: SolverPool,
  study: Study,
  options: SolveOptions,
  { onProgress, signal }: TaskControl = {},
): Promise<Result> {
  const overrun = new AbortController();
  const seen: { best: Result | null; startedAt?: number; watchdog?: NodeJS.Timeout } = { best: null };
  const follow = (progress: Progress): void => {
    seen.startedAt ??= performance.now() / 1000 - progress.seconds;
    seen.watchdog ??= setTimeout(() => overrun.abort(), 1000 * (options.timeLimit + GRACE));
    seen.best = advance(seen.best, progress);
    onProgress?.(progress);
  };
  try {
    const either = AbortSignal.any(signal ? [signal, overrun.signal] : [overrun.signal]);
    return await pool.run({ kind: 'solve', study, options }, { onProgress: follow, signal: either });
  } catch (error) {
    const ending = signal?.aborted ? 'stopped' : overrun.signal.aborted ? 'time-limit' : 'failed';
    if (seen.best) {
      const notes = ending === 'failed' ? [...seen.best.notes, toFailure(error).message] : seen.best.notes;
      return { ...seen.best, ending, notes, seconds: performance.now() / 1000 - (seen.startedAt ?? 0) };
    }
    if (ending === 'failed') throw error;
    const cause = ending === 'stopped' ? 'The run was stopped' : 'Time ran out';
    throw new PlanboundError('no-plan', `${cause} before ${options.algorithm} had a plan.`);
  } finally {
    clearTimeout(seen.watchdog);
  }
}
