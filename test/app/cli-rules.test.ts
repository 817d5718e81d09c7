import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { planbound } from '../support/command.ts';
import { EXPECTED, expectClose } from '../support/library.ts';
import { casePaths, Scratch } from '../support/paths.ts';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const FILES = casePaths('facility/rules-15x50');
const OPTIMA = EXPECTED['facility/rules-15x50'].optimumByFlags;
const solved = (...words) => JSON.parse(planbound('solve', ...words, '--time-limit', '100', '--json').stdout);

test.each(Object.entries(OPTIMA))('rules-15x50 %s', (flags, optimum) => {
  for (const algorithm of ['auto', 'exact']) {
    const { status, cost } = solved(...FILES, ...flags.split(' '), '--algorithm', algorithm);
    expect(status).toBe('optimal');
    expectClose(cost, optimum);
  }
});

test('capacities are single-sourced by default, and the shares of split clients add up', () => {
  expectClose(solved(...FILES).cost, OPTIMA['--capacity single']);
  const { assignments } = solved(...FILES, '--capacity', 'split');
  const served = new Map();
  for (const { client, share } of assignments) served.set(client, (served.get(client) ?? 0) + share);
  expect(assignments.length).toBeGreaterThan(50);
  expect(served.size).toBe(50);
  for (const total of served.values()) expectClose(total, 1, 1e-9);
});

test('a project keeps its rules, and flags overrule them', () => {
  const project = scratch.path('rules.planbound');
  planbound('import', ...FILES, '--capacity', 'ignore', '--sites', '4', '--out', project);
  expectClose(solved(project).cost, OPTIMA['--capacity ignore --sites 4']);
  expectClose(solved(project, '--sites', '1..', '--capacity', 'split').cost, OPTIMA['--capacity split']);
});

test('no plan is status 3, and the clients are named', () => {
  const { status, stdout, stderr } = planbound(
    'solve',
    scratch.write('sites.csv', 'Name,X,Y,Fixed cost\nA,0,0,1\nB,10,0,1'),
    scratch.write('clients.csv', 'Name,X,Y\nNear,1,0\nFar,30,0'),
    ...['--max-distance', '5', '--json'],
  );
  expect([status, stdout]).toEqual([3, '']);
  expect(stderr).toContain('No plan exists: 1 client has no site within 5.\n  Far: the nearest is B, at 20.');
});

test.each(['0', '5..3', '..', '2.5', '-1', '3-5', '..0', ''])('--sites %j is refused', (text) => {
  const { status, stderr } = planbound('solve', ...FILES, `--sites=${text}`);
  expect(status).toBe(2);
  expect(stderr).toContain('a rising range');
});

test("the paper's algorithms refuse rules", () => {
  const { status, stderr } = planbound('solve', ...FILES, '--algorithm', 'chudak-shmoys');
  expect(status).toBe(2);
  expect(stderr).toContain('cannot honour the rules (capacities');
});

test('GeoJSON has a line for each share', () => {
  const out = scratch.path('plan.geojson');
  const places = 'Name,Latitude,Longitude,Fixed cost,Capacity,Demand\nA,50,5,1,6,8\nB,51,5,1,6,1';
  planbound('solve', scratch.write('places.csv', places), '--capacity', 'split', '--out', out);
  const lines = JSON.parse(readFileSync(out, 'utf8')).features.filter(
    ({ geometry }) => geometry.type === 'LineString',
  );
  expect(lines.map(({ properties: { client, site, demand } }) => [client, site, demand])).toEqual([
    ['A', 'A', 6],
    ['A', 'B', 2],
    ['B', 'B', 1],
  ]);
});
