import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { faultsFrom, importTexts, run, studyFrom } from '../../support/library.ts';

const CLEAN = 'Job,Duration,Weight,Predecessors\nCafé €,2.5,1,\nB,1500,2,Café €\n';
const JOBS = [
  { name: 'Café €', duration: 2.5, weight: 1, release: 0, predecessors: [] },
  { name: 'B', duration: 1500, weight: 2, release: 0, predecessors: [0] },
];
const SITES = 'Name,X,Y,Fixed cost\nA,0,0,1\nB,10,0,1\n';
const CLIENTS = 'Name,X,Y,Demand\nC,1,0,1\n';

test.each([
  ['as it is', CLEAN],
  ['with a byte-order mark', `\ufeff${CLEAN}`],
  ['in UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['in UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
  ['in Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['with Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['with old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['with tabs', CLEAN.replaceAll(',', '\t')],
  [
    'with semicolons and decimal commas',
    CLEAN.replaceAll(',', ';').replace('2.5', '2,5').replace('1500', '1.500'),
  ],
  ['with a sep= line', `sep=|\n${CLEAN.replaceAll(',', '|')}`],
  ['with a thousands separator', CLEAN.replace('1500', '"1,500"')],
  ['with a title and blank rows', `Week 12 plan\n\n${CLEAN.replace('\nB', '\n,,,\nB')}`],
  ['with a row of totals', `${CLEAN}Total,1502.5,3,\n`],
  ['with untidy headings', CLEAN.replace('Job,Duration,Weight', ' JOB ,duration (h),"Weight"')],
  ['with spaces before quoted values', CLEAN.replace(',Café €', ', "Café €"')],
  [
    'with full-width digits and brackets',
    CLEAN.replace('Duration', 'Duration（h）').replace('2.5', '２．５'),
  ],
  ['with decomposed accents', CLEAN.replace('Café', 'Cafe\u0301')],
])('a job list reads the same %s', async (_, content) => {
  expect((await studyFrom({ 'jobs.csv': content })).jobs).toEqual(JOBS);
});

describe('jobs', () => {
  test('predecessors that look like a date are links', async () => {
    const study = await studyFrom({
      'j.csv': 'Job,Duration,Weight,Predecessors\n1,2,1,\n2,3,1,\n3,4,1,\n4,1,10,1;2;3\n',
    });
    expect(run(study).cost).toBe(116);
  });

  test('one stray byte does not garble a UTF-8 file', async () => {
    const bytes = Buffer.concat([Buffer.from('Job,Duration\nŁódź,1\nB'), Buffer.of(0xff), Buffer.from(',1')]);
    expect((await studyFrom({ 'j.csv': bytes })).jobs[0].name).toBe('Łódź');
  });

  test('names stay text', async () => {
    const { jobs } = await studyFrom({ 'j.csv': 'Job,Duration\n007,1\n7,1\nDC-36.2,1\n1E3,1\n' });
    expect(jobs.map((job) => job.name)).toEqual(['007', '7', 'DC-36.2', '1E3']);
  });

  test.each([
    ['A,1,C\nB,1,A\nC,1,B', 'A → B → C → A'],
    ['D,1,D', 'D → D'],
  ])('a loop is spelled out', async (rows, loop) => {
    expect(await faultsFrom({ 'j.csv': `Job,Duration,Predecessors\n${rows}` })).toEqual([
      expect.stringContaining(loop),
    ]);
  });

  test('every fault is reported at once, by its cell', async () => {
    expect(
      await faultsFrom({
        'j.csv': 'Job,Duration,Predecessors\nWeld,-2,\nWeld,,\nPaint,soon,Wled frame\nWeld frame,1,',
      }),
    ).toEqual([
      'j.csv, cell A3: "Weld" is also the name in row 2. Rename one of them.',
      'j.csv, cell B2: Duration cannot be negative, but is -2.',
      'j.csv, cell B3: Duration is empty. Fill it in, or delete the row.',
      'j.csv, cell B4: Duration must be a number, or a time such as "3 days" or "1:30", but is "soon".',
      'j.csv, cell C4: there is no job named "Wled frame". Did you mean "Weld frame"?',
    ]);
  });

  test('1,234 is asked about, not guessed', async () => {
    const files = { 'j.csv': 'Job;Duration\nA;1,234\n' };
    expect((await importTexts(files)).faults).toEqual([
      { message: expect.stringContaining('1.234 or 1234'), option: 'decimal' },
    ]);
    expect((await studyFrom(files, { decimal: 'comma' })).jobs[0].duration).toBe(1.234);
    expect((await studyFrom(files, { decimal: 'point' })).jobs[0].duration).toBe(1234);
  });

  test('a column that was not used gets a notice', async () => {
    expect((await importTexts({ 'j.csv': 'Job,Duration,Owner\nA,1,Me' })).notices).toEqual([
      expect.stringContaining('"Owner"'),
    ]);
  });

  test.each([
    ['', /is empty/],
    ['Job,Duration\n', /no jobs/],
    ['Job,Duration\nA,1,5\n', /row 2 has more cells/],
    ['Job,Duration\n"A,1\nB,2', /quotation mark/],
    ['Job,Duration,Duration\nA,1,2', /both Duration/],
    ['Job;Duration\nA;1.5\nB;2,5', /read with a decimal point/],
    ['Job,Duration\nA,0x10', /must be a number/],
    ['Job,Duration\nA,1e999', /must be between/],
    ['Colour,Size\nred,1', /not a table that Planbound knows/],
    ['%PDF\0\0\0\x01\x02\x03', /not a spreadsheet/],
    ['PK\x03\x04 cut short', /damaged/],
  ])('%j is refused with its cause', async (content, message) => {
    expect((await faultsFrom({ 'j.csv': content }))[0]).toMatch(message);
  });
});

describe('sites and clients', () => {
  test('come in any order', async () => {
    expect(run(await studyFrom({ 'b.csv': CLIENTS, 'a.csv': SITES })).cost).toBe(2);
  });

  test('decimal commas in coordinates', async () => {
    const { clients } = await studyFrom({
      's.csv': 'Name,Lat,Lon,Fixed cost\nA,0,0,1',
      'c.csv': 'id;lat;lon\nParis;48,8566;2,3522',
    });
    expect(clients).toEqual([{ name: 'Paris', at: { x: 2.3522, y: 48.8566 }, demand: 1 }]);
  });

  test.each([
    ['long', 'Site,Client,Distance\nA,C,50\nB,C,9'],
    ['a matrix with sites down', ',C\nA,50\nB,9'],
    ['a matrix with sites across', 'Road km\nClient,A,B\nC,50,9'],
  ])('a distance table, %s, replaces the coordinates and says so', async (_, distances) => {
    const { study, notices } = await importTexts({ 's.csv': SITES, 'c.csv': CLIENTS, 'd.csv': distances });
    expect(run(study)).toMatchObject({ cost: 10, plan: { open: Int32Array.of(1) } });
    expect(notices).toContainEqual(expect.stringContaining('Costs come from the table in d.csv'));
  });

  test('a client called Total is kept, and a row that sums every column is not', async () => {
    const read = async (row) =>
      (await studyFrom({ 's.csv': SITES, 'c.csv': `${CLIENTS}D,2,2,4\n${row}` })).clients.length;
    expect([await read('Total,7,7,5'), await read('Total,3,2,5'), await read('Total,,,5')]).toEqual([
      3, 2, 2,
    ]);
  });

  test('a missing pair is forbidden', async () => {
    expect(
      run(await studyFrom({ 's.csv': SITES, 'c.csv': CLIENTS, 'd.csv': 'Site,Client,Distance\nB,C,70' }))
        .cost,
    ).toBe(71);
  });

  test('one table with a fixed cost and a demand is both sites and clients', async () => {
    expect(run(await studyFrom({ 'p.csv': 'Name,X,Y,Fixed cost,Demand\nA,0,0,10,3\nB,3,4,10,1' })).cost).toBe(
      15,
    );
  });

  test('a missing fixed cost is asked for, and never taken as 0', async () => {
    const files = { 'sites.csv': 'Name,X,Y\nA,0,0', 'clients.csv': CLIENTS };
    expect((await importTexts(files)).faults).toMatchObject([{ option: 'fixedCost' }]);
    expect(run(await studyFrom(files, { fixedCost: 7, rate: 2 })).cost).toBe(9);
  });

  test.each([
    [{ 's.csv': SITES }, /no table of clients/],
    [{ 's.csv': SITES, 't.csv': SITES, 'c.csv': CLIENTS }, /both look like/],
    [{ 's.csv': SITES, 'c.csv': 'Name,Lat,Lon\nC,1,0' }, /same kind/],
    [{ 's.csv': SITES, 'c.csv': 'Name,Demand\nC,1' }, /no coordinates/],
    [{ 'p.csv': 'Name,Lat,Lon,Fixed cost,Demand\nA,95,0,1,1' }, /B2: Latitude must be between -90 and 90/],
    [{ 's.csv': 'Name,X,Y,Fixed cost,Status\nA,0,0,1,maybe', 'c.csv': CLIENTS }, /open, closed or empty/],
    [{ 's.csv': SITES, 'c.csv': CLIENTS, 'd.csv': 'Site,Client,Distance\nA,C,1\nA,C,2' }, /given twice/],
    [{ 's.csv': SITES, 'c.csv': CLIENTS, 'd.csv': 'Here,There,Far\nA,C,1' }, /d.csv is not a table/],
    [{ 's.csv': SITES, 'j.csv': CLEAN }, /one problem at a time/],
  ])('%j is refused with its cause', async (files, message) => {
    expect((await faultsFrom(files))[0]).toMatch(message);
  });
});
