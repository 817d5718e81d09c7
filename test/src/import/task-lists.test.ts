import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { faultsFrom, importTexts, run, studyFrom } from '../../support/library.ts';
import { casePaths } from '../../support/paths.ts';
import { workbook } from '../../support/xlsx.ts';

const list = (headings, ...rows) => ({ 'tasks.tsv': [headings, ...rows].join('\n').replaceAll('|', '\t') });
const column = (headings, ...cells) => list(`Job|${headings}`, ...cells.map((cell, k) => `J${k}|${cell}`));
const field = async (name, files, options) => (await studyFrom(files, options)).jobs.map((job) => job[name]);

test('an export of MS Project', async () => {
  const { study, notices } = await importTexts({
    'project.csv': readFileSync(casePaths('schedule/project-export')[0]),
  });
  expect(study.jobs.map(({ name, duration, predecessors }) => [name, duration, predecessors])).toEqual([
    ['Survey the hall', 5, []],
    ['Order racks', 2, []],
    ['Mount racks', 7.5, [0, 1]],
    ['Label aisles', 1, [2]],
    ['Handover', 0, [2, 3]],
  ]);
  expect(notices.join('\n')).toMatch(/2 summary rows[^]*F6: a lag[^]*F7: a start-to-start/);
  expect(run(study).cost).toBe(54.5);
});

describe('durations', () => {
  test.each([
    ['Duration', ['1 day?', '2,8 wks', '4 hrs', '1 mon', '0'], [1, 14, 0.5, 20, 0]],
    ['Duration', ['1:30', '0:45:00', '2h 15m', 'PT8H0M0S'], [1.5, 0.75, 2.25, 8]],
    ['Duration (min)', ['1:30', '20', '2 h'], [90, 20, 120]],
    ['Duration', ['2 wks', '3 weeks'], [2, 3]],
    ['Duration', ['(6, 12, 24)', '(1,1,1)', '1/2/9', '2.5'], [13, 1, 3, 2.5]],
    ['Optimistic|Most likely|Pessimistic', ['6|12|24'], [13]],
    ['Duration|Type', ['|Gate', '3|Task'], [0, 3]],
    ['Duration|Milestone', ['|Yes', '3|No'], [0, 3]],
  ])('%s: %j', async (headings, cells, durations) => {
    expect(await field('duration', column(headings, ...cells))).toEqual(durations);
  });

  test('times that a workbook stores as fractions of a day', async () => {
    const rows = [
      ['Job', 'Duration'],
      ['A', { t: 'n', v: 1.5 / 24, z: 'h:mm' }],
      ['B', { t: 'n', v: 30 / 24, z: '[h]:mm' }],
    ];
    expect(await field('duration', { 'w.xlsx': workbook({ Jobs: rows }) })).toEqual([1.5, 30]);
  });

  test('the calendar sets the conversion', async () => {
    expect(await field('duration', column('Duration', '1 day', '12 h'), { calendar: 'continuous' })).toEqual([
      1, 0.5,
    ]);
  });

  test.each([
    [['2 days', '3 hrs', '5'], /B4.*different units/],
    [['2 fortnights'], /B2: Duration must be a number, or a time/],
    [['(9, 2, 4)'], /must not fall/],
    [['-2 days'], /cannot be negative/],
  ])('%j are refused', async (cells, message) => {
    expect(await faultsFrom(column('Duration', ...cells))).toEqual([expect.stringMatching(message)]);
  });
});

describe('links', () => {
  const tasks = (heading, last) =>
    list(`ID|Task name|Duration|${heading}`, '10|Dig|1|', '20|DC-2|1|', `30|Pour|1|${last}`);

  test.each([
    '10;20',
    '10, 20',
    '10,20',
    '10.0;20.0',
    'dig; dc-2',
    '10 20',
    'Dig; DC-2',
    '10FS+2 days,20SS',
    '10FS+2,5 days;20FF-1d',
    '10FS+1,20FS',
    'Dig+50%; 20',
    "['10', '20']",
  ])('predecessors written as %j', async (cell) => {
    expect(await field('predecessors', tasks('Depends on', cell))).toEqual([[], [], [0, 1]]);
  });

  test('successors', async () => {
    expect(await field('predecessors', tasks('Successors', '10;20'))).toEqual([[2], [2], []]);
  });

  test('a name that looks like a lag is not guessed at', async () => {
    expect(await faultsFrom(tasks('Predecessors', 'Dig-2'))).toEqual([
      expect.stringContaining('no job named "Dig-2"'),
    ]);
  });

  test('codes name the jobs when descriptions repeat', async () => {
    expect(
      await field('name', list('Codes|Descriptions|Durations|Predecessors', 'F.2|Slab|1|', 'G.2|Slab|1|F.2')),
    ).toEqual(['F.2', 'G.2']);
  });
});

describe('outlines', () => {
  test.each([
    ['levels', 'Outline Level', ['1', '1', '2', '3', '2', '1'], () => ''],
    ['numbers', 'WBS', ['1', '2', '2.1', '2.1.1', '2.2', '3'], () => ''],
    ['indents', 'Owner', ['', '', '', '', '', ''], (k) => '   '.repeat([0, 0, 1, 2, 1, 0][k])],
  ])("a summary's links pass to its tasks, by %s", async (_, heading, values, indent) => {
    const rows = ['Plan|1|', 'Build|9|1', 'Shell|5|', 'Walls|5|', 'Roof|4|', 'Open|1|2'];
    const files = list(
      `ID|Name|Duration|Predecessors|${heading}`,
      ...rows.map((row, k) => `${k + 1}|${indent(k)}${row}|${values[k]}`),
    );
    expect((await studyFrom(files)).jobs.map(({ name, predecessors }) => [name, predecessors])).toEqual([
      ['Plan', []],
      ['Walls', [0]],
      ['Roof', [0]],
      ['Open', [1, 2]],
    ]);
  });

  test('a stray space before a name makes no summary', async () => {
    expect(await field('name', list('Job|Duration', 'A|1', '   B|1', 'C|1'))).toEqual(['A', 'B', 'C']);
  });

  test('an inactive task is left out, with a notice', async () => {
    const { study, notices } = await importTexts(
      list('ID|Active|Name|Duration|Predecessors', '1|No|Old|1|', '2|Yes|New|1|1'),
    );
    expect([study.jobs.map(({ name }) => name), notices]).toEqual([
      ['New'],
      [expect.stringContaining('1 inactive task ("Old")')],
    ]);
  });
});

describe('release times', () => {
  test.each([
    ['days', ['2026-01-09', '2026-01-12', '2026-01-11', ''], [0, 1, 1, 0]],
    ['hours', ['09.01.2026', '13.01.2026'], [0, 16]],
    ['days', ['Fri 1/9/26', 'Tue 1/13/26'], [0, 2]],
    ['days', ['9 January 2026', 'Jan 16, 2026'], [0, 5]],
    ['hours', ['2026-01-09 22:00', '2026-01-10 1:30 AM'], [0, 3.5]],
    ['hours', ['1 day', '30 min'], [8, 0.5]],
  ])('in %s: %j', async (unit, cells, releases) => {
    expect(
      await field('release', column(`Duration (${unit})|Release`, ...cells.map((cell) => `1|${cell}`))),
    ).toEqual(releases);
  });

  test("a workbook's own dates", async () => {
    const date = (v) => ({ t: 'n', v, z: 'm/d/yy' });
    const rows = [
      ['Job', 'Duration (days)', 'Release date'],
      ['A', 1, date(46_031)],
      ['B', 1, date(46_034)],
    ];
    const files = { 'w.xlsx': workbook({ Jobs: rows }) };
    expect(await field('release', files)).toEqual([0, 1]);
    expect(await field('release', files, { calendar: 'continuous' })).toEqual([0, 3]);
  });

  test('it asks which way round the dates are, and what the durations are in', async () => {
    const files = column('Duration|Release', '1|1/6/2026', '1|2/6/2026');
    expect((await importTexts(files)).faults.map(({ option }) => option)).toEqual(['dateOrder', 'timeUnit']);
    expect(await field('release', files, { dateOrder: 'dmy', timeUnit: 'days' })).toEqual([0, 1]);
    expect(
      await field('release', files, { dateOrder: 'mdy', timeUnit: 'days', calendar: 'continuous' }),
    ).toEqual([0, 31]);
  });

  test('dates that have lost their format', async () => {
    expect(await field('release', column('Duration (d)|Release date', '1|46031', '1|46034'))).toEqual([0, 1]);
  });

  test('a number among dates is an error', async () => {
    expect(await faultsFrom(column('Duration (d)|Release', '1|2026-01-09', '1|5'))).toEqual([
      expect.stringContaining('C3'),
    ]);
  });
});
