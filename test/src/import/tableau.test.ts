import { expect, test } from 'vitest';
import { faultsFrom, importTexts, run, studyFrom } from '../../support/library.ts';
import { cells, workbook } from '../../support/xlsx.ts';

const PLAIN = ',P,Q,R,Fixed cost,Capacity\nA,4,9,6,100,50\nB,7,2,8,30,60\nDemand,10,20,30,,';
const LISTS = {
  's.csv': 'Site,Fixed cost,Capacity\nA,100,50\nB,30,60',
  'c.csv': 'Client,Demand\nP,10\nQ,20\nR,30',
  'd.csv': 'Site,Client,Distance\nA,P,4\nA,Q,9\nA,R,6\nB,P,7\nB,Q,2\nB,R,8',
};
const PER_UNIT = { pairs: 'distance' };

const turned = (text) => {
  const rows = cells(text);
  const width = Math.max(...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, k) => rows.map((row) => row[k] ?? '').join()).join('\n');
};
const problemOf = ({ sites, clients, table }) => ({ sites, clients, table });

const EITHER_WAY = [
  ['as it is', PLAIN],
  ['with a word in the corner', `Plant${PLAIN}`],
  ['with From and To in the corner', `From / To${PLAIN}`],
  ['with its edges first', ',Fixed cost,Capacity,P,Q,R\nDemand,,,10,20,30\nA,100,50,4,9,6\nB,30,60,7,2,8'],
  ['with Supply and Requirement', PLAIN.replace('Capacity', 'Supply').replace('Demand', 'Requirement')],
  ['with units', PLAIN.replace('cost', 'cost ($)').replace('Demand', 'Annual demand (t)')],
  ['with the whole demand in the corner', `${PLAIN}60`],
  ['with the whole capacity in the corner', `${PLAIN}110`],
  ['with a blank line before the edge', PLAIN.replace('\nDemand', '\n\nDemand')],
  ['with totals', PLAIN.replace('\nDemand', '\nTotal,11,11,14,130,110\nDemand')],
  [
    'with a total of demands',
    ',P,Q,R,Total,Fixed cost,Capacity\nA,4,9,6,,100,50\nB,7,2,8,,30,60\nDemand,10,20,30,60,,',
  ],
  [
    'with remarks',
    ',P,Q,R,Fixed cost,Capacity,Remark\nA,4,9,6,100,50,leased\nB,7,2,8,30,60\nDemand,10,20,30',
  ],
  ['away from the corner of the sheet', `\n\n${PLAIN.replace(/^/gm, ',')}`],
];

test.each([
  ...EITHER_WAY,
  ...EITHER_WAY.map(([name, text]) => [`${name}, turned round`, turned(text)]),
  ['under a title, above a note', `Network study 2026\n\n${PLAIN}\n\nSource: finance`],
  ['under a title that names its edges', `Study,Demand\n${PLAIN}`],
  ['with its names last', `Plant${PLAIN}`.replace(/^(\w+),(.*)$/gm, '$2,$1')],
  ['with its names last, under no heading', PLAIN.replace(/^(\w*),(.*)$/gm, '$2,$1')],
  ['under a merged heading', PLAIN.replace(/^.*/, 'Plant,Markets,,,Fixed cost,Capacity\n,P,Q,R')],
  ['under a heading of its own', `,Markets\nPlant${PLAIN}`],
  ['with a row of units', PLAIN.replace('\nA', '\n,$/t,$/t,$/t,$,t\nA')],
  ['that repeats its header', PLAIN.replace('\nB', '\n,P,Q,R,Fixed cost,Capacity\nB')],
  ['above the shipments', `Plant${PLAIN}\n\nShipments\n,P,Q,R\nA,10,0,30\nB,0,20,0`],
])('a tableau %s is the same problem as three lists', async (_, text) => {
  const expected = problemOf(await studyFrom(LISTS));
  for (const files of [{ 'all.csv': text }, { 'all.xlsx': workbook({ Data: cells(text) }) }]) {
    const { study, faults } = await importTexts(files, PER_UNIT);
    expect(faults).toEqual([]);
    expect(problemOf(study)).toEqual(expected);
  }
});

test.each(['Cost per unit', 'Unit shipping costs', 'Freight ($/t)', 'Distances (km)'])(
  'the caption "%s" says that demand multiplies',
  async (caption) => {
    const study = await studyFrom({ 'all.csv': `${caption}\n${PLAIN}` });
    expect(run(study).cost).toBe(30 + 7 * 10 + 2 * 20 + 8 * 30);
  },
);

test.each([
  '',
  'Costs\n',
  'Cost per year\n',
  'Minimise total cost\n',
  'Total cost by distance\n',
  'Community costs\n',
])('with the caption %j it asks', async (caption) => {
  const files = { 'all.csv': caption + PLAIN };
  const { study, faults } = await importTexts(files);
  expect([study, faults.map(({ option }) => option)]).toEqual([null, ['pairs']]);
  expect(run(await studyFrom(files, { pairs: 'cost' })).cost).toBe(30 + 7 + 2 + 8);
});

test.each([
  ['the same on both sides', ['A', 'B'], ['B', 'A', 'C']],
  ['like headings', ['Supply 1', 'Supply 2'], ['Demand 1', 'Demand 2', 'Demand 3']],
  ['like axes', ['X', 'Y'], ['X', 'Y', 'Z']],
  ['like totals', ['Total Oil', 'Supply Hub'], ['P', 'Total Gas', 'City']],
  ['numbers', ['1', '2'], ['1', '2', '3']],
])('names may be %s', async (_, sites, clients) => {
  const names = { A: sites[0], B: sites[1], P: clients[0], Q: clients[1], R: clients[2] };
  const text = PLAIN.replace(/\b[ABPQR]\b/g, (name) => names[name]);
  const { table } = await studyFrom(LISTS);
  for (const form of [text, turned(text)]) {
    const study = await studyFrom({ 'all.csv': form }, PER_UNIT);
    expect([study.sites, study.clients].map((side) => side.map(({ name }) => name))).toEqual([
      sites,
      clients,
    ]);
    expect(study.table).toEqual(table);
  }
});

test.each([
  [PLAIN.replace('20', 'many'), /cell C4: Demand must be a number/, /cell D3: Demand must be a number/],
  [PLAIN.replace('30,60', ',60'), /cell E3: Fixed cost is empty/, /cell C5: Fixed cost is empty/],
  [PLAIN.replace('9', 'far'), /cell C2: Distance must be/, /cell B3: Distance must be/],
  [PLAIN.replace('20', ''), /column C \("Q"\) has figures but no Demand/, /row 3 \("Q"\) has figures/],
  [PLAIN.replace('R', 'P'), /cell D1: "P" is also the name in column B/, /cell A4: .* in row 2/],
  [PLAIN.replace('9', '9,5'), /row 2 has more cells/, /row 7 has figures/],
  [`${PLAIN}\nRate,2`, /row 5 \("Rate"\) has figures but no Fixed cost/, /column E \("Rate"\)/],
  [`${PLAIN}\nDemand 2030,1,2,3`, /"Demand" and "Demand 2030" are both Demand/, /are both Demand/],
])('a fault is named by its true place: %j', async (text, asItIs, turnedRound) => {
  expect(String(await faultsFrom({ 'all.csv': text }, PER_UNIT))).toMatch(asItIs);
  expect(String(await faultsFrom({ 'all.csv': turned(text) }, PER_UNIT))).toMatch(turnedRound);
});

test('a figure where the edges cross is not passed over in silence', async () => {
  const { notices } = await importTexts({ 'all.csv': `${PLAIN}60` }, PER_UNIT);
  expect(notices.join('\n')).toMatch(/no site or client: F4/);
});

test('the costs show which decimal mark the edges have', async () => {
  const text = ';P;Q;Fixed cost\nA;4,5;9;1.500\nB;7;2;2.000\nDemand;1.200;3.000';
  const { sites, clients } = await studyFrom({ 'all.csv': text }, PER_UNIT);
  expect([sites[0].fixedCost, clients[0].demand]).toEqual([1500, 1200]);
});

test('its edges may hold positions, and settings may stand beside it', async () => {
  const text = ',P,Q,Fixed cost,Lat,Lon\nA,4,9,1,50,8\nB,7,2,1,51,9\nDemand,1,2\nLat,48,49\nLon,2,3';
  const study = await studyFrom({ 'all.csv': text, 'settings.csv': 'Setting,Value\nRate,10' }, PER_UNIT);
  expect([study.sites[1].at, study.clients[1].at]).toEqual([
    { x: 9, y: 51 },
    { x: 3, y: 49 },
  ]);
  expect(run(study).cost).toBe(2 + 10 * (4 + 2 * 2));
});

test("with one edge, it takes the planner's word", async () => {
  const files = { 'costs.csv': 'Site,P,Q,Fixed cost\nA,4,9,1\nB,7,2,1\nTotal,11,11,2' };
  expect((await importTexts(files)).study).toBeNull();
  const tables = [{ table: 'costs.csv', kind: 'tableau' }];
  expect(run(await studyFrom(files, { tables })).cost).toBe(2 + 4 + 2);
  expect(String(await faultsFrom({ 'costs.csv': ',P,Q\nA,4,9' }, { tables }))).toMatch(/no column of Demand/);
  expect(String(await faultsFrom({ ...files, 'c.csv': LISTS['c.csv'] }, { tables }))).toMatch(/some again/);
});

test('a column can be left out', async () => {
  const text = PLAIN.replace('Capacity', 'Staff');
  expect(String(await faultsFrom({ 'all.csv': text }, PER_UNIT))).toMatch(/"Staff"/);
  const columns = [{ column: 'Staff', role: 'ignore' }];
  expect((await studyFrom({ 'all.csv': text }, { ...PER_UNIT, columns })).clients).toHaveLength(3);
});

test.each([
  ['a place called Rent', 'Client,X,Y,Demand\nP,1,0,2\nQ,4,0,3\nRent,9,1,7'],
  ['a place called Rent whose demand is a sum by chance', 'Client,X,Y,Demand\nP,1,0,2\nQ,4,0,3\nRent,9,1,5'],
])('a list with %s stays a list', async (_, text) => {
  const { tables } = await importTexts({ 'c.csv': text }, { fixedCost: 1 });
  expect(tables.map(({ kind }) => kind)).toEqual(['clients']);
});

test.each([
  'Type,Name,X,Y,Fixed cost,Demand\nSite,A,0,0,1,\nDemand,P,3,4,,2',
  'Name,X,Y,Fixed cost,Demand,Type\nA,0,0,1,,Site\nP,3,4,,2,Demand',
])('a list whose Type says Demand stays a list: %j', async (text) => {
  expect(run(await studyFrom({ 'all.csv': text })).cost).toBe(1 + 2 * 5);
});

test('the preview shows the demands, however long the matrix', async () => {
  const sites = Array.from({ length: 30 }, (_, k) => `S${k},1,2,3\n`).join('');
  const { tables } = await importTexts({ 'all.csv': `,P,Q,Fixed cost\n${sites}Demand,5,6` });
  expect([tables[0].rowCount, tables[0].firstRows.at(-1)]).toEqual([30, ['Demand', '5', '6', '']]);
});

test('200,000 clients are read, and a ragged sheet of vast span is refused', async () => {
  const lines = (line) => Array.from({ length: 200_000 }, (_, k) => line(k)).join('');
  const long = `,A,B,Demand\n${lines((k) => `C${k},1,2,3\n`)}Fixed cost,5,6`;
  expect((await studyFrom({ 'all.csv': long }, PER_UNIT)).table.site).toHaveLength(400_000);
  const ragged = `${',P'.repeat(10_000)},Fixed cost\n${lines(() => 'A,1\n')}Demand,5,6`;
  const tables = [{ table: 'all.csv', kind: 'tableau' }];
  expect(String(await faultsFrom({ 'all.csv': ragged }, { tables }))).toMatch(/too many cells/);
});

test('a place whose every cell is an error is reported, not left out as a note', async () => {
  const broken = { t: 'e', v: 0x2a };
  const rows = [
    ['', 'P', 'Q', 'Fixed cost'],
    ['A', 4, 9, 1],
    ['B', broken, broken, broken],
    ['Demand', 1, 2],
  ];
  expect(String(await faultsFrom({ 'all.xlsx': workbook({ Data: rows }) }, PER_UNIT))).toMatch(/cell D3/);
});

test('a total with no edge to check it by is left out with a notice', async () => {
  const files = { 'costs.csv': 'Site,P,Q,Total,Fixed cost\nA,4,9,13,1\nB,7,2,9,1' };
  const { study, notices } = await importTexts(files, { tables: [{ table: 'costs.csv', kind: 'tableau' }] });
  expect(study.clients.map(({ name }) => name)).toEqual(['P', 'Q']);
  expect(notices.join('\n')).toMatch(/totals: column D/);
});

test('a place of errors is reported in a text file too, where they are only text', async () => {
  const text = PLAIN.replace('7,2,8,30,60', '#N/A,#N/A,#N/A,#N/A,#N/A');
  expect(String(await faultsFrom({ 'all.csv': text }, PER_UNIT))).toMatch(/cell E3/);
  expect(String(await faultsFrom({ 'all.csv': turned(text) }, PER_UNIT))).toMatch(/cell C5/);
});
