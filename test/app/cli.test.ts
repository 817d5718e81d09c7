import { chmodSync, cpSync, mkdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { hasDisplay } from '../../app/cli/desktop.ts';
import { ALGORITHMS } from '../../src/registry/index.ts';
import { planbound, startServer, stubbornFile } from '../support/command.ts';
import { casePaths, ROOT, Scratch } from '../support/paths.ts';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const JOBS = scratch.write('jobs.csv', 'Job,Duration,Weight,Predecessors\nA,3,1,\nB,1,5,A\nC,2,1,\n');
const COVER = casePaths('facility/cover-20x60');

describe('solve', () => {
  test('prints the JSON of a schedule', () => {
    const { status, stdout } = planbound('solve', JOBS, '--algorithm', 'sidney', '--json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      problem: 'schedule',
      algorithm: 'sidney',
      status: 'feasible',
      cost: 29,
      bound: 22,
      gap: 7 / 22,
      bounds: { sidney: 22 },
      guarantee: { ratio: 2, against: 'sidney', expected: false },
      seconds: expect.any(Number),
      engine: expect.stringMatching(/^(wasm|native)$/),
      schedule: [
        { job: 'A', start: 0, end: 3 },
        { job: 'B', start: 3, end: 4 },
        { job: 'C', start: 4, end: 6 },
      ],
    });
  });

  test('prints the JSON of a facility plan', () => {
    const report = JSON.parse(
      planbound('solve', ...COVER, '--algorithm', 'chudak-shmoys-random', '--json').stdout,
    );
    expect(Object.keys(report)).toEqual(
      'problem algorithm status cost bound gap bounds guarantee seconds engine open assignments'.split(' '),
    );
    expect(report.bounds['facility-lp']).toBeCloseTo(87.08, 6);
    expect(report.gap).toBeCloseTo(report.cost / report.bound - 1, 12);
    expect(report.guarantee).toEqual({ ratio: 1 + 2 / Math.E, against: 'facility-lp', expected: true });
    expect(report.assignments).toHaveLength(60);
    for (const { site, share } of report.assignments)
      expect([report.open.includes(site), share]).toEqual([true, 1]);
  });

  test('prints the verdict for a person', () => {
    expect(planbound('solve', ...COVER).stdout).toMatch(
      /Proven to be the best possible plan\.\n\nCost +94\.63\nLower bound +94\.63/,
    );
  });

  test('at its time limit gives the best plan, and says so on standard error', () => {
    const { status, stdout, stderr } = planbound(
      'solve',
      scratch.write('stubborn', stubbornFile()),
      '--time-limit',
      '0.3',
      '--json',
    );
    expect([status, JSON.parse(stdout).status]).toEqual([0, 'feasible']);
    expect(stderr).toContain('The time limit ended the run');
  });

  test('writes a workbook that solves to the same cost', () => {
    const out = scratch.path('plan.xlsx');
    expect(planbound('solve', ...COVER, '--rate', '2', '--out', out).status).toBe(0);
    expect(JSON.parse(planbound('solve', out, '--json').stdout).cost).toBe(
      JSON.parse(planbound('solve', ...COVER, '--rate', '2', '--json').stdout).cost,
    );
  });

  test('prints what it guessed, and takes corrections', () => {
    const towns = scratch.write('towns.csv', 'zip,population,Peak,x,y\n01,5,1,0,0\n02,1,5,3,4');
    const { stdout, stderr } = planbound('solve', towns, '--fixed-cost', '10', '--json');
    expect(stderr).toContain(
      'Read towns.csv as clients, 2 rows: ID from "zip", Demand from "population", X from "x", Y from "y".',
    );
    expect(JSON.parse(stdout).open).toEqual(['01']);
    expect(
      JSON.parse(
        planbound('solve', towns, '--fixed-cost', '10', '--column', 'towns!Peak=demand', '--json').stdout,
      ).open,
    ).toEqual(['02']);
  });

  test('places cities from its own gazetteer, and says how to answer a question', () => {
    const cities = scratch.write('cities.csv', 'City,Country,Fixed cost,Demand\nSpringfield,US,1,1');
    const { status, stderr } = planbound('solve', cities);
    const [, answer] = /--place "(.*)" for Springfield, IL/.exec(stderr);
    expect([
      status,
      planbound('solve', cities, '--place', answer, '--out', scratch.path('map.geojson')).status,
    ]).toEqual([2, 0]);
    expect(
      JSON.parse(readFileSync(scratch.path('map.geojson'), 'utf8')).features[0].geometry.coordinates.map(
        Math.round,
      ),
    ).toEqual([-90, 40]);
  });

  test('keeps control characters in names away from the terminal', () => {
    const { stdout } = planbound('solve', scratch.write('escape.csv', 'Job,Duration\nA\x1b[2Jb,1'));
    expect(stdout).toContain('A\ufffd[2Jb');
  });

  test.each([
    ['a missing file', [scratch.path('absent.csv')], 2, /absent\.csv: there is no such file/],
    ['a folder', [scratch.folder], 2, /it is a folder/],
    [
      'an unknown algorithm',
      [JOBS, '--algorithm', 'sydney'],
      2,
      /no algorithm "sydney"\. Did you mean "sidney"\?/,
    ],
    [
      'a negative duration',
      [scratch.write('minus.csv', 'Job,Duration\nA,-3')],
      2,
      /cell B2: Duration cannot be negative/,
    ],
    ['a loop', [scratch.write('loop.csv', 'Job,Duration,Predecessors\nA,1,B\nB,1,A')], 2, /loop.*A → B → A/],
    ['a bad time limit', [JOBS, '--time-limit', 'soon'], 2, /--time-limit.*must be a number/],
    ['an unknown flag', [JOBS, '--turbo'], 2, /unknown option/],
    ['an unknown role', [JOBS, '--column', 'Job=boss'], 2, /must come one of: name, id/],
    ['no file', [], 2, /missing required argument/],
    ['an unknown output format', [JOBS, '--out', scratch.path('plan.doc')], 2, /must end in/],
    ['output over the input', [JOBS, '--out', JOBS], 2, /one of the input files/],
    [
      'an infeasible study',
      [scratch.write('shut.csv', 'Name,X,Y,Fixed cost,Demand,Status\nA,0,0,1,1,closed')],
      3,
      /No plan exists/,
    ],
  ])('%s gives one line and no stack trace', (_, words, expectedStatus, message) => {
    const { status, stdout, stderr } = planbound('solve', ...words);
    expect([status, stdout]).toEqual([expectedStatus, '']);
    expect(stderr).toMatch(/^planbound: [^\n]+\n$/);
    expect(stderr).toMatch(message);
  });
});

test('template writes a blank workbook, and never over a file', () => {
  const out = scratch.path('blank.xlsx');
  expect(planbound('template', 'schedule', '--out', out).status).toBe(0);
  expect(planbound('solve', out).stderr).toContain('has a header but no jobs');
  expect(planbound('template', 'schedule', '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists already'),
  });
});

test('algorithms lists the whole registry', () => {
  const listed = JSON.parse(planbound('algorithms', '--json').stdout);
  expect(listed.map(({ id }) => id)).toEqual(ALGORITHMS.map(({ id }) => id));
  expect(Object.keys(listed[0])).toEqual([
    'id',
    'problem',
    'name',
    'description',
    'citation',
    'guarantee',
    'inputs',
  ]);
  const { stdout } = planbound('algorithms');
  for (const { id } of listed) expect(stdout).toContain(`  ${id} `);
});

describe.skipIf(process.platform !== 'linux')('opening the program', () => {
  /** A copy of the build beside an `electron` package whose runtime is this shell script, or is absent. */
  function installation(name, script) {
    cpSync(`${ROOT}/dist`, scratch.path(`${name}/dist`), { recursive: true });
    mkdirSync(scratch.path(`${name}/node_modules/electron/dist`), { recursive: true });
    scratch.write(`${name}/node_modules/electron/package.json`, '{}');
    if (script) {
      scratch.write(`${name}/node_modules/electron/path.txt`, 'electron');
      chmodSync(
        scratch.write(`${name}/node_modules/electron/dist/electron`, `#!/bin/sh\n${script}\n`),
        0o755,
      );
    }
    return scratch.path(`${name}/dist/app/cli.mjs`);
  }

  test.each([
    ['absent', null, ':1', 'The Electron runtime is not installed'],
    ['blind', 'exit 0', '', 'There is no display'],
    ['broken', 'exit 1', ':1', 'Electron could not start'],
  ])('falls back to the browser, in a line (%s)', async (name, script, DISPLAY, reason) => {
    const server = await startServer(['--no-open'], { cli: installation(name, script), env: { DISPLAY } });
    expect((await fetch(server.url)).status).toBe(200);
    expect((await server.stop()).split('\n')[0]).toBe(`${reason}, so Planbound runs in your browser.`);
  });

  test('starts the runtime with the app and the file; --browser does not', async () => {
    const record = scratch.path('arguments.txt');
    const options = {
      cli: installation('present', `echo "$@" >> '${record}'; echo started`),
      env: { DISPLAY: ':1' },
    };
    await (await startServer([JOBS], options)).stop();
    expect(await (await startServer(['--browser', '--no-open'], options)).stop()).not.toContain('Electron');
    expect(readFileSync(record, 'utf8')).toBe(`${scratch.path('present')} ${JOBS}\n`);
  });

  test('knows when there is a display', () => {
    expect([
      hasDisplay('linux', {}),
      hasDisplay('linux', { WAYLAND_DISPLAY: 'w' }),
      hasDisplay('win32', {}),
    ]).toEqual([false, true, true]);
  });
});
