/** Seeded damage to files of every kind. Each must give a valid study or a fault in words, and never throw. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../../src/run/random.ts';
import { editCells } from '../../../src/study/edit-cells.ts';
import { validateStudy } from '../../../src/study/validate.ts';
import { planeStudy } from '../../support/facility.ts';
import { importTexts, seeds, studyFrom } from '../../support/library.ts';
import { casePaths, ROOT } from '../../support/paths.ts';
import { randomJobs } from '../../support/schedule.ts';

const TOKENS = [
  ...[
    '',
    ' ',
    '"',
    '""',
    ',',
    ';',
    '\t',
    '\n',
    '\r',
    '\0',
    '\ufeff',
    '\ud800',
    '−',
    '-',
    '-0',
    '-1',
    '0',
    '1e999',
    '1e-999',
    'NaN',
    'Infinity',
    '∞',
  ],
  ...[
    '1,234',
    '1.234,5',
    '€',
    '5%',
    '1:30',
    '3FS+2 days',
    '2 wks?',
    '31/02/2024',
    '2024-01-05',
    '48°51′N',
    '181W',
    '#N/A',
    '=A1',
    '0x10',
    '99999999999',
  ],
  ...[
    '__proto__',
    'constructor',
    'Total',
    'Name',
    'Demand',
    'Capacity',
    'Latitude',
    'Duration',
    'Site',
    'open',
    'sep=;',
    'FILE:',
    'capacity',
  ],
  ...[
    '1'.repeat(5000),
    '1,'.repeat(2500),
    ' '.repeat(5000),
    '('.repeat(3000),
    'a '.repeat(2500),
    '1:'.repeat(2500),
    '1 d '.repeat(1000),
  ],
];
const fromCase = (name) =>
  Object.fromEntries(
    casePaths(name).map((path) => [
      basename(path),
      readFileSync(path, 'utf8').split('\n').slice(0, 12).join('\n'),
    ]),
  );
const PSPLIB = `jobs (incl. supersource/sink ):  3
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
 1 1 1 2
 2 1 1 3
 3 1 0
****
REQUESTS/DURATIONS:
jobnr. mode duration  R 1
-----
 1 1 0 0
 2 1 4 2
 3 1 0 0
****`;
const TEXTS = {
  'sites and clients': {
    ...fromCase('facility/rules-15x50'),
    's.csv': 'Setting,Value\nRate,2\nMost sites,4\nGreatest distance,9000\nCapacities,split',
  },
  degrees: {
    'p.csv':
      'Name;Lat;Lon;Fixed cost;Demand;Status\nA;48°51′N;2,35 E;€ 1.200,50;3;open\nB;45,7;4,8;900;1;\nTotal;;;2.100,50;4;',
  },
  'tables side by side': {
    'all.csv':
      'Site,X,Y,Fixed cost,,Client,X,Y,Demand,,Setting,Value\nA,0,0,1,,C,1,0,2,,Rate,2\n,,,,,D,9,0,3,,,',
  },
  'matrices among tables': {
    'all.csv':
      'Site,Fixed cost,,Client,Demand\nA,1,,C,2\nB,1,,D,3\n\nDistances\n,C,D\nA,1,9\nB,9,1\n\nFlows,C,D\nA,2,0\nB,0,3',
  },
  'a matrix': {
    's.csv': 'Site,Fixed cost\nA,1\nB,2',
    'c.csv': 'Client,Demand\nC,1\nD,2',
    'm.csv': ',C,D\nA,1,2\nB,3,4',
  },
  'a tableau': {
    'all.csv': 'Unit costs\n,C,D,Total,Fixed cost,Supply\nA,1,9,10,5,8\nB,9,1,10,6,8\nDemand,2,3,5,,16',
  },
  'a list of distances': {
    's.csv': 'Site,Fixed cost\nA,1\nB,2',
    'c.csv': 'Client,Demand\nC,1\nD,2',
    'd.csv': 'Site,Client,Distance\nA,C,1\nB,D,2',
  },
  jobs: fromCase('schedule/release-dag-10'),
  'a task list': fromCase('schedule/project-export'),
  dates: {
    'j.csv':
      'Task,Optimistic,Most likely,Pessimistic,Release date,Successors\nA,1d,2d,1w,2024-01-05,B\nB,4h,1d,2d,2024-01-15,',
  },
  'OR-Library': { f: ' 2 3\n 9 10.\n 500 4.\n 7\n 1. 9.\n 2\n 1. 9.\n 3\n 30.\n 2.\n' },
  UflLib: { f: 'FILE: x\n2 2 0\n1 5 1 2\n2 6 3 4\n' },
  Patterson: { 'f.rcp': '3 1\n5\n0 0 1 2\n4 2 1 3\n0 0 0\n' },
  PSPLIB: { 'f.sm': PSPLIB },
};

function damage(text, random) {
  const parts = text.split([/([,;\s])/, /(\n)/, ''][random.below(3)]);
  const [at, other] = [random.below(parts.length), random.below(parts.length)];
  const token = TOKENS[random.below(TOKENS.length)];
  [
    () => (parts[at] = token),
    () => (parts[at] = token),
    () => parts.splice(at + 1, 0, token),
    () => parts.splice(at, 1),
    () => parts.splice(at, 0, parts[other]),
    () => (parts[at] = parts[other]),
    () => parts.splice(at),
  ][random.below(7)]();
  return parts.join('');
}

/** True for a study. */
async function expectStudyOrFault(files, seed, options) {
  const { study, faults, notices } = await importTexts(files, options).catch((error) => {
    throw new Error(`Seed ${seed}: ${error.stack}`);
  });
  if (study) expect(() => validateStudy(study), `seed ${seed}`).not.toThrow();
  else expect(faults.length, `seed ${seed}`).toBeGreaterThan(0);
  // A message may quote a NaN that is in the file.
  const leaks = Object.values(files).join().includes('NaN') ? /undefined|\[object/ : /undefined|\[object|NaN/;
  for (const words of [...faults.map(({ message }) => message), ...notices])
    expect(words, `seed ${seed}`).not.toMatch(leaks);
  return study !== null;
}

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 400);

test.each(Object.entries(TEXTS))('%s', async (_, clean) => {
  expect(await expectStudyOrFault(clean, 0)).toBe(true);
  const outcomes = new Set();
  for (const seed of seeds(ROUNDS)) {
    const random = new Random(seed);
    const files = { ...clean };
    const names = Object.keys(files);
    for (let blows = 1 + random.below(3); blows > 0; blows--) {
      const name = names[random.below(names.length)];
      files[name] = damage(files[name], random);
    }
    outcomes.add(
      await expectStudyOrFault(files, seed, seed % 5 === 0 ? { capacity: 'split', fixedCost: 1 } : {}),
    );
  }
  expect(outcomes.size).toBe(2);
});

test('any text that the planner calls a tableau', async () => {
  const texts = Object.values(TEXTS).flatMap((files) => Object.values(files));
  const options = { tables: [{ table: 't.csv', kind: 'tableau' }], pairs: 'cost', fixedCost: 1 };
  for (const seed of seeds(ROUNDS * 2)) {
    const text = damage(texts[seed % texts.length], new Random(seed));
    await expectStudyOrFault({ 't.csv': text }, seed, options);
  }
});

test('a damaged workbook is refused, or is read exactly as the whole one', async () => {
  const folder = join(ROOT, 'resources', 'samples');
  const samples = readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  const wholes = await Promise.all(samples.map((bytes) => studyFrom({ 'w.xlsx': bytes })));
  for (const seed of seeds(ROUNDS * 2)) {
    const random = new Random(seed);
    const sample = Buffer.from(samples[seed % samples.length]);
    const bytes = sample.subarray(0, seed % 7 ? undefined : 4 + random.below(sample.length));
    bytes[4 + random.below(bytes.length - 4)] = random.below(256);
    const { study, faults } = await importTexts({ 'w.xlsx': bytes });
    if (study) expect(study).toEqual(wholes[seed % samples.length]);
    else expect(faults[0].message, `seed ${seed}`).toMatch(/^w.xlsx is damaged/);
  }
});

test('bytes that are no file at all are refused', async () => {
  for (const seed of seeds(ROUNDS)) {
    const random = new Random(seed);
    const bytes = Buffer.from(seeds(random.below(300)).map(() => random.below(256)));
    expect(await expectStudyOrFault({ 'noise.csv': bytes }, seed)).toBe(false);
  }
});

test('whatever is typed into the grid leaves a valid study', () => {
  for (const [study, kind, headings] of [
    [planeStudy(1), 'sites', ['Name', 'X', 'Fixed cost', 'Capacity', 'Status']],
    [randomJobs(1), 'jobs', ['Job', 'Duration', 'Weight', 'Release', 'Predecessors']],
  ]) {
    for (const text of TOKENS)
      for (const heading of headings)
        expect(() =>
          validateStudy(editCells(study, kind, [{ row: 1, heading, text }], 'point').study),
        ).not.toThrow();
  }
});
