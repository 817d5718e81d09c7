import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../../../app/contract/samples.ts';
import { choicesOf, costOwnPlan, moveJob } from '../../../src/own-plan.ts';
import { algorithmsFor } from '../../../src/registry/index.ts';
import { explain } from '../../../src/run/explain.ts';
import { editCells } from '../../../src/study/edit-cells.ts';
import { addRows, loopIfLinked, NO_ROWS, removeRows } from '../../../src/study/edit.ts';
import { costMatrix, coverStudy, pointStudy } from '../../support/facility.ts';
import { expectClose, run, seeds, studyFrom } from '../../support/library.ts';
import { ROOT } from '../../support/paths.ts';
import { jobStudy, randomJobs } from '../../support/schedule.ts';

const chain = jobStudy([[1], [2, 1, 0, [0]], [3, 1, 0, [1]]]);
const edit = (study, kind, ...cells) =>
  editCells(
    study,
    kind,
    cells.map(([row, heading, text]) => ({ row, heading, text })),
    'point',
  );

test('removing places keeps every other pair of the table', () => {
  const study = coverStudy(1, 6, 8, { far: Infinity });
  const expected = costMatrix(study)
    .filter((_, j) => j !== 2)
    .map((row) => row.filter((_, i) => i !== 0 && i !== 4));
  expect(costMatrix(removeRows(study, { ...NO_ROWS, sites: [4, 0], clients: [2] }))).toEqual(expected);
});

test('removing a job renumbers the links, and a new one gets an unused name', () => {
  expect(removeRows(chain, { ...NO_ROWS, jobs: [0] }).jobs.map((job) => job.predecessors)).toEqual([[], [0]]);
  const named = edit(chain, 'jobs', [0, 'Job', 'Job 4']).study;
  expect(
    addRows(named, 'jobs', 2)
      .jobs.slice(3)
      .map((job) => job.name),
  ).toEqual(['Job 5', 'Job 6']);
});

test('a link that would close a loop gives that loop', () => {
  expect([loopIfLinked(chain, 2, 0), loopIfLinked(chain, 0, 2)]).toEqual([[0, 1, 2], null]);
});

describe('typing and pasting', () => {
  const map = pointStudy([[2, 48, 10]], [[3, 49]], 'globe');

  test.each([
    [chain, 'jobs', 'Job', 'J1', /Another row/],
    [chain, 'jobs', 'Job', ' ', /empty/],
    [chain, 'jobs', 'Duration', '', /must be a number/],
    [chain, 'jobs', 'Duration', '2 days', /must be a number/],
    [chain, 'jobs', 'Weight', '-1', /negative/],
    [chain, 'jobs', 'Predecessors', 'J2', /J0 → J1 → J2 → J0/],
    [chain, 'jobs', 'Predecessors', 'Nope', /^There is no job named "Nope"/],
    [map, 'sites', 'Latitude', '91', /between -90 and 90/],
    [map, 'sites', 'Status', 'maybe', /open, closed/],
  ])('leaves the very same study when it refuses (%#)', (study, kind, heading, text, message) => {
    const edited = edit(study, kind, [0, heading, text]);
    expect(edited.faults).toMatchObject([{ row: 0, heading, message: expect.stringMatching(message) }]);
    expect(edited.study).toBe(study);
  });

  test('typing the value that is there is no change', () => {
    expect(edit(chain, 'jobs', [1, 'Duration', '2.0'], [1, 'Predecessors', 'J0']).study).toBe(chain);
  });

  test('a paste may exchange names and link to rows that it adds', () => {
    const { study, faults } = edit(
      chain,
      'jobs',
      [0, 'Job', 'J1'],
      [1, 'Job', 'J0'],
      [3, 'Job', 'New'],
      [0, 'Predecessors', 'New'],
    );
    expect([faults, study.jobs.map(({ name }) => name), study.jobs[0].predecessors]).toEqual([
      [],
      ['J1', 'J0', 'J2', 'New'],
      [3],
    ]);
  });

  test('the decimal mark is decided by column, and degrees are never thousands', () => {
    const { study } = edit(
      chain,
      'jobs',
      [0, 'Duration', '1,5'],
      [1, 'Duration', '1,250'],
      [0, 'Weight', '1,250'],
    );
    expect([study.jobs[0].duration, study.jobs[1].duration, study.jobs[0].weight]).toEqual([1.5, 1.25, 1250]);
    expect(edit(map, 'clients', [0, 'Latitude', '48,857']).study.clients[0].at).toEqual({ x: 3, y: 48.857 });
  });
});

describe('my plan', () => {
  test('costs what the same plan costs from a solver', () => {
    for (const study of [coverStudy(3), randomJobs(3, { releases: 20 })]) {
      const { plan, cost } = run(study);
      expectClose(costOwnPlan(study, choicesOf(study, plan)).cost, cost, 1e-12);
    }
  });

  test('keeps forced sites, and names the clients that it cannot serve', () => {
    expect(
      costOwnPlan(
        pointStudy(
          [
            [0, 0, 5, 'open'],
            [3, 4, 1, 'closed'],
          ],
          [[3, 4]],
        ),
        [0, 1],
      ).cost,
    ).toBe(10);
    expect(costOwnPlan(coverStudy(1, 9, 24, { far: Infinity }), [1]).obstacle).toMatch(
      /^No open site may serve \d+ clients: C/,
    );
  });

  test('a moved job gets past the one that it is dropped on, unless a link forbids it', () => {
    for (const study of seeds(20).map((seed) => randomJobs(seed))) {
      const { order } = costOwnPlan(study, []).plan;
      const waits = (late, early) =>
        study.jobs[late].predecessors.some((before) => before === early || waits(before, early));
      for (const [from, to] of [
        [1, 6],
        [7, 2],
      ]) {
        const place = choicesOf(study, costOwnPlan(study, moveJob(study, order, from, to)).plan);
        const [early, late] = [order[Math.min(from, to)], order[Math.max(from, to)]];
        expect(place[late] < place[early]).toBe(!waits(late, early));
      }
    }
  });
});

test.each([SAMPLES.junctions, SAMPLES.tooling])(
  'on $title the algorithms differ, and each rounding explains itself',
  async ({ file }) => {
    const study = await studyFrom({ [file]: readFileSync(join(ROOT, 'resources', 'samples', file)) });
    const costs = algorithmsFor(study)
      .filter(({ refusal, group }) => !refusal && group === 'LP rounding')
      .map(({ id }) => {
        const result = run(study, id);
        expect(explain(result).join(' ')).toMatch(
          /No real (plan|order) costs less than \d.*The plan that came of it costs \d/,
        );
        return result.cost;
      });
    expect(new Set(costs).size).toBeGreaterThanOrEqual(4);
    expect(Math.max(...costs)).toBeGreaterThan(1.05 * run(study).cost);
    expect(explain(run(study))).toEqual([]);
  },
);
