import { expect, test } from 'vitest';
import { faultsFrom, importTexts, run, studyFrom } from '../../support/library.ts';
import { editSheetXml, workbook } from '../../support/xlsx.ts';

const SITES = [
  ['Name', 'X', 'Y', 'Fixed cost'],
  ['A', 0, 0, 77],
  ['B', 10, 0, 1],
];
const CLIENTS = [['Name', 'X', 'Y', 'Demand'], ...Array.from({ length: 10 }, (_, k) => [`C${k}`, 10, 1, 2])];

test.each(['xlsx', 'xls', 'ods'])(
  'reads %s, and passes over an unrelated sheet with a notice',
  async (type) => {
    const { study, notices } = await importTexts({
      [`w.${type}`]: workbook({ Notes: [['Call the haulier']], Clients: CLIENTS, Sites: SITES }, type),
    });
    expect(run(study).cost).toBe(21);
    expect(notices).toEqual([`w.${type}, sheet Notes was not used.`]);
  },
);

test('reads past the range that a sheet declares, and not down to a styled empty cell', async () => {
  const bytes = editSheetXml(workbook({ Clients: CLIENTS, Sites: SITES }), (xml) =>
    xml
      .replace(/<dimension ref="[^"]*"/, '<dimension ref="A1:D3"')
      .replace('</sheetData>', '<row r="1048576"><c r="A1048576" s="0"/></row></sheetData>'),
  );
  expect((await studyFrom({ 'w.xlsx': bytes })).clients).toHaveLength(10);
});

test.each([
  ['<c r="D2"><f>B2*2</f></c>', /is a formula with no stored value/],
  ['<c r="D2"><f>B2*2</f><v></v></c>', /is a formula with no stored value/],
  ['<c r="D2" t="e"><v>#N/A</v></c>', /holds the error #N\/A/],
])('the cell %s is an error even where a default is given', async (cell, message) => {
  const bytes = editSheetXml(workbook({ Sites: SITES, Clients: CLIENTS }), (xml) =>
    xml.replace(/<c r="D2".*?<\/c>/, cell),
  );
  const faults = await faultsFrom({ 'w.xlsx': bytes }, { fixedCost: 1 });
  expect(faults).toEqual([expect.stringMatching(message)]);
  expect(faults[0]).toMatch(/^w.xlsx, sheet Sites, cell D2: Fixed cost/);
});

test('predecessors that Excel turned into a date are an error, not a lost link', async () => {
  const rows = [
    ['Job', 'Duration', 'Predecessors'],
    [1, 1],
    [2, 1],
    [3, 1, { t: 'n', v: 45689, z: 'd-mmm' }],
  ];
  expect(await faultsFrom({ 'w.xlsx': workbook({ Jobs: rows }) })).toEqual([
    expect.stringMatching(/C4: Predecessors is stored as a date/),
  ]);
});

test('a number shown with leading zeros keeps them as a name', async () => {
  const rows = [
    ['Job', 'Duration'],
    [{ t: 'n', v: 7, z: '000' }, 1],
    [7, 1],
  ];
  expect((await studyFrom({ 'w.xlsx': workbook({ Jobs: rows }) })).jobs.map((job) => job.name)).toEqual([
    '007',
    '7',
  ]);
});
