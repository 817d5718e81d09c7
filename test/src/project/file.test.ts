import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { toFailure } from '../../../src/errors.ts';
import { editStudy, newProject } from '../../../src/project/design.ts';
import { readProject } from '../../../src/project/read.ts';
import { sameStudy } from '../../../src/project/rows.ts';
import { writeProject } from '../../../src/project/write.ts';
import { Random } from '../../../src/run/random.ts';
import { blankStudy } from '../../../src/study/edit.ts';
import { awkwardStudy, coverStudy, planeStudy } from '../../support/facility.ts';
import { seeds } from '../../support/library.ts';
import { rewritten, scaledProject, solved } from '../../support/project.ts';
import { capacitatedStudy } from '../../support/rules.ts';
import { randomJobs } from '../../support/schedule.ts';

const open = (bytes) => readProject({ name: 'study.planbound', bytes });
const again = async (project) => open(await writeProject(project));

test.each([
  ['a map', planeStudy(1), 'demand', 'filter-round'],
  ['a table', coverStudy(1), 'fixedCost', 'chudak-shmoys'],
  ['split clients', { ...capacitatedStudy(1, 8, 20, 4, 'split'), mostSites: 7 }, 'capacity', 'auto'],
  ['awkward numbers', awkwardStudy(3), 'rate', 'auto'],
  ['jobs', randomJobs(1, { releases: 20 }), 'weight', 'interval-best'],
])('%s comes back whole, with its scenarios, layout, runs and sweep', async (_, study, field, algorithm) => {
  const made = scaledProject(study, field, [0.5, 1.3], algorithm);
  const points = [
    { value: 0.5, run: made.runs[1] },
    { value: 2, run: null },
  ];
  const project = {
    ...made,
    positions: new Map([[1, { x: -3.5, y: 2 }]]),
    own: new Map([[2, 1]]),
    sweeps: [{ inputs: made.runs[0].inputs, field, ids: null, points }],
  };
  expect(await again(project)).toEqual(project);
});

test('names stay as they are, and a study that is still being drawn is kept', async () => {
  const study = planeStudy(1);
  study.sites[0].name = '"\\\u0000\u2028</script>😀\ud800';
  for (const project of [study, blankStudy('globe'), blankStudy('jobs')].map(newProject))
    expect(await again(project)).toEqual(project);
});

test('a stale run keeps the inputs that it was found for; one that nothing shows is left out', async () => {
  const project = scaledProject(planeStudy(1), 'demand', []);
  const hidden = solved(project.runs[0].inputs, 'greedy');
  const edited = editStudy({ ...project, runs: [hidden, ...project.runs] }, { ...project.base, rate: 2 });
  const { base, runs, shown } = await again(edited);
  expect([base.rate, runs.length, shown.get(0).study.rate]).toEqual([2, 1, 1]);
  expect(sameStudy(runs[0].study, base)).toBe(false);
});

describe('a file is refused by name', async () => {
  const bytes = await writeProject(scaledProject(coverStudy(2), 'demand', [2], 'filter-round'));
  const altered = (alter) => rewritten(bytes, alter);

  test.each([
    ['empty', new Uint8Array(), 'is damaged, or is not a Planbound project'],
    ['cut short', bytes.subarray(0, -3), 'is damaged: it is cut short'],
    ['of something else', gzipSync('Name,Demand'), 'is not a Planbound project'],
    [
      'from a newer version',
      altered((file) => (file.version = 99)),
      'is from a newer Planbound: its format is version 99',
    ],
    [
      'with a cost that is not its plan’s',
      altered((file) => (file.runs[0].summary.cost *= 0.999)),
      'a plan said to cost',
    ],
    [
      'with a bound above its plan',
      altered((file) => (file.runs[0].summary.bound = 1e9)),
      'a bound is above',
    ],
    ['with a negative demand', altered((file) => (file.studies[0].clients[0].demand = -1)), 'is damaged'],
    ['with two rows of one id', altered((file) => (file.studies[0].clients[0].id = 1)), 'no id of its own'],
    [
      'with a change of the wrong type',
      altered((file) =>
        file.scenarios[1].changes.push({
          kind: 'set',
          rows: 'sites',
          field: 'fixedCost',
          ids: [1],
          values: ['x'],
        }),
      ),
      'is damaged',
    ],
  ])('%s', async (_, damaged, message) => {
    await expect(open(damaged)).rejects.toThrow(
      new RegExp(`^study\\.planbound.*${message.replace(/^is /, '')}`),
    );
  });

  test('with any one bit changed, unless that bit holds nothing', async () => {
    const whole = await open(bytes);
    let refused = 0;
    for (let at = 0; at < bytes.length; at += 5) {
      const outcome = await open(bytes.with(at, bytes[at] ^ (1 << (at % 8)))).catch(toFailure);
      if (outcome.kind) refused += Number(outcome.kind === 'input');
      else expect(outcome).toEqual(whole);
    }
    expect(refused).toBeGreaterThan(bytes.length / 5 - 4);
  });

  test('or opens, whatever value is put anywhere in it', async () => {
    const odd = [null, -1, 1e300, 0.5, 7, 'x', [], {}, [[]], { int32: 'AAAA' }, { float64: '!' }, undefined];
    const pathsIn = (value, path) =>
      typeof value === 'object' && value
        ? Object.keys(value)
            .slice(0, Array.isArray(value) ? 2 : 99)
            .flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
        : [];
    const paths = pathsIn(JSON.parse(gunzipSync(bytes).toString()), []);
    for (const seed of seeds(600)) {
      const random = new Random(seed);
      const path = paths[random.below(paths.length)];
      const file = altered(
        (content) =>
          (path.slice(0, -1).reduce((inner, key) => inner[key], content)[path.at(-1)] =
            odd[random.below(odd.length)]),
      );
      await open(file).then(again, (error) =>
        expect(toFailure(error)).toMatchObject({
          kind: 'input',
          message: expect.stringMatching(/^study\.planbound /),
        }),
      );
    }
  });
});
