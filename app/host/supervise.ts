import { PlanboundError, toFailure } from '../../src/errors.ts';
import type { SolveOptions } from '../../src/run/options.ts';
import { advance, judge, type Progress, type Result } from '../../src/run/result.ts';
import type { Study } from '../../src/study/types.ts';
import type { SolverPool, TaskControl } from './solver-pool.ts';

/** Algorithms keep their own time limit. One that overruns it by this many seconds is ended from outside. */
const GRACE = 10;
/** Most runs are over by then, and need no second process. */
const SCOUT_AFTER = 0.5;
/** On larger studies the bound is what lags, and a second copy would only cost memory. */
const MOST_CLIENTS_TO_SCOUT = 5000;

/**
 * Solves in a solver process. If the run is stopped, overruns or dies, its best checked plan is the result.
 * Unless it is to run `alone`, as when others wait their turn, a spare core beside `auto` scouts for cheaper
 * plans from another seed. It never steers the run itself, so a run that finishes gives the same plan with or without it.
 */
export async function superviseSolve(
  pool: SolverPool,
  study: Study,
  options: SolveOptions,
  { onProgress, signal, alone = false }: TaskControl & { alone?: boolean } = {},
): Promise<Result> {
  const overrun = new AbortController();
  const over = new AbortController();
  const timers: NodeJS.Timeout[] = [];
  const seen = { best: null as Result | null, phase: '', bound: 0, startedAt: 0 };
  const seconds = (): number => performance.now() / 1000 - seen.startedAt;

  const publish = (progress: Progress): void => {
    seen.best = advance(seen.best, progress);
    onProgress?.(progress);
  };
  const hearScout = ({ result }: Progress): void => {
    if (!result || !seen.best || result.cost >= seen.best.cost * (1 - 1e-9)) return;
    publish({
      phase: seen.phase,
      bound: seen.bound,
      seconds: seconds(),
      result: { ...result, seed: options.seed },
    });
  };
  const sendScout = (): void => {
    if (!pool.hasSpareCore) return;
    const task = {
      kind: 'solve',
      study,
      options: { ...options, seed: options.seed + 1 },
    } as const;
    // It ends by being killed, and the run does not depend on it.
    pool.run(task, { onProgress: hearScout, signal: over.signal }).catch(() => undefined);
  };
  const follow = (progress: Progress): void => {
    if (timers.length === 0) {
      seen.startedAt = performance.now() / 1000 - progress.seconds;
      timers.push(setTimeout(() => overrun.abort(), 1000 * (options.timeLimit + GRACE)));
      if (!alone && wantsScout(study, options)) timers.push(setTimeout(sendScout, 1000 * SCOUT_AFTER));
    }
    Object.assign(seen, { phase: progress.phase, bound: progress.bound });
    publish(progress);
  };

  try {
    const either = AbortSignal.any(signal ? [signal, overrun.signal] : [overrun.signal]);
    const result = await pool.run({ kind: 'solve', study, options }, { onProgress: follow, signal: either });
    const { best } = seen;
    if (!best || best.cost >= result.cost * (1 - 1e-9)) return result;
    return { ...result, ...judge(best.cost, result.bound), plan: best.plan } as Result;
  } catch (error) {
    const ending = signal?.aborted ? 'stopped' : overrun.signal.aborted ? 'time-limit' : 'failed';
    if (seen.best) {
      const notes = ending === 'failed' ? [...seen.best.notes, toFailure(error).message] : seen.best.notes;
      return { ...seen.best, ending, notes, seconds: seconds() };
    }
    // Machine code can take its process down as it loads.
    if (
      ending === 'failed' &&
      timers.length === 0 &&
      options.engine === 'auto' &&
      toFailure(error).kind === 'internal'
    )
      return await superviseSolve(pool, study, { ...options, engine: 'wasm' }, { onProgress, signal, alone });
    if (ending === 'failed') throw error;
    const cause = ending === 'stopped' ? 'The run was stopped' : 'Time ran out';
    throw new PlanboundError('no-plan', `${cause} before ${options.algorithm} had a plan.`);
  } finally {
    timers.forEach(clearTimeout);
    over.abort();
  }
}

function wantsScout(study: Study, { algorithm, timeLimit }: SolveOptions): boolean {
  return (
    algorithm === 'auto' &&
    timeLimit > 2 * SCOUT_AFTER &&
    study.problem === 'facility' &&
    study.clients.length <= MOST_CLIENTS_TO_SCOUT
  );
}
