import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as XLSX from '@e965/xlsx';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../../app/contract/samples.ts';
import { exportPlan } from '../../../src/export/index.ts';
import { costingTables } from '../../../src/export/tables.ts';
import { writeTemplate } from '../../../src/export/template.ts';
import { awkwardStudy, pointStudy, tableStudy } from '../../support/facility.ts';
import { importTexts, run, studyFrom } from '../../support/library.ts';
import { ROOT, Scratch } from '../../support/paths.ts';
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

test('the CSV of a schedule imports as the same jobs', async () => {
  expect((await studyFrom({ 'plan.csv': await exportPlan(jobs, run(jobs), 'csv') })).jobs).toEqual(jobs.jobs);
});

test('a workbook has bold, frozen headers and fitted columns', async () => {
  const archive = XLSX.CFB.read(Buffer.from(await exportPlan(jobs, run(jobs), 'xlsx')), { type: 'buffer' });
  const part = (path) => Buffer.from(XLSX.CFB.find(archive, `/xl/${path}.xml`).content).toString();
  expect(part('styles')).toContain('<b/>');
  expect(part('worksheets/sheet2')).toMatch(/<pane [^>]*ySplit="1"[^>]*state="frozen"/);
  expect(part('worksheets/sheet2')).toMatch(/<col min="2" max="2" width="19"/);
});

test('GeoJSON has points and lines, cut at the 180th meridian; only for the globe', async () => {
  const study = pointStudy(
    [
      [179, 10, 1],
      [0, 0, 1e9],
    ],
    [[181, 20, 3]],
    'globe',
  );
  const { features } = JSON.parse(new TextDecoder().decode(await exportPlan(study, run(study), 'geojson')));
  expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([
    [179, 10],
    [0, 0],
    [-179, 20],
    [
      [
        [179, 10],
        [180, 15],
      ],
      [
        [-180, 15],
        [-179, 20],
      ],
    ],
  ]);
  expect(features.map(({ properties }) => properties)).toMatchObject([
    { open: true, demandServed: 3 },
    { open: false },
    { site: 'S0' },
    { kind: 'assignment' },
  ]);
  await expect(exportPlan(jobs, run(jobs), 'geojson')).rejects.toThrow('latitudes');
});

test.each([
  ['facility', { Sites: ['A', 0, 0, 5], Clients: ['B', 0, 0, 2] }, 5],
  ['schedule', { Jobs: ['A', 3, 2] }, 6],
])('the %s template solves once it is filled in', async (problem, rows, cost) => {
  const book = XLSX.read(await writeTemplate(problem));
  for (const [sheet, row] of Object.entries(rows))
    XLSX.utils.sheet_add_aoa(book.Sheets[sheet], [row], { origin: 'A2' });
  const { study, notices } = await importTexts({ 'filled.xlsx': XLSX.write(book, { type: 'buffer' }) });
  expect([run(study).cost, notices.filter((notice) => notice.includes('not used'))]).toEqual([cost, []]);
});

test('a table with more pairs than a sheet has rows is written as a matrix', () => {
  const study = tableStudy(new Array(1030).fill(1), new Array(1030).fill(1), (i, j) =>
    i === j ? Infinity : i + 2 * j,
  );
  const [{ headings, rows }] = costingTables(study);
  expect([headings.slice(0, 3), rows[1].slice(0, 4)]).toEqual([
    ['Client', 'S0', 'S1'],
    ['C1', 2, null, 4],
  ]);
});

const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

test.skipIf(!hasLibreOffice).each(['xlsx', 'ods', 'xls'])(
  'LibreOffice opens an export, and its copy as %s imports unchanged',
  async (type) => {
    const scratch = new Scratch();
    const { file } = SAMPLES.warehouses;
    const studies = [
      jobs,
      {
        ...(await studyFrom({ [file]: readFileSync(join(ROOT, 'resources', 'samples', file)) })),
        name: 'map',
      },
    ];
    const paths = await Promise.all(
      studies.map(async (study) =>
        scratch.write(`${study.name}.xlsx`, await exportPlan(study, run(study), 'xlsx')),
      ),
    );
    const profile = `-env:UserInstallation=${pathToFileURL(scratch.path('profile')).href}`;
    spawnSync('soffice', [
      profile,
      '--headless',
      '--convert-to',
      type,
      '--outdir',
      scratch.path('saved'),
      ...paths,
    ]);
    for (const study of studies) {
      const name = `${study.name}.${type}`;
      expect(await studyFrom({ [name]: readFileSync(scratch.path(`saved/${name}`)) })).toEqual(study);
    }
    scratch.remove();
  },
);
