import { describe, expect, test } from 'vitest';
import { studyOf } from '../../../src/project/apply.ts';
import { describeChanges } from '../../../src/project/describe.ts';
import {
  addChange,
  addScenario,
  currentScenario,
  editStudy,
  inputsOf,
  newProject,
  removeScenario,
  renameScenario,
  revertChange,
  scenarioLoop,
  scenarioNamed,
} from '../../../src/project/design.ts';
import { sameStudy } from '../../../src/project/rows.ts';
import { Random } from '../../../src/run/random.ts';
import { editCells } from '../../../src/study/edit-cells.ts';
import {
  addRows,
  loopIfLinked,
  movePlaces,
  NO_ROWS,
  removeRows,
  rowCount,
  setLink,
  setStatus,
} from '../../../src/study/edit.ts';
import { validateStudy } from '../../../src/study/validate.ts';
import { coverStudy, planeStudy, pointStudy } from '../../support/facility.ts';
import { seeds } from '../../support/library.ts';
import { jobStudy, randomJobs } from '../../support/schedule.ts';

const now = (design) => studyOf(inputsOf(design));
const words = (design) => describeChanges(inputsOf(design));
const edit = (design, change) => editStudy(design, change(now(design)));
const typed = (kind, row, heading, text) => (study) =>
  editCells(study, kind, [{ row, heading, text }], 'point').study;
const removed = (rows) => (study) => removeRows(study, { ...NO_ROWS, ...rows });
const inBase = (design, change) => ({ ...edit({ ...design, current: 0 }, change), current: design.current });
const whatIf = (study) => addScenario(newProject(study), 'What if', []);
const small = () =>
  whatIf(
    pointStudy(
      [
        [0, 0, 10],
        [5, 0, 20],
      ],
      [
        [1, 0, 100],
        [2, 0, 50],
        [3, 0, 7],
      ],
    ),
  );

function randomEdit(study, random) {
  const kind = study.problem === 'schedule' ? 'jobs' : ['sites', 'clients'][random.below(2)];
  const size = rowCount(study, kind);
  const [row, other] = [random.below(size), random.below(size)];
  const number = String(random.below(4));
  const edits = [
    typed(kind, row, kind === 'jobs' ? 'Job' : 'Name', `Name ${number}`),
    typed(kind, row, { jobs: 'Duration', sites: 'Fixed cost', clients: 'Demand' }[kind], number),
    (before) => (before.table ? before : addRows(before, kind, 1)),
    (before) => (size > 1 ? removed({ [kind]: [row] })(before) : before),
    ...(kind === 'jobs'
      ? [
          (before) =>
            row === other || loopIfLinked(before, row, other) ? before : setLink(before, row, other, true),
          (before) => setLink(before, before.jobs[row].predecessors[0] ?? other, row, false),
        ]
      : [
          (before) => ({ ...before, rate: Number(number) }),
          (before) => setStatus(before, [0], ['open', 'closed', 'free'][random.below(3)]),
          (before) => movePlaces(before, { ...NO_ROWS, [kind]: [row] }, ({ x, y }) => ({ x: y, y: x })),
        ]),
  ];
  return edits[random.below(edits.length)](study);
}

const content = (study) =>
  JSON.stringify(study, (key, value) =>
    key === 'id' ? undefined : key === 'predecessors' ? value.toSorted() : value,
  );

describe.each([
  ['a map', planeStudy],
  ['a table', coverStudy],
  ['jobs', randomJobs],
])('on %s', (_, make) => {
  test('a scenario comes to exactly what was edited, and leaves the base alone', () => {
    for (const seed of seeds(60)) {
      const random = new Random(seed);
      let design = whatIf(make(seed));
      const { base } = design;
      for (let step = 0; step < 25; step++) {
        if (step % 8 === 7)
          design = addChange(design, {
            kind: 'scale',
            field: base.jobs ? 'duration' : 'demand',
            factor: 1.1,
            ids: null,
          });
        const edited = randomEdit(now(design), random);
        design = editStudy(design, edited);
        expect(content(now(design))).toBe(content(edited));
      }
      expect(design.base).toBe(base);
      while (currentScenario(design).changes.length > 0) design = revertChange(design, 0);
      expect(now(design)).toBe(base);
    }
  });

  test('whatever is done to the base or reverted, a scenario stays valid and can be put in words', () => {
    for (const seed of seeds(60)) {
      const random = new Random(seed);
      let design = whatIf(make(seed, 14));
      for (let step = 0; step < 12; step++) {
        const change = (study) => randomEdit(study, random);
        const next = [edit, edit, inBase, (before) => revertChange(before, 0)][random.below(4)](
          design,
          change,
        );
        if (!scenarioLoop(next)) design = next;
        const study = validateStudy(now(design));
        for (const rows of [study.jobs, study.sites, study.clients].filter(Boolean))
          expect(new Set(rows.map(({ name }) => name)).size).toBe(rows.length);
        expect(words(design).join()).not.toMatch(/undefined|null|NaN/);
      }
    }
  });
});

test('a correction to the base reaches a scenario, through renaming and renumbering', () => {
  let design = addChange(small(), { kind: 'scale', field: 'demand', factor: 1.1, ids: null });
  design = edit(design, (study) => setStatus(study, [1], 'closed'));
  design = inBase(design, typed('clients', 1, 'Demand', '60'));
  design = inBase(design, typed('sites', 1, 'Name', 'Lyon'));
  design = inBase(design, removed({ sites: [0] }));
  expect(now(design).clients.map(({ demand }) => demand)).toEqual([110, 66, 7.7]);
  expect(now(design).sites).toMatchObject([{ name: 'Lyon', status: 'closed' }]);
  expect(words(design)).toEqual(['Demand +10%', 'Lyon forced closed']);
});

test('each change is put in words', () => {
  let design = small();
  const [, second] = now(design).clients;
  design = addChange(design, { kind: 'scale', field: 'demand', factor: 0.85, ids: [second.id] });
  design = addChange(design, { kind: 'scale', field: 'rate', factor: 1.3, ids: null });
  for (const change of [
    typed('sites', 0, 'Fixed cost', '1200'),
    (study) => addRows(study, 'clients', 3),
    removed({ clients: [0] }),
  ])
    design = edit(design, change);
  expect(words(design)).toEqual([
    'Demand −15% for C1',
    'Transport rate +30%',
    'Fixed cost of S0 set to 1,200 (from 10)',
    '3 clients added',
    'C0 removed',
  ]);
  expect(words(inBase(design, removed({ sites: [0] })))[2]).toBe('No effect now: its rows are gone');
});

test('editing a value again replaces its change, and editing it back leaves none', () => {
  const twice = edit(
    edit(small(), typed('sites', 0, 'Fixed cost', '11')),
    typed('sites', 0, 'Fixed cost', '12'),
  );
  expect(words(twice)).toEqual(['Fixed cost of S0 set to 12 (from 10)']);
  expect(words(edit(twice, typed('sites', 0, 'Fixed cost', '10')))).toEqual([]);
  const added = edit(
    edit(small(), (study) => addRows(study, 'sites', 1)),
    typed('sites', 2, 'Fixed cost', '1'),
  );
  expect(words(edit(added, removed({ sites: [2] })))).toEqual([]);
});

test('a correction that a scenario overrides leaves its runs current; any other makes them stale', () => {
  const design = edit(small(), typed('sites', 0, 'Fixed cost', '11'));
  expect(sameStudy(now(design), now(inBase(design, typed('sites', 0, 'Fixed cost', '99'))))).toBe(true);
  expect(sameStudy(now(design), now(inBase(design, typed('sites', 1, 'Fixed cost', '99'))))).toBe(false);
});

test("a link in the base that would close a loop with a scenario's is found", () => {
  const design = edit(whatIf(jobStudy([[1], [2]])), (study) => setLink(study, 0, 1, true));
  expect([words(design), scenarioLoop(design)]).toEqual([['J1 waits for J0'], null]);
  expect(scenarioLoop(inBase(design, (study) => setLink(study, 1, 0, true)))).toMatch(
    /"What if".*loop.*J0 → J1/,
  );
});

test('scenarios keep distinct names, and are found by them', () => {
  let design = addScenario(small(), 'what IF', []);
  design = renameScenario(design, design.scenarios[1].id, 'base');
  expect(design.scenarios.map(({ name }) => name)).toEqual(['Base', 'base (2)', 'what IF (2)']);
  expect(scenarioNamed(design, ' What if (2)').id).toBe(design.current);
  expect(() => scenarioNamed(design, 'Bass')).toThrow('Did you mean "Base"?');
  expect(removeScenario(removeScenario(design, design.current), 0)).toMatchObject({
    current: 0,
    scenarios: [{ id: 0 }, {}],
  });
});

test('rules and capacities are changes like any other', () => {
  let design = addScenario(newProject(planeStudy(1)), 'Rules', []);
  const edit = (change) => (design = editStudy(design, change(studyOf(inputsOf(design)))));
  const capacity = (text) => (study) =>
    editCells(study, 'sites', [{ row: 0, heading: 'Capacity', text }], 'point').study;
  edit((study) => ({ ...study, mostSites: 5 }));
  edit((study) => ({ ...study, maxDistance: 40 }));
  edit((study) => ({ ...study, leastSites: 3, mostSites: 3, capacityRule: 'split' }));
  edit(capacity('70'));
  expect(describeChanges(inputsOf(design))).toEqual([
    'Every client within 40',
    'Open exactly 3 sites',
    'Capacities: clients may be split',
    'Capacity of S0 set to 70',
  ]);
  edit((study) => ({ ...study, leastSites: null, mostSites: null, maxDistance: null, capacityRule: null }));
  edit(capacity(''));
  expect(currentScenario(design).changes).toEqual([]);
});
