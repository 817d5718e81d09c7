import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { planbound, stubbornFile } from '../support/command.ts';
import { EXPECTED, expectClose } from '../support/library.ts';
import { casePaths, ROOT } from '../support/paths.ts';

const library = await import(pathToFileURL(join(ROOT, 'dist', 'app', 'index.mjs')).href);
const { solve } = library;
const RULES = casePaths('facility/rules-15x50');

test('exports one function', () => {
  expect(Object.keys(library)).toEqual(['solve']);
});

test('gives what the command line prints, from paths or from bytes', async () => {
  const printed = JSON.parse(
    planbound('solve', ...RULES, '--capacity', 'ignore', '--sites', '8..10', '--json').stdout,
  );
  const notices = [];
  const options = {
    capacity: 'ignore',
    sites: { min: 8, max: 10 },
    seed: undefined,
    onNotice: (notice) => notices.push(notice),
  };
  for (const inputs of [RULES, RULES.map((path) => ({ name: basename(path), bytes: readFileSync(path) }))])
    expect(await solve(inputs, options)).toEqual({ ...printed, seconds: expect.any(Number) });
  expectClose(
    printed.cost,
    EXPECTED['facility/rules-15x50'].optimumByFlags['--capacity ignore --sites 8..10'],
  );
  expect(notices.join()).toContain('the capacities are ignored');
});

test('in a table, numbers stay numbers and names stay text', async () => {
  const rows = [
    { Job: '007', Duration: 1.234 },
    { Job: '=1+1', Duration: 1 / 3, Predecessors: '007' },
  ];
  expect((await solve([{ name: 'Jobs: week 1', rows }])).schedule).toEqual([
    { job: '007', start: 0, end: 1.234 },
    { job: '=1+1', start: 1.234, end: 1.234 + 1 / 3 },
  ]);
});

test.each([
  [[], {}, 'input', 'inputs are not valid'],
  [RULES, { timelimit: 3 }, 'input', 'options are not valid'],
  [RULES, { sites: 0 }, 'input', 'options are not valid'],
  [['absent.csv'], {}, 'input', 'there is no such file'],
  [[{ name: 'Jobs', rows: [{ Job: 'A', Duration: -1 }] }], {}, 'input', 'cannot be negative'],
  [RULES, { sites: 1 }, 'infeasible', 'short of demand'],
])('rejects %# with its kind and cause', async (inputs, options, kind, message) => {
  await expect(solve(inputs, options)).rejects.toMatchObject({
    kind,
    message: expect.stringContaining(message),
    details: expect.any(Array),
  });
});

test('an abort ends the solve', async () => {
  const stopper = new AbortController();
  const file = { name: 'stubborn', bytes: Buffer.from(stubbornFile()) };
  await expect(
    solve([file], { timeLimit: 3600, signal: stopper.signal, onNotice: () => stopper.abort() }),
  ).rejects.toMatchObject({ kind: 'no-plan' });
});
