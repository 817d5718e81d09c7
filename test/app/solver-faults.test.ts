import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { importInPool } from '../../app/host/reading.ts';
import { superviseSolve } from '../../app/host/supervise.ts';
import { DEFAULT_OPTIONS } from '../../src/run/options.ts';
import { EVERY_ALGORITHM } from '../support/every-algorithm.ts';
import { coverStudy } from '../support/facility.ts';
import { Scratch } from '../support/paths.ts';
import { capacitatedStudy } from '../support/rules.ts';
import { bipartiteJobs, jobStudy } from '../support/schedule.ts';
import { megabytesOf, watchedPool } from '../support/watched-pool.ts';

const FOR_EVER = { ...DEFAULT_OPTIONS, timeLimit: 3600, engine: 'wasm' };
const scratch = new Scratch();
afterAll(() => scratch.remove());
let watched;
const watch = (...execArgv) => (watched = watchedPool({ cores: 1, execArgv }));
const solveEasy = async () => (await superviseSolve(watched.pool, jobStudy([[2], [1]]), FOR_EVER)).cost;
afterEach(() => watched.close());

/** Loaded into the solver: once it has reported a plan, its thread fills the heap. */
const GLUTTON = `
const { parentPort } = require('node:worker_threads');
const post = parentPort?.postMessage.bind(parentPort);
if (post) parentPort.postMessage = (message) => {
  post(message);
  for (const hoard = []; require('node:v8').deserialize(message).progress?.result?.problem === 'facility'; )
    hoard.push(new Array(10000).fill(hoard));
};`;

test.each([
  [
    'its heap',
    ['--max-old-space-size=100', '--require', scratch.write('glutton.cjs', GLUTTON)],
    /^The solver ran out of memory/,
  ],
  ['WebAssembly memory', ['--wasm-max-mem-pages=400'], /^HiGHS failed, most likely for lack of memory/],
])(
  'a solver that runs out of %s says so, keeps its best plan, and the next solve works',
  async (_, flags, message) => {
    const { pool } = watch(...flags);
    // Once every site is decided, sharing out the clients is a large model for HiGHS.
    const study = capacitatedStudy(1, 60, 3000, 1.02, 'single');
    for (const site of study.sites) site.status = 'open';
    const result = await superviseSolve(pool, study, { ...FOR_EVER, algorithm: 'exact', timeLimit: 40 });
    expect(result).toMatchObject({ ending: 'failed', status: 'feasible' });
    expect(result.notes.at(-1)).toMatch(message);
    expect(result.plan.siteOf).toHaveLength(3000);
    expect(await solveEasy()).toBe(4);
  },
);

test('a reader that does not answer is ended, and the file is named', async () => {
  const { pool, alive } = watch();
  pool.warmUp();
  for (const child of alive) child.kill('SIGSTOP');
  await expect(importInPool(pool, [{ name: 'old.xls', bytes: Uint8Array.of(1) }], {}, 0.05)).rejects.toThrow(
    'old.xls could not be read',
  );
  expect(await solveEasy()).toBe(4);
});

test.each(EVERY_ALGORITHM)(
  'Stop does not wait for $problem $id, and leaves no process',
  async ({ id, study }) => {
    const { pool, alive } = watch();
    const stopper = new AbortController();
    let running;
    const started = new Promise((resolve) => (running = resolve));
    const onProgress = () => {
      // Frozen, it is as deaf as inside any long step, and cannot finish first.
      for (const child of alive) child.kill('SIGSTOP');
      stopper.abort();
      running();
    };
    const ending = superviseSolve(
      pool,
      study,
      { ...FOR_EVER, algorithm: id },
      { signal: stopper.signal, onProgress },
    ).then(
      (result) => result.ending,
      (error) => /^The run was stopped/.test(error.message) && 'stopped',
    );
    await Promise.race([started, ending]);
    expect(await Promise.race([ending, new Promise(setImmediate)])).toBe('stopped');
    await vi.waitFor(() => expect(alive.size).toBe(0), 20_000);
  },
);

test('a hundred solves in a row use one process, which does not grow', async () => {
  // With so little room, a model or a run that stayed behind would end the process.
  const { pool, alive } = watch(
    '--max-old-space-size=48',
    '--max-semi-space-size=1',
    '--wasm-max-mem-pages=400',
  );
  const work = [
    [coverStudy(2, 60, 200), 'chudak-shmoys'],
    [bipartiteJobs(1, 50, 0.15), 'linear-ordering'],
  ];
  const pids = new Set();
  const sizes = [];
  for (let solve = 0; solve < 130; solve++) {
    const [study, algorithm] = work[solve % 2];
    expect((await superviseSolve(pool, study, { ...FOR_EVER, algorithm })).ending).toBe('finished');
    const [{ pid }] = alive;
    pids.add(pid);
    sizes.push(megabytesOf(pid, 'VmRSS'));
  }
  expect(pids.size).toBe(1);
  expect(Math.min(...sizes.slice(-20)) - Math.max(...sizes.slice(10, 30))).toBeLessThan(15);
});
