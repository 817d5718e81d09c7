import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { planbound } from '../support/command.ts';
import { nativeLoads } from '../support/engines.ts';
import { EXPECTED, expectClose } from '../support/library.ts';
import { casePaths, ROOT, Scratch } from '../support/paths.ts';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const loads = await nativeLoads();
const WORDS = ['solve', ...casePaths('facility/cover-20x60'), '--json', '--algorithm', 'chudak-shmoys'];

function engineOf({ stdout }) {
  const { engine, bounds } = JSON.parse(stdout);
  expectClose(bounds['facility-lp'], EXPECTED['facility/cover-20x60'].bounds['facility-lp']);
  return engine;
}

test('the JSON names the engine: native where it loads and is faster, or the one that is forced', () => {
  expect(engineOf(planbound(...WORDS))).toBe(loads ? 'native' : 'wasm');
  expect(engineOf(planbound(...WORDS, '--engine', 'wasm'))).toBe('wasm');
  const jobs = ['solve', ...casePaths('schedule/dag-10'), '--json', '--algorithm', 'completion-lp'];
  expect(JSON.parse(planbound(...jobs).stdout).engine).toBe('wasm');
  const forced = planbound(...jobs, '--engine', 'native');
  if (loads) expect(JSON.parse(forced.stdout).engine).toBe('native');
  else
    expect(forced).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Native HiGHS cannot run here'),
    });
});

test.each([
  ['is missing', null, 'it is not installed'],
  ['throws', 'throw new Error("wrong architecture")', 'wrong architecture'],
  ['takes its process down', 'process.kill(process.pid, "SIGKILL"); for (;;);', 'ended unexpectedly'],
])('an addon that %s is passed over without a word, unless it was asked for', (name, source, reason) => {
  cpSync(join(ROOT, 'dist'), scratch.path(`${name}/dist`), { recursive: true });
  if (source) {
    cpSync(scratch.write('index.js', source), scratch.path(`${name}/node_modules/highs-addon/index.js`));
  }
  const copy = (...words) =>
    spawnSync(process.execPath, [scratch.path(`${name}/dist/app/cli.mjs`), ...WORDS, ...words], {
      encoding: 'utf8',
    });
  const usual = copy();
  expect(engineOf(usual)).toBe('wasm');
  expect(usual.stderr).not.toMatch(/native|addon/i);
  expect(copy('--engine', 'native').stderr).toContain(reason);
});
