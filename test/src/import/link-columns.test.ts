import { expect, test } from 'vitest';
import { faultsFrom, importTexts } from '../../support/library.ts';
import { workbook } from '../../support/xlsx.ts';

async function read(files, options) {
  const { study, notices, tables } = await importTexts(files, options);
  const links = study.jobs.flatMap(({ name, predecessors }) =>
    predecessors.map((before) => study.jobs[before].name + name),
  );
  return { links: links.sort(), notices, roles: tables[0].columns.map(({ role }) => role) };
}

const ROWS = '\nA,5,,\nB,4,,\nC,1,A,B';

test.each([
  'Predecessor 1,Predecessor 2',
  'Pred1,Pred2',
  'Predecessors,Predecessors',
  'Depends on,Depends on 2',
])('links under %s are all read', async (headings) => {
  expect(await read({ 'j.csv': `Task,Duration,${headings}${ROWS}` })).toEqual({
    links: ['AC', 'BC'],
    notices: [],
    roles: ['name', 'duration', 'predecessors', 'predecessors'],
  });
});

test('so are successors', async () => {
  const { links } = await read({ 'j.csv': `Task,Duration,Successor 1,Successor 2${ROWS}` });
  expect(links).toEqual(['CA', 'CB']);
});

test('a further column is checked like the first, and can be left out', async () => {
  const files = { 'j.csv': `Task,Duration,Predecessor 1,Predecessor 2${ROWS}x` };
  expect(await faultsFrom(files)).toEqual([expect.stringContaining('cell D4: there is no job named "Bx"')]);
  const { links } = await read(files, { columns: [{ column: 'Predecessor 2', role: 'ignore' }] });
  expect(links).toEqual(['AC']);
});

test.each([
  [
    'jobs',
    'B',
    ['AC', 'BC'],
    [expect.stringContaining('column D has no heading, and was read as more predecessors')],
  ],
  ['remarks', 'check first', ['AC'], [expect.stringContaining('not used: column D')]],
])('a column of %s without a heading follows the links', async (_, text, links, notices) => {
  const rows = [
    ['Task', 'Duration', 'Predecessors'],
    ['A', 5],
    ['B', 4],
    ['C', 1, 'A', text],
  ];
  expect(await read({ 'j.xlsx': workbook({ Jobs: rows }) })).toMatchObject({ links, notices });
});

test('figures without a heading are no links, even where they match the IDs', async () => {
  const rows = [
    ['ID', 'Duration', 'Predecessors'],
    [1, 5],
    [2, 4, '', 1],
    [3, 1, 1, 2],
  ];
  expect(await read({ 'j.xlsx': workbook({ Jobs: rows }) })).toMatchObject({
    links: ['13'],
    notices: [expect.stringContaining('not used: column D')],
  });
});
