import { describe, expect, test } from 'vitest';
import { exportPlan } from '../../../src/export/index.ts';
import { faultsFrom, importTexts, run, studyFrom } from '../../support/library.ts';
import { capacitatedStudy } from '../../support/rules.ts';

const CLIENTS = 'Name,X,Y,Demand\nC,1,0,4\nD,9,0,2';
const sites = (...capacities) =>
  `Name;X;Y;Fixed cost;Capacity\n${capacities.map((capacity, k) => `S${k};${10 * k};0;1;${capacity}`).join('\n')}`;
const capacitiesOf = ({ sites: read }) => read.map(({ capacity }) => capacity ?? null);
const exactly = (number) => ({ leastSites: number, mostSites: number });

describe('capacities', () => {
  test('an empty one is no limit, and never 0', async () => {
    const { study, notices } = await importTexts({
      's.csv': sites('2,5', '', 0, 'Unlimited'),
      'c.csv': CLIENTS,
    });
    expect(capacitiesOf(study)).toEqual([2.5, null, 0, null]);
    expect(notices).toContain('s.csv, cell E3: Capacity is empty, and was taken as no limit.');
  });

  test('one that cannot be read is a fault, unless they are ignored', async () => {
    const files = { 's.csv': sites(5, 'large', -1), 'c.csv': CLIENTS };
    expect(await faultsFrom(files)).toEqual([
      's.csv, cell E3: Capacity must be a number, but is "large".',
      's.csv, cell E4: Capacity cannot be negative, but is -1.',
    ]);
    expect(capacitiesOf(await studyFrom(files, { capacity: 'ignore' }))).toEqual([null, null, null]);
  });

  test('in another unit than the demand get a notice', async () => {
    const { notices } = await importTexts({
      's.csv': sites(5).replace('Capacity', 'Capacity (t)'),
      'c.csv': CLIENTS.replace('Demand', 'Demand (kg)'),
    });
    expect(notices.join()).toContain('Capacity is in "t" and Demand in "kg", and was not converted');
  });

  test('of an OR-Library file count when they are asked for', async () => {
    const file = { 'cap.txt': ' 2 2\n 5 10.\n 5 10.\n 4\n 1. 9.\n 4\n 1. 9.\n' };
    expect(run(await studyFrom(file)).cost).toBe(12);
    expect(run(await studyFrom(file, { capacity: 'single' })).cost).toBe(30);
    expect(run(await studyFrom(file, { capacity: 'split' })).cost).toBe(28);
  });
});

describe('settings', () => {
  const files = (...rows) => ({
    's.csv': sites(9, 9),
    'c.csv': CLIENTS,
    't.csv': `Setting,Value\n${rows.join('\n')}`,
  });

  test('carry the rules, and an option overrules them', async () => {
    const given = files('Number of sites,2', 'Max distance (km),30', 'Capacities,Split');
    expect(await studyFrom(given)).toMatchObject({ ...exactly(2), maxDistance: 30, capacityRule: 'split' });
    expect(
      await studyFrom(given, { sites: { leastSites: null, mostSites: 1 }, maxDistance: undefined }),
    ).toMatchObject({
      leastSites: null,
      mostSites: 1,
      maxDistance: 30,
    });
  });

  test.each([
    [['Most sites,2.5'], 'B2: Most sites must be a whole number'],
    [['Least sites,3', 'Most sites,2'], 'The least number of sites, 3, is above the most, 2'],
    [['Capacities,some'], 'must be single or split or ignore'],
    [['Greatest distance (miles),30'], 'the greatest distance is in mi, but the Unit is km'],
  ])('%j is refused', async (rows, message) => {
    expect((await faultsFrom(files(...rows))).join()).toContain(message);
  });

  test('an exported workbook brings back every rule', async () => {
    const study = {
      ...capacitatedStudy(1, 6, 12, 3, 'split'),
      leastSites: 2,
      mostSites: 5,
      maxDistance: 0.9,
    };
    delete study.sites[1].capacity;
    expect(await studyFrom({ 'points.xlsx': await exportPlan(study, run(study), 'xlsx') })).toEqual(study);
  });
});

describe('clients without sites', () => {
  const TOWNS = 'Name,Latitude,Longitude\nA,48.9,2.4\nB,45.7,4.9\nC,43.3,5.4\nD,44.8,-0.5';

  test('and a number of sites are the p-median problem', async () => {
    const files = { 'clients.csv': CLIENTS };
    expect((await importTexts(files)).offered).toEqual(['fixedCost', 'sites', 'candidates']);
    expect(run(await studyFrom(files, { sites: exactly(1) })).cost).toBe(16);
    expect(await faultsFrom(files, { sites: { leastSites: 1, mostSites: null } })).toHaveLength(1);
  });

  test('get candidates at the largest cities near them', async () => {
    const study = await studyFrom({ 'clients.csv': TOWNS }, { candidates: 'cities', fixedCost: 7 });
    const names = study.sites.map(({ name }) => name);
    expect(names.slice(0, 3)).toEqual(['Paris', 'Marseille', 'Lyon']);
    expect(names).toContain('Bordeaux');
    for (const unwanted of ['London', 'Barcelona', 'Boulogne-Billancourt'])
      expect(names).not.toContain(unwanted);
    expect(new Set(names).size).toBe(names.length);
    expect(study.sites.every(({ fixedCost }) => fixedCost === 7)).toBe(true);
  });

  test.each([
    [CLIENTS, 'need latitudes and longitudes'],
    ['Name,Latitude,Longitude\nBuoy,-40,-120', 'no city near these clients'],
  ])('cannot have cities where there are none', async (text, message) => {
    expect(await faultsFrom({ 'clients.csv': text }, { candidates: 'cities', fixedCost: 1 })).toEqual([
      expect.stringContaining(message),
    ]);
  });
});
