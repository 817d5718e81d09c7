import { expect, test } from 'vitest';
import { faultsFrom, importTexts, run } from '../../support/library.ts';
import { cells, workbook } from '../../support/xlsx.ts';

const SITES = 'Site,X,Y,Fixed cost\nA,0,0,1\nB,10,0,1\n\n';
const CLIENTS = 'Client,X,Y,Demand\nC,1,0,2\nD,9,0,3\n\n';
const PLACES = SITES + CLIENTS;
const MATRIX = ',C,D\nA,5,50\nB,40,6\n\n';
const SHIPMENTS = 'Shipments\n,C,D\nA,2,0\nB,0,3\n\n';
const [BY_COORDINATES, BY_DISTANCES, BY_TOTALS] = [2 + 2 * 1 + 3 * 1, 2 + 2 * 5 + 3 * 6, 2 + 5 + 6];

const beside = (...tables) =>
  [0, 1, 2].map((line) => tables.map((table) => table.split('\n')[line]).join(',,')).join('\n');

test.each([
  ['below the places', `${PLACES}Distances (km)\n${MATRIX}`, BY_DISTANCES],
  ['above them', `Mileage\n${MATRIX}${PLACES}`, BY_DISTANCES],
  ['between them', `${SITES}Cost per unit\n${MATRIX}${CLIENTS}`, BY_DISTANCES],
  ['with its caption in the corner', `${PLACES}Road distance${MATRIX}`, BY_DISTANCES],
  ['turned round', `${PLACES}Distances\nClient,A,B\nC,5,40\nD,50,6`, BY_DISTANCES],
  ['with totals', `${PLACES}Distances\n,C,D,Total\nA,5,50,55\nB,40,6,46\nTotal,45,56,101`, BY_DISTANCES],
  ['of total costs', `${PLACES}Total costs\n${MATRIX}`, BY_TOTALS],
  ['beside them', beside(SITES, CLIENTS, `Distances${MATRIX}`), BY_DISTANCES],
  ['of total costs beside them', beside(SITES, `Total cost${MATRIX}`, CLIENTS), BY_TOTALS],
  ['below two that are side by side', `${beside(SITES, CLIENTS)}\n\nDistances\n${MATRIX}`, BY_DISTANCES],
  ['before the shipments', `${PLACES}Distances\n${MATRIX}${SHIPMENTS}`, BY_DISTANCES],
  ['after the shipments', `${PLACES}${SHIPMENTS}Distances\n${MATRIX}`, BY_DISTANCES],
  [
    'beside the shipments',
    PLACES + beside(`Shipments${MATRIX.replace('5', '9')}`, `Distances${MATRIX}`),
    BY_DISTANCES,
  ],
  ['that repeats its header', `${PLACES}Distances\n,C,D\nA,5,50\n\n,C,D\nB,40,6`, BY_DISTANCES],
  ['of shipments alone', PLACES + SHIPMENTS, BY_COORDINATES],
])('a matrix %s', async (_, text, cost) => {
  for (const files of [{ 'all.csv': text }, { 'all.xlsx': workbook({ Data: cells(text) }) }]) {
    const { study, faults } = await importTexts(files);
    expect(faults).toEqual([]);
    expect(run(study).cost).toBe(cost);
  }
});

test('its names may be those of another file', async () => {
  const { study } = await importTexts({ 's.csv': `${SITES}Distances\n${MATRIX}`, 'c.csv': CLIENTS });
  expect(run(study).cost).toBe(BY_DISTANCES);
});

test('without a caption it is read only when the planner says so', async () => {
  const files = { 'all.csv': PLACES + MATRIX };
  const { study, notices } = await importTexts(files);
  expect(run(study).cost).toBe(BY_COORDINATES);
  expect(notices).toEqual([
    expect.stringMatching(/^all.csv, table 3 was not used: .* say that it is a matrix/),
  ]);
  const told = await importTexts(files, { tables: [{ table: 'all.csv, table 3', kind: 'matrix' }] });
  expect(run(told.study).cost).toBe(BY_DISTANCES);
});

test('of two that could each be meant, neither is chosen', async () => {
  expect(await faultsFrom({ 'all.csv': `${PLACES}Distances\n${MATRIX}Costs\n${MATRIX}` })).toEqual([
    expect.stringContaining('both look like the table of distances'),
  ]);
});

test('a row of units after a blank row starts no matrix', async () => {
  const text = `Site,X,Y,Fixed cost\n\n,m,metres,EUR\nA,0,0,1\nB,10,0,1\n\n${CLIENTS}Distances\n${MATRIX}`;
  const { study, tables } = await importTexts({ 'all.csv': text });
  expect([tables.length, run(study).cost]).toEqual([3, BY_DISTANCES]);
});

test('a line of errors under an unknown name is reported, not left out as a note', async () => {
  const files = { 'places.csv': PLACES, 'm.csv': ',C,D\nA,5,50\nB,40,6\nBb,#N/A,#REF!' };
  expect(String(await faultsFrom(files))).toMatch(/cell A4: there is no site named "Bb"/);
});
