import { describe, expect, test } from 'vitest';
import { faultsFrom, importTexts, studyFrom } from '../../support/library.ts';

const table = (headings, ...rows) => ({
  'p.tsv': [`Name\tFixed cost\tDemand\t${headings}`, ...rows.map((row, k) => `P${k}\t1\t1\t${row}`)].join(
    '\n',
  ),
});
const pointsOf = async (files, options) =>
  (await studyFrom(files, options)).clients.map(({ at }) =>
    [at.y, at.x].map((degrees) => Number(degrees.toFixed(2))),
  );
const noticesFrom = async (files, options) => (await importTexts(files, options)).notices.join('\n');

describe('coordinates', () => {
  test.each([
    ['Lat\tLon', '-33.45\t-70.67'],
    ['Lat\tLon', '33.45 S\t70.67 W'],
    ['Lat\tLon', 'S33,45°\tW 70,67°'],
    ['Lat\tLon', "33°27'S\t70° 40.2' W"],
    ['Lat\tLon', '33°27′00″S\t-70°40′12″'],
    ['Lat\tLon', '33 27 0 S\t70:40:12 W'],
    ['Lat\tLon', '33.45-\t(70.67)'],
    ['Coordinates', '-33.45, -70.67'],
    ['Coordinates', '(-33,45; -70,67)'],
    ['GPS', "33°27'S 70°40.2'W"],
  ])('%j: %j', async (headings, row) => {
    expect(await pointsOf(table(headings, row))).toEqual([[-33.45, -70.67]]);
  });

  test.each([
    ['2.35 E\t48.86 N', /is a latitude, but stands as the longitude/],
    ["48°61'N\t2.35", /more than 59 minutes/],
    ['139.69\t35.69', /look swapped/],
  ])('%j is refused', async (row, message) => {
    expect((await faultsFrom(table('Lat\tLon', row)))[0]).toMatch(message);
  });

  const EUROPE = [
    [48.857, 2.352],
    [40.417, -3.704],
    [51.507, -0.128],
    [38.722, -9.139],
  ];
  const AMERICA = [
    [38.567, -121.467],
    [42.666, -73.799],
    [30.306, -97.751],
    [46.805, -100.767],
    [41.145, -104.792],
  ];
  const rows = (points, move) => table('Lat\tLon', ...points.map((point) => move(point).join('\t')));

  test('swapped axes get a warning, and true ones none', async () => {
    expect(await noticesFrom(rows(EUROPE, (point) => point.toReversed()))).toContain('look swapped');
    for (const points of [EUROPE, AMERICA])
      expect(await noticesFrom(rows(points, (point) => point))).toBe('');
  });

  test('longitudes that are positive to the west get a warning, and an option', async () => {
    const files = rows(AMERICA, ([latitude, longitude]) => [latitude, -longitude]);
    expect(await noticesFrom(files)).toContain('wrong sign');
    expect(await noticesFrom(files, { longitude: 'west' })).toBe('');
    expect((await pointsOf(files, { longitude: 'west' }))[0]).toEqual([38.57, -121.47]);
  });
});

describe('cities', () => {
  test('are placed by name, whatever the accents and the language of the country', async () => {
    const files = table(
      'City\tCountry',
      'lodz\tPoland',
      'Lyon\tFR',
      'Zürich\tSchweiz',
      'New York\tUSA',
      'Paris\t',
    );
    expect((await pointsOf(files)).map((point) => point.map(Math.round))).toEqual([
      [52, 19],
      [46, 5],
      [47, 9],
      [41, -74],
      [49, 2],
    ]);
  });

  test('a state settles which is meant', async () => {
    const points = await pointsOf(table('City\tState', 'Portland\tME', 'Portland\tOregon'));
    expect(points.map(([, longitude]) => Math.round(longitude))).toEqual([-70, -123]);
  });

  test('an ambiguous one is asked about', async () => {
    const files = table('City\tCountry', 'Springfield\tUnited States');
    const { faults, questions } = await importTexts(files);
    expect(faults).toEqual([
      {
        message: expect.stringMatching(/cell D2: "Springfield, United States" fits \d+ places/),
        option: 'places',
      },
    ]);
    const { id } = questions[0].candidates.find(({ label }) => label.includes('IL'));
    expect(
      (await pointsOf(files, { places: [{ place: questions[0].place, id }] }))[0].map(Math.round),
    ).toEqual([40, -90]);
    expect((await pointsOf(files, { places: [{ place: '*', id: 'largest' }] }))[0].map(Math.round)).toEqual([
      37, -93,
    ]);
  });

  test('an unknown city or country is an error', async () => {
    expect(await faultsFrom(table('City\tCountry', 'Tolouse\tFrance', 'Lyon\tNarnia'))).toEqual([
      expect.stringMatching(/D2: .*Did you mean "Toulouse"/),
      expect.stringMatching(/E3: "Narnia" is no country/),
    ]);
  });
});
