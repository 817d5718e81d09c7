import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { superviseSolve } from '../../app/host/supervise.ts';
import { DEFAULT_OPTIONS } from '../../src/run/options.ts';
import { importFiles } from '../support/importer.ts';
import { megabytesOf, watchedPool } from '../support/watched-pool.ts';

export async function timed(work) {
  const started = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - started) / 1000 };
}

/**
 * One solve as a user gets it: the built solver, in fresh processes. `reached` is a test on the best cost and
 * bound; `reachedAt` is when it first held.
 */
export async function product(
  study,
  algorithm,
  timeLimit,
  { reached = () => false, stopWhenReached = false, cores, seed = 1, engine = 'wasm' } = {},
) {
  const { pool, close } = watchedPool({ cores });
  const stopper = new AbortController();
  const marks = { firstPlanAt: undefined, reachedAt: undefined };
  let cost = Infinity;
  const mark = ({ result, bound, seconds }) => {
    cost = Math.min(cost, result?.cost ?? cost);
    if (cost < Infinity) marks.firstPlanAt ??= seconds;
    if (cost === Infinity || !reached(cost, bound)) return;
    marks.reachedAt ??= seconds;
    if (stopWhenReached) stopper.abort();
  };
  let result;
  try {
    result = await superviseSolve(
      pool,
      study,
      { ...DEFAULT_OPTIONS, algorithm, timeLimit, seed, engine },
      { onProgress: mark, signal: stopper.signal },
    );
    mark({ ...result, result });
  } finally {
    close();
  }
  return { ...result, ...marks, megabytes: close() };
}

/** HiGHS on the whole textbook model. The time leaves out building it. */
export function textbook(study, integer, seconds) {
  const child = fork(join(import.meta.dirname, 'textbook-process.ts'), {
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.send({ study, integer, seconds });
  return new Promise((resolve) => {
    let overrun;
    const finish = (outcome) => (clearTimeout(overrun), child.kill('SIGKILL'), resolve(outcome));
    child.on('exit', () => finish({ proven: false, failure: 'died' }));
    child.on('message', (message) => {
      if (message !== 'built') return finish(message);
      // HiGHS does not look at its clock in every phase.
      overrun = setTimeout(
        () => finish({ proven: false, seconds, megabytes: megabytesOf(child.pid) }),
        1000 * (seconds + 5),
      );
    });
  });
}

/** The public benchmark files in a folder whose index.tsv has the columns set, file and value. */
export function publicFiles(folder, pattern) {
  if (!folder) return [];
  return readFileSync(join(folder, 'index.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([set, file]) => pattern.test(`${set}/${file}`))
    .map(([set, name, value]) => ({
      name,
      known: Number(value) || undefined,
      load: async () => (await importFiles([{ name, bytes: readFileSync(join(folder, set, name)) }])).study,
    }));
}
