/** Files as the first release wrote them. They are never made again: every later release must open them whole. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { studyOf } from '../../../src/project/apply.ts';
import { describeChanges } from '../../../src/project/describe.ts';
import { inputsOf } from '../../../src/project/design.ts';
import { readProject } from '../../../src/project/read.ts';
import { writeProject } from '../../../src/project/write.ts';
import { expectClose, run } from '../../support/library.ts';
import { CASES } from '../../support/paths.ts';

async function open(kind) {
  const name = `version-1-${kind}.planbound`;
  const project = await readProject({ name, bytes: readFileSync(join(CASES, 'projects', name)) });
  expect(await readProject({ name, bytes: await writeProject(project) })).toEqual(project);
  return project;
}

test('a map with rules, every kind of change to it, split clients and sweeps', async () => {
  const project = await open('map');
  expect(project.base).toMatchObject({
    name: 'Depots',
    surface: 'globe',
    rate: 0.5,
    unit: 'mi',
    maxDistance: 600,
    capacityRule: 'split',
  });
  expect(project.base.sites[0]).toEqual({
    id: 1,
    name: 'Paris',
    at: { x: 2.35, y: 48.86 },
    fixedCost: 900,
    capacity: 8,
    status: 'free',
  });
  expect(describeChanges(inputsOf(project))).toEqual([
    'Demand +50% for Nice',
    'Transport rate set to 2',
    'Marseille left to the plan',
    'Capacity of Paris made unlimited',
    'Open exactly 2 sites',
    'Zürich added',
    'Bordeaux removed',
  ]);
  project.scenarios.forEach((scenario, k) => {
    const cost = [3004.815121148, 5917.0040901][k];
    expectClose(project.shown.get(scenario.id).result.cost, cost, 1e-9);
    expectClose(run(studyOf(inputsOf(project, scenario))).cost, cost, 1e-9);
  });
  expect(project.runs[0].result.plan.splits.map(({ share }) => share)).toEqual([0.75, 0.25]);
  expect(
    project.sweeps.map(({ field, points }) => [field, points.map((point) => point.run?.result.status)]),
  ).toEqual([
    ['sites', [undefined, 'optimal']],
    ['fixedCost', ['optimal', 'optimal']],
  ]);
  expect([...project.own]).toEqual([
    [1, 1],
    [2, 0],
  ]);
  expect(project.options).toMatchObject({ timeLimit: 30, seed: 7 });
});

test('a distance table, with a run that is out of date', async () => {
  const { base, runs } = await open('table');
  expect([base.table.holds, base.table.value.length, base.rate, runs[0].study.rate]).toEqual([
    'distance',
    40,
    3,
    1,
  ]);
  expectClose(runs[0].result.cost, 14.141822988, 1e-9);
  expect(runs[0].result).toMatchObject({ algorithm: 'chudak-shmoys', guarantee: { against: 'facility-lp' } });
  expect(runs[0].result.trace.opening).toHaveLength(5);
});

test('jobs with their links, layout and runs', async () => {
  const project = await open('jobs');
  expect(project.base.jobs[3]).toEqual({
    id: 4,
    name: 'J3',
    duration: 4,
    weight: 2,
    release: 2,
    predecessors: [2],
  });
  expect(describeChanges(inputsOf(project))).toEqual([
    'J1 no longer waits for J0',
    'J2 waits for J1',
    'Duration of J3 set to 2.5 (from 4)',
  ]);
  expect(project.runs.map(({ result, spread, trail }) => [result.cost, spread, trail.length])).toEqual([
    [49, [60, 61], 2],
    [27.5, [], 2],
  ]);
  expect(project.positions.get(1)).toEqual({ x: 10, y: -20.5 });
  expect(project.own.size).toBe(4);
});
