import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { writeChosenFile } from '../../app/host/files.ts';
import { ProjectFiles } from '../../app/host/project-files.ts';
import { writeProject } from '../../src/project/write.ts';
import { planbound } from '../support/command.ts';
import { planeStudy } from '../support/facility.ts';
import { casePaths, CLI, Scratch } from '../support/paths.ts';
import { rewritten, scaledProject } from '../support/project.ts';

const project = scaledProject(planeStudy(1), 'demand', [2]);
const [first, second] = await Promise.all(
  [project, scaledProject(planeStudy(2), 'demand', [])].map(writeProject),
);
const newer = rewritten(first, (file) => (file.version = 99));
const onPosix = test.skipIf(process.platform === 'win32');
const holds = (path, bytes) => expect(Buffer.compare(readFileSync(path), bytes)).toBe(0);

let scratch, files;
beforeEach(() => {
  scratch = new Scratch();
  files = new ProjectFiles({ state: scratch.path('state'), projects: scratch.path('projects') });
});
afterEach(() => scratch.remove());

describe('saving', () => {
  test('asks before it replaces a file that has changed, or that it never read', async () => {
    const path = scratch.write('a.planbound', first);
    const [{ source }] = await files.read([path]);
    const { saved } = await files.save(source, first, false);
    writeFileSync(path, second);
    expect(await files.save(saved, first, false)).toEqual({ conflict: 'changed' });
    expect(await files.save(files.describe(path, null), first, false)).toEqual({ conflict: 'exists' });
    holds(path, second);
    await files.save(saved, first, true);
    holds(path, first);
    expect((await files.recent()).map(({ name }) => name)).toEqual(['a.planbound']);
  });

  test.each([
    ['damaged', first.subarray(0, 99)],
    ['newer', newer],
  ])('never replaces a %s file, even when told to', async (_, bytes) => {
    const path = scratch.write('a.planbound', bytes);
    await expect(files.save(await files.fromDialog(path), second, true)).rejects.toThrow(
      'a.planbound was left as it is',
    );
    const { status, stderr } = planbound('import', ...casePaths('schedule/dag-10'), '--out', path, '--force');
    expect([status, stderr]).toEqual([2, expect.stringContaining('a.planbound was left as it is')]);
    holds(path, bytes);
  });

  test("the native dialog's consent covers only the name that it showed", async () => {
    const path = scratch.write('a.planbound', first);
    expect(await files.save(await files.fromDialog(scratch.path('a')), second, false)).toEqual({
      conflict: 'exists',
    });
    expect(await files.save(await files.fromDialog(path), second, false)).toHaveProperty('saved');
  });

  test.each(['../../up', 'a/b\\c:d', '..', 'CON', ''])(
    'the name %j stays in the projects folder',
    async (name) => {
      const { saved } = await files.save(await files.inProjectsFolder(name), first, false);
      expect([dirname(files.pathOf(saved.handle)), readdirSync(scratch.path('projects'))]).toEqual([
        scratch.path('projects'),
        [saved.name],
      ]);
    },
  );

  onPosix('keeps the permissions of a file, and writes through a link', async () => {
    const path = scratch.write('a.planbound', first);
    chmodSync(path, 0o600);
    symlinkSync(path, scratch.path('link'));
    await writeChosenFile(scratch.path('link'), second);
    holds(path, second);
    expect([statSync(path).mode & 0o777, lstatSync(scratch.path('link')).isSymbolicLink()]).toEqual([
      0o600,
      true,
    ]);
  });

  onPosix.each([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ])('to a read-only %s says so, and leaves the old file whole', async (_, folderMode, fileMode) => {
    mkdirSync(scratch.path('locked'));
    const path = scratch.write('locked/a.planbound', first);
    chmodSync(scratch.folder, 0o755);
    chmodSync(path, fileMode);
    chmodSync(scratch.path('locked'), folderMode);
    // Root may write anywhere.
    const { geteuid, seteuid } = process;
    const user = geteuid();
    seteuid(user || 65534);
    const error = await writeChosenFile(path, second).catch((thrown) => thrown);
    seteuid(user);
    chmodSync(scratch.path('locked'), 0o755);
    expect(error?.message).toMatch(/^Cannot write .*a\.planbound: .*read-only/);
    holds(path, first);
  });

  onPosix('that runs out of room half way says so, and leaves the old file whole and nothing else', () => {
    const path = scratch.write('a.planbound', first);
    const words = [
      process.execPath,
      CLI,
      'import',
      ...casePaths('facility/cover-20x60'),
      '--out',
      path,
      '--force',
    ];
    // The kernel cuts a write short at this limit, just as it does on a full disk.
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...words], {
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/Cannot write .*a\.planbound: the disk/)]);
    holds(path, first);
    expect(readdirSync(scratch.folder)).toEqual(['a.planbound']);
  });
});

describe('the command line', () => {
  const json = (...words) => JSON.parse(planbound(...words, '--json').stdout);

  test('import writes a project that solves as its spreadsheets do, and replaces no other unasked', () => {
    const [out, sheets] = [scratch.path('a.planbound'), casePaths('facility/plane-40x120')];
    for (let time = 0; time < 2; time++)
      expect(planbound('import', ...sheets, '--rate', '2', '--out', out).status).toBe(0);
    expect({ ...json('solve', out), seconds: 0 }).toEqual({
      ...json('solve', ...sheets, '--rate', '2'),
      seconds: 0,
    });
    expect(json('solve', out, '--rate', '1').cost).toBe(json('solve', ...sheets).cost);
    expect(planbound('import', ...sheets, '--out', out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect(planbound('import', ...sheets, '--out', scratch.path('a.xlsx')).status).toBe(2);
    expect(existsSync(scratch.path('a.xlsx'))).toBe(false);
  });

  test('solve takes a scenario, and names what is wrong', () => {
    const path = scratch.write('renamed.bin', first);
    expect([json('solve', path).cost, json('solve', path, '--scenario', '× 2').cost]).toEqual(
      project.runs.map(({ result }) => result.cost),
    );
    for (const [words, message] of [
      [[path, '--scenario', 'other'], 'The project has "Base", "× 2"'],
      [[path, '--fixed-cost', '1'], '--fixed-cost is for reading spreadsheets'],
      [[path, ...casePaths('schedule/dag-10')], 'Give it by itself'],
      [[...casePaths('schedule/dag-10'), '--scenario', 'Base'], 'needs a project'],
      [[scratch.write('b.planbound', newer)], 'b.planbound is from a newer Planbound'],
    ])
      expect(planbound('solve', ...words)).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(message),
      });
  });

  test('compare runs all that apply, each as solve would', () => {
    const sheets = casePaths('schedule/dag-10');
    const { bound, bounds, results, skipped } = json('compare', ...sheets, '--seeds', '3');
    const of = (id) => results.find(({ algorithm }) => algorithm === id);
    expect({ ...of('sidney'), seconds: 0 }).toEqual({
      ...json('solve', ...sheets, '--algorithm', 'sidney'),
      seconds: 0,
    });
    expect([bound, bounds.sidney]).toEqual([of('exact').cost, of('sidney').bounds.sidney]);
    expect(of('time-indexed-random').costs).toEqual(
      ['1', '2', '3'].map(
        (seed) => json('solve', ...sheets, '--algorithm', 'time-indexed-random', '--seed', seed).cost,
      ),
    );
    expect(skipped.map(({ algorithm }) => algorithm)).toEqual([
      'srpt-order',
      'srpt-best-alpha',
      'mean-busy-best-alpha',
    ]);
  });

  test('compare prints a table, and fails as solve does', () => {
    const sheets = casePaths('facility/cover-20x60');
    const { stdout } = planbound('compare', ...sheets, '--algorithms', 'exact, filter-round');
    expect(stdout).toMatch(
      /Gap \(%\).*\nexact +Prove the optimum +94\.63 +94\.63 +0\.0+ .*\nfilter-round .* 87\.08 .* 4 × facility-lp/,
    );
    expect(planbound('compare', ...sheets, '--algorithms', 'sidney').status).toBe(2);
    const closed = scratch.write('closed.csv', 'Name,X,Y,Fixed cost,Demand,Status\nA,0,0,1,1,closed\n');
    expect(planbound('compare', closed).status).toBe(3);
  });
});
