import { pathToFileURL } from 'node:url';
import { afterAll, expect, test, vi } from 'vitest';
import { forkSolver } from '../../app/host/fork-solver.ts';
import { layoutFrom } from '../../app/host/layout.ts';
import { SolverPool } from '../../app/host/solver-pool.ts';
import { superviseSolve } from '../../app/host/supervise.ts';
import { DEFAULT_OPTIONS } from '../../src/run/options.ts';
import { stubbornFile } from '../support/command.ts';
import { studyFrom } from '../support/library.ts';
import { CLI } from '../support/paths.ts';
import { jobStudy } from '../support/schedule.ts';

const alive = new Set();
const pool = new SolverPool(
  (entry, { message, exit }) => {
    const child = forkSolver(entry, { message, exit: () => (alive.delete(child), exit()) });
    alive.add(child);
    return child;
  },
  layoutFrom(pathToFileURL(CLI).href).solver,
  2,
);
afterAll(() => pool.close());

const stubborn = await studyFrom({ stubborn: stubbornFile() });
const forEver = { ...DEFAULT_OPTIONS, timeLimit: 3600 };
const solveEasy = async () => (await superviseSolve(pool, jobStudy([[2], [1]]), DEFAULT_OPTIONS)).cost;

test('Stop keeps the best plan, leaves no process, and the next solve works', async () => {
  const stopper = new AbortController();
  const result = await superviseSolve(pool, stubborn, forEver, {
    signal: stopper.signal,
    onProgress: ({ phase }) => phase === 'Closing the gap' && stopper.abort(),
  });
  expect(result).toMatchObject({ ending: 'stopped', status: 'feasible' });
  expect(result.bound).toBeGreaterThan(result.cost / 2);
  await vi.waitFor(() => expect(alive.size).toBe(0), 20_000);
  expect(await solveEasy()).toBe(4);
});

test('a solver that dies takes nothing with it', async () => {
  const result = await superviseSolve(pool, stubborn, forEver, {
    onProgress: (progress) => progress.result && alive.forEach((child) => child.kill()),
  });
  expect(result).toMatchObject({ ending: 'failed', notes: [expect.stringContaining('ended unexpectedly')] });
  expect(await solveEasy()).toBe(4);
});

test('a spare core scouts beside auto, and is gone when the run ends', async () => {
  const stopper = new AbortController();
  const solving = superviseSolve(pool, stubborn, forEver, { signal: stopper.signal });
  await vi.waitFor(() => expect(alive.size).toBe(2), 20_000);
  stopper.abort();
  expect(await solving).toMatchObject({ seed: 1, ending: 'stopped' });
  await vi.waitFor(() => expect(alive.size).toBe(0), 20_000);
});

test('Stop before any plan says so', async () => {
  await expect(
    superviseSolve(pool, stubborn, forEver, { signal: AbortSignal.abort() }),
  ).rejects.toMatchObject({ kind: 'no-plan' });
});

test('solves side by side, and then keeps one process', async () => {
  expect(await Promise.all([solveEasy(), solveEasy(), solveEasy()])).toEqual([4, 4, 4]);
  await vi.waitFor(() => expect(alive.size).toBe(1), 20_000);
});

test('a packaged app starts its solver from outside the archive', () => {
  expect(layoutFrom(pathToFileURL('/opt/app.asar/dist/desktop/main.mjs').href).solver).toMatch(
    /app\.asar\.unpacked.dist/,
  );
});
