import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../../app/contract/samples.ts';
import { exportPlan } from '../../../src/export/index.ts';
import { awkwardStudy, pointStudy } from '../../support/facility.ts';
import { importTexts, run, studyFrom } from '../../support/library.ts';
import { ROOT } from '../../support/paths.ts';
import { jobStudy } from '../../support/schedule.ts';

const NAMES = [
  '007',
  '7',
  'DC-36.2',
  '1E3',
  'Cut, rough',
  'Weld;1',
  '=1+1',
  '@home',
  '-5',
  'Say "when"',
  '<img onerror=x>',
  'Total',
  'none',
];
const jobs = jobStudy(
  NAMES.map((_, k) => [k + 0.5, k, k % 2, Array.from({ length: k }, (_, before) => before)]),
);
jobs.jobs.forEach((job, k) => (job.name = NAMES[k]));
const text = async (format) => new TextDecoder().decode(await exportPlan(jobs, run(jobs), format));

test.each([
  ['jobs with awkward names', jobs],
  [
    'a globe with its rate and unit',
    { ...pointStudy([[2.35, 48.85, 10, 'open']], [[-0.12, 51.5, 3]], 'globe'), rate: 0.14, unit: 'mi' },
  ],
  ['a plane', awkwardStudy(2)],
  ['a table with forbidden pairs', awkwardStudy(5)],
])('a workbook of %s imports as the same study', async (_, study) => {
  const bytes = await exportPlan(study, run(study), 'xlsx');
  expect(await studyFrom({ [`${study.name}.xlsx`]: bytes })).toEqual(study);
});

test('in a workbook the cost is a number and no name is a formula', async () => {
  const result = run(jobs);
  const { Sheets } = XLSX.read(await exportPlan(jobs, result, 'xlsx'));
  expect(XLSX.utils.sheet_to_json(Sheets.Summary)).toContainEqual({ Item: 'Cost', Result: result.cost });
  expect(Sheets.Schedule.B8).toMatchObject({ t: 's', v: '=1+1' });
  expect(Sheets.Schedule.B8.f).toBeUndefined();
});

test('names stay text in CSV and HTML', async () => {
  expect(await text('csv')).toContain(`7,"'=1+1",`);
  expect(await text('html')).toContain('&#60;img onerror=x&#62;');
  expect(await text('html')).not.toContain('<img');
});

test.each(Object.values(SAMPLES))(
  'the sample $file imports without a notice and is solved to optimality',
  async ({ file, problem }) => {
    const { study, notices } = await importTexts({
      [file]: readFileSync(join(ROOT, 'resources', 'samples', file)),
    });
    expect(notices).toEqual([]);
    expect(run(study)).toMatchObject({ problem, status: 'optimal' });
  },
);
