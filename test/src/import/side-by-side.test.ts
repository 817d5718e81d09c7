import { expect, test } from 'vitest';
import { faultsFrom, importTexts, run, studyFrom } from '../../support/library.ts';
import { cells, workbook } from '../../support/xlsx.ts';

const ROWS = 'A,0,0,1,,C,1,0,2\nB,10,0,1,,D,9,0,3\n';
const HEADER = 'Site,X,Y,Fixed cost,,Client,X,Y,Demand\n';
const sheet = (text) => ({ 'all.csv': text });
const costOf = async (files, options) => run(await studyFrom(files, options)).cost;

test.each([
  ['the same headings', HEADER + ROWS, 7],
  ['other headings', `Warehouse,Site X,Site Y,Rent,,Customer,Client X,Client Y,Demand\n${ROWS}`, 7],
  ['plain names', `Name,X,Y,Fixed cost,,Name,X,Y,Demand\n${ROWS}`, 7],
  ['more clients than sites', `${HEADER}${ROWS},,,,,E,10,4,1`, 11],
  ['more sites than clients', `${HEADER}${ROWS}F,9,0,2`, 5],
  ['the clients first', 'Client,X,Y,Demand,,Site,X,Y,Fixed cost\nC,1,0,2,,A,0,0,1\nD,9,0,3,,B,10,0,1', 7],
  ['titles and totals', `Depots,,,,,Shops\n${HEADER}${ROWS}Total,,,2,,Total,,,5`, 7],
  [
    'headers on different rows',
    'Site,X,Y,Fixed cost\nA,0,0,1\nB,10,0,1,,,Client,X,Y,Demand\n,,,,,,C,1,0,2\n,,,,,,D,9,0,3',
    7,
  ],
  [
    'settings beside them',
    'Site,X,Y,Fixed cost,,Client,X,Y,Demand,,Setting,Value\nA,0,0,1,,C,1,0,2,,Rate,2\nB,10,0,1,,D,9,0,3',
    12,
  ],
  [
    'one row of totals under both',
    'Site,Fixed cost,,Client,Demand\nA,1,,C,2\nB,1,,D,3\nTotal,2,,,5\n\nSite,Client,Distance\nA,C,1\nB,D,1',
    7,
  ],
  ['settings below one', `${HEADER}${ROWS}\nSetting,Value\nRate,2`, 12],
  [
    'a wider table below both',
    'Site,Fixed cost,,Client,Demand\nA,1,,C,2\nB,1,,D,3\n\nSite,Client,Distance\nA,C,1\nB,D,1',
    7,
  ],
])('tables side by side, with %s', async (_, text, cost) => {
  expect(await costOf(sheet(text))).toBe(cost);
});

test('a workbook reads the same, and messages and previews give true addresses', async () => {
  expect(await costOf({ 'w.xlsx': workbook({ Data: cells(HEADER + ROWS) }) })).toBe(7);
  const { faults, tables } = await importTexts(sheet(HEADER + ROWS.replace(',3', ',many')));
  expect(faults.map(({ message }) => message)).toEqual([expect.stringMatching(/^all.csv, table 2, cell I3/)]);
  expect(tables[1].columns.map(({ letter }) => letter)).toEqual(['F', 'G', 'H', 'I']);
  expect(tables[1].firstRows[0]).toEqual(['C', '1', '0', '2']);
});

test.each([
  'Name,X,Y,,Fixed cost,Demand\nA,0,0,,1,2\nB,10,0,,1,3',
  'Name,Fixed cost,Demand,,X,Y\nA,1,2,,0,0\nB,1,3,,10,0',
  'ID,Demand,,Name,X,Y,Fixed cost\n1,2,,A,0,0,1\n2,3,,B,10,0,1',
])('a blank column within one table does not cut it: %j', async (text) => {
  const { study, tables } = await importTexts(sheet(text));
  expect([tables.length, run(study).cost]).toEqual([1, 2]);
});

test('a nameless last row that is no sum is still a fault', async () => {
  const text =
    'Site,Fixed cost,,Client,Demand\nA,1,,C,2\nB,1,,D,3\nTotal,2,,,6\n\nSite,Client,Distance\nA,C,1\nB,D,1';
  expect(await faultsFrom(sheet(text))).toEqual([expect.stringContaining('cell D4: the name is empty')]);
});

test('tables that touch are not taken for one', async () => {
  const text = `Warehouse,Lat,Lon,Fixed cost,Customer,Latitude,Longitude,Demand\n${ROWS.replaceAll(',,', ',')}`;
  expect(await faultsFrom(sheet(text))).toEqual([
    expect.stringContaining('columns B and F are both Latitude'),
    expect.stringContaining('columns C and G are both Longitude'),
  ]);
});

test("it asks which of two positions is the client's, and takes either kind of answer", async () => {
  const files = {
    's.csv': 'Name,X,Y,Fixed cost\nA,0,0,1\nB,10,0,1',
    'c.csv': 'Customer,Depot X,Depot Y,Customer X,Customer Y,Demand\nC,0,0,1,0,2\nD,10,0,9,0,3',
  };
  const { study, tables } = await importTexts(files);
  expect(study).toBeNull();
  expect(tables[1].columns.map(({ role }) => role)).toEqual(['name', null, null, null, null, 'demand']);
  const answer = (roles) => ({ columns: Object.entries(roles).map(([column, role]) => ({ column, role })) });
  expect(await costOf(files, answer({ 'Customer X': 'x', 'Customer Y': 'y' }))).toBe(7);
  expect(await costOf(files, answer({ 'Depot X': 'ignore', 'Depot Y': 'ignore' }))).toBe(7);
});

test('two lists of jobs are asked about, however their headings are spelled', async () => {
  expect(await faultsFrom(sheet('Task,Duration,,Activity,Days\nA,1,,C,3\nB,2,,D,4'))).toEqual([
    expect.stringContaining('both look like the table of jobs'),
  ]);
});

test.each([
  [
    'a matrix beside it',
    'Site,X,Y,Fixed cost,,,C,D\nA,0,0,1,,A,5,50\nB,10,0,1,,B,50,5',
    /named after places/,
  ],
  ['a column for each client', 'Site,X,Y,Fixed cost,C,D\nA,0,0,1,5,50\nB,10,0,1,50,5', /named after places/],
  [
    'a matrix above it',
    ',C,D\nA,5,50\nB,50,5\n\nSite,X,Y,Fixed cost\nA,0,0,1\nB,10,0,1',
    /table 1 was not used/,
  ],
  ['a rate above it', 'Rate,$2.5\n\nSite,X,Y,Fixed cost\nA,0,0,1\nB,10,0,1', /row 1, were not used/],
  ['a column without a heading', 'Site,X,Y,,Fixed cost\nA,0,0,9,1\nB,10,0,9,1', /not used: column D/],
  ['only a title', 'Depots in 2026\nSite,X,Y,,Fixed cost\nA,0,0,,1\nB,10,0,,1', /^$/],
])('no figure is passed over in silence: a table with %s', async (_, text, notice) => {
  const { study, notices } = await importTexts({
    's.csv': text,
    'c.csv': 'Client,X,Y,Demand\nC,1,0,2\nD,9,0,3',
  });
  expect(notices.join('\n')).toMatch(notice);
  expect(run(study).cost).toBe(7);
});

test("a table is known by its own caption, not by the sheet's title above it", async () => {
  const text = 'Network study\n\nDepots\nName,X,Y\nA,0,0\nB,10,0\n\nCustomers\nName,X,Y\nC,1,0\nD,9,0';
  expect(await costOf(sheet(text), { fixedCost: 1 })).toBe(4);
});
