import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readHeading } from '../../../src/import/tables/headings.ts';
import { faultsFrom, importTexts, run, studyFrom } from '../../support/library.ts';
import { workbook } from '../../support/xlsx.ts';

const SITES = 'Name,X,Y,Fixed cost\nA,0,0,1\nB,10,0,1\n';
const CLIENTS = 'Name,X,Y,Demand\nC,1,0,2\nD,9,0,3\n';
const withCosts = (...costs) => ({
  's.tsv': `Name\tX\tY\tFixed cost\n${costs.map((cost, k) => `S${k}\t0\t0\t${cost}`).join('\n')}`,
  'c.csv': CLIENTS,
});
const noticesFrom = async (files, options) => (await importTexts(files, options)).notices.join('\n');

test.each([
  ['lng', 'longitude'],
  ['Customer Latitude', 'latitude'],
  ['fixed_cost_million_idr', 'fixed-cost'],
  ['AnnualFixedCosts (€)', 'fixed-cost'],
  ['demand_units', 'demand'],
  ['estimated_population', 'demand'],
  ['POP2000', 'demand'],
  ['Task name', 'name'],
  ['warehouse_id', 'id'],
  ['Depends on', 'predecessors'],
  ['Durée [jours]', 'duration'],
  ['distance_to_nearest_port_km', undefined],
  ['logistics_cost_index', undefined],
  ['STATE_NAME', 'region'],
  ['emerg cost', undefined],
  ['Start', undefined],
  ['Priority', undefined],
])('the heading %s means %s', (heading, role) => {
  expect(readHeading(heading).role).toBe(role);
});

test.each([
  ['windows-1250', ['Łódź', 'Wrocław', 'Białystok']],
  ['windows-1251', ['Москва', 'Новосибирск', 'Екатеринбург']],
  ['windows-1252', ['Zürich', 'São Paulo', 'Málaga']],
  ['Shift_JIS', ['東京の倉庫', '大阪の倉庫', '名古屋のセンター']],
  ['cp949', ['서울', '부산', '대구']],
  ['GB18030', ['北京的仓库', '上海的仓库', '中国广州市的中心']],
])('names in %s are recognised', async (encoding, names) => {
  const { jobs } = await studyFrom({
    'j.csv': iconv.encode(`Job,Duration\n${names.map((name) => `${name},1`).join('\n')}`, encoding),
  });
  expect(jobs.map((job) => job.name)).toEqual(names);
});

test('a code page can be chosen', async () => {
  const files = { 'j.csv': iconv.encode('Job,Duration\nPlzeň,1', 'windows-1250') };
  expect((await studyFrom(files, { encoding: 'windows-1250' })).jobs[0].name).toBe('Plzeň');
  expect(await faultsFrom(files, { encoding: 'klingon' })).toEqual([expect.stringContaining('no encoding')]);
});

describe('numbers', () => {
  test.each([
    [
      ['€ 1.200,50', '€ 3.000'],
      [1200.5, 3000],
    ],
    [
      ['$1,200.50', '3,000'],
      [1200.5, 3000],
    ],
    [
      ['1 200,5 EUR', '7 EUR'],
      [1200.5, 7],
    ],
    [
      ["CHF 1'200.50", 'CHF 7'],
      [1200.5, 7],
    ],
    [
      ['Rp 1.500.000', 'Rp 2.000'],
      [1_500_000, 2000],
    ],
    [
      ['12,34,567', '1.5e3'],
      [1_234_567, 1500],
    ],
    [
      ['0,125', '1,250'],
      [0.125, 1.25],
    ],
  ])('%j are %j', async (cells, values) => {
    expect((await studyFrom(withCosts(...cells))).sites.map((site) => site.fixedCost)).toEqual(values);
  });

  test.each([
    [['$5', '€5'], /one unit/],
    [['5 approx', '6'], /one unit/],
    [['1.2M', '1.5M'], /must be a number/],
    [['5k', '6k'], /must be a number/],
    [['5%', '6%'], /must be a number/],
    [['(5)', '6'], /cannot be negative/],
    [['€1,200', '€2,400'], /could mean 1.2 or 1200/],
  ])('%j are refused', async (cells, message) => {
    expect((await faultsFrom(withCosts(...cells)))[0]).toMatch(message);
  });

  test('a unit is dropped if the whole column has it, and two units are refused', async () => {
    const files = (second) => ({
      's.csv': SITES,
      'c.csv': CLIENTS,
      'd.csv': `Site,Client,Distance\nA,C,5 km\nA,D,${second}`,
    });
    expect((await studyFrom(files('7 km'))).table.value).toEqual(Float64Array.of(5, 7));
    expect(await faultsFrom(files('700 m'))).toEqual([expect.stringContaining('"700 m"')]);
  });

  test('a blank demand among others is an error', async () => {
    expect(await faultsFrom({ 's.csv': SITES, 'c.csv': `${CLIENTS}E,1,1,` })).toEqual([
      expect.stringContaining('cell D4: Demand is empty'),
    ]);
  });
});

describe('layout', () => {
  test('notes, units and totals round a table are left out, with a notice', async () => {
    const files = {
      's.csv': SITES,
      'c.csv':
        'Demand study\nPrepared in May\n\nName,X,Y,Demand\n,m,m,t\nC,1,0,2\nD,9,0,3\nTotal demand,,,5\n\nFigures are provisional\n* rounded',
    };
    expect((await studyFrom(files)).clients).toEqual(
      (await studyFrom({ 's.csv': SITES, 'c.csv': CLIENTS })).clients,
    );
    expect(await noticesFrom(files)).toContain('left out rows 5, 10, 11');
  });

  test('a row of parameters under the header is left out, but a client without coordinates is an error', async () => {
    const rows = [
      [null, 'N'],
      ['index', 'demand', 'fixed cost', 'x', 'y'],
      [null, 49],
      [1, 2, 3, 0, 0],
    ];
    expect((await studyFrom({ 'w.xlsx': workbook({ data: rows }) })).clients).toEqual([
      { name: '1', at: { x: 0, y: 0 }, demand: 2 },
    ]);
    expect(await faultsFrom({ 's.csv': SITES, 'c.csv': `${CLIENTS}E` })).toContainEqual(
      expect.stringContaining('cell B4: X is empty'),
    );
  });

  test.each([
    ['one above the other', { 'all.csv': `Depots\n${SITES}\nShops\n${CLIENTS}` }],
    [
      'in one table with a Type column',
      {
        'all.csv':
          'Type,Name,X,Y,Fixed cost,Demand\nWarehouse,A,0,0,1,\nCustomer,C,1,0,,2\nWarehouse,B,10,0,1,\nCustomer,D,9,0,,3',
      },
    ],
    [
      'in a web page named .xls',
      {
        's.xls': `<table>${SITES.trim()
          .split('\n')
          .map((line) => `<tr><td>${line.replaceAll(',', '</td><td>')}</td></tr>`)
          .join('')}</table>`,
        'c.csv': CLIENTS,
      },
    ],
  ])('sites and clients %s', async (_, files) => {
    expect(run(await studyFrom(files)).cost).toBe(7);
  });

  test('a lone list of places becomes sites too, once it has a fixed cost', async () => {
    const files = { 'towns.csv': 'zip_code,estimated_population,x,y\n01,5,0,0\n02,1,3,4' };
    expect((await importTexts(files)).faults).toMatchObject([{ option: 'fixedCost' }]);
    expect(run(await studyFrom(files, { fixedCost: 10 })).cost).toBe(15);
  });

  test('IDs stand in for names that repeat, and a table may use either', async () => {
    const study = await studyFrom({
      's.csv': 'Site ID,Name,Fixed cost\nW1,North,1\nW2,South,1',
      'c.csv': 'Code,Name,Demand\nK1,Aldi,1\nK2,Aldi,1',
      'd.csv': 'Customer,Warehouse,km\nK1,W1,4\nK2,South,6',
    });
    expect([
      study.sites.map(({ name }) => name),
      study.clients.map(({ name }) => name),
      run(study).cost,
    ]).toEqual([['North', 'South'], ['K1', 'K2'], 12]);
  });

  test('the planner can overrule any guess, and a choice that fits nothing is an error', async () => {
    const files = {
      'a.csv': 'Wer,Ost,Nord,Miete\nA,0,0,4',
      'b.csv': 'Name,X,Y,Demand,Peak\nC,3,4,1,10',
      'junk.csv': 'a,b\n1,2',
    };
    const options = {
      tables: [
        { table: 'a', kind: 'sites' },
        { table: 'junk.csv', kind: 'ignore' },
      ],
      columns: [
        ['Wer', 'name'],
        ['$B', 'x'],
        ['nord', 'y'],
        ['Miete', 'fixed-cost'],
      ].map(([column, role]) => ({ table: 'a.csv', column, role })),
    };
    expect(run(await studyFrom(files, options)).cost).toBe(9);
    options.columns.push({ column: 'Peak', role: 'demand' });
    expect(run(await studyFrom(files, options)).cost).toBe(54);
    options.columns.push({ column: 'Paek', role: 'demand' });
    expect(await faultsFrom(files, options)).toEqual(['There is no column "Paek".']);
  });
});

describe('distance tables', () => {
  const costOf = async (table, options) =>
    run(await studyFrom({ 's.csv': SITES, 'c.csv': CLIENTS, ...table }, options)).cost;

  test.each([
    ['from clients to sites', { 'd.csv': 'From,To,Distance\nC,A,1\nD,A,2' }, 9],
    ['under other headings', { 'd.csv': 'distance,name,DestinationName,demand\n1,A,C,99\n2,A,D,99' }, 9],
    ['of total costs', { 'd.csv': 'Site,Client,Total cost\nA,C,1\nA,D,2' }, 4],
    ['of costs per unit', { 'd.csv': 'Site,Client,Cost per unit\nA,C,1\nA,D,2' }, 9],
    ['as a matrix of total costs', { 'Total costs.csv': ',C,D\nA,1,2\nB,-,x' }, 4],
    [
      'as a matrix with totals, notes and other case',
      { 'd.csv': 'Site,c,d,Total,Note\nA,1,2,3,checked\nTotal,1,2,3,' },
      9,
    ],
    ['as a matrix with its names last', { 'd.csv': 'D,C,Site\n2,1,A' }, 9],
    ['as a matrix whose decimal mark shows in one cell', { 'd.csv': ';C;D\nA;1,000;2,0' }, 9],
  ])('%s', async (_, table, cost) => {
    expect(await costOf(table)).toBe(cost);
  });

  test('a plain Cost is taken as a total, with a notice, and can be overruled', async () => {
    const table = { 'd.csv': 'Site,Client,Cost\nA,C,1\nA,D,2' };
    expect(await noticesFrom({ 's.csv': SITES, 'c.csv': CLIENTS, ...table })).toContain(
      'demand does not multiply it',
    );
    expect([await costOf(table), await costOf(table, { pairs: 'distance' })]).toEqual([4, 9]);
  });

  test('a mileage chart with one triangle is used both ways', async () => {
    const study = await studyFrom({
      'p.csv': 'Name,Fixed cost,Demand\nA,99,1\nB,10,1\nC,99,1',
      'd.csv': ',A,B,C\nA,,3,9\nB,,,4\nC,,,',
    });
    expect(run(study).cost).toBe(17);
  });

  test('an error in a matrix, or a misspelt name, is named by its cell', async () => {
    const sheets = {
      Sites: [
        ['Name', 'Fixed cost'],
        ['Lyon', 1],
      ],
      Clients: [['Name'], ['Paris'], ['Marseille']],
      Km: [
        ['', 'Paris', 'Marseile'],
        ['Lyon', { t: 'e', v: 42 }, 5],
      ],
    };
    expect(await faultsFrom({ 'w.xlsx': workbook(sheets) })).toEqual([
      'w.xlsx, sheet Km, cell C1: there is no client named "Marseile". Did you mean "Marseille"?',
      'w.xlsx, sheet Km, cell B2: Distance holds the error #N/A.',
    ]);
  });
});
