import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readProject } from '../../src/project/read.ts';
import { planbound, startServer } from '../support/command.ts';
import { casePaths } from '../support/paths.ts';
import { button, cell, chooseFiles, expectAccessible, test as base, type } from './fixtures.ts';

/** Kills the host with half of a project written, if a file named "kill" is there. */
const KILLER = `
const fs = require('node:fs');
const { rename } = fs.promises;
fs.promises.rename = (from, to) => {
  if (to.endsWith('jobs.planbound') && fs.existsSync(__dirname + '/kill')) {
    fs.truncateSync(from, fs.statSync(from).size >> 1);
    process.kill(process.pid, 'SIGKILL');
  }
  return rename(from, to);
};
require('node:module').syncBuiltinESMExports();`;

const test = base.extend({
  program: async ({ page, scratch }, use) => {
    const path = scratch.path('jobs.planbound');
    planbound('import', scratch.write('jobs.csv', 'Job,Duration\nA,1\nB,2\n'), '--out', path);
    const env = {
      PLANBOUND_HOME: scratch.folder,
      NODE_OPTIONS: `--require ${JSON.stringify(scratch.write('killer.cjs', KILLER))}`,
    };
    const program = {
      path,
      async start(...files) {
        program.server = await startServer(['--browser', '--no-open', ...files], { env });
        await page.goto(program.server.url);
      },
    };
    await program.start(path);
    await use(program);
    await page.close();
    await program.server.stop();
  },
});

const read = (path) => readProject({ name: path, bytes: readFileSync(path) });
const durationIn = async (path) => (await read(path)).base.jobs[0].duration;
const duration = (page) => cell(page, 'Jobs', 0, 1);

async function save(page) {
  await button(page.getByRole('banner'), 'Save').click();
  await expect(page).toHaveTitle('jobs – Planbound');
}

/** Edits, and waits until the copy has the edit and the run that follows it. */
async function edit(page, scratch, value) {
  await type(page, duration(page), String(value));
  await expect(async () => {
    const names = readdirSync(scratch.path('state/unsaved')).sort();
    expect(names).toHaveLength(2);
    const { runs } = await read(scratch.path(`state/unsaved/${names[1]}`));
    expect(runs.at(-1).study.jobs[0].duration).toBe(value);
  }).toPass();
}

test('unsaved work is recovered after a kill, and still belongs to its file', async ({
  page,
  program,
  scratch,
  lostHosts,
}) => {
  await edit(page, scratch, 7);
  lostHosts.push(program.server.url);
  await program.server.stop('SIGKILL');
  await program.start();
  await expect(page.getByRole('region', { name: 'Unsaved work' })).toContainText('jobs has unsaved work');
  await expectAccessible(page);
  await button(page, 'Recover').click();
  await expect(page.getByTestId('cost')).toHaveText('11');
  expect(await durationIn(program.path)).toBe(1);
  await save(page);
  expect(await durationIn(program.path)).toBe(7);
  await expect.poll(() => readdirSync(scratch.path('state/unsaved'))).toEqual([]);
});

test('a kill in the middle of a save leaves the old file whole, and the new work recoverable', async ({
  page,
  program,
  scratch,
  lostHosts,
}) => {
  const halfWritten = () => readdirSync(scratch.folder).filter((name) => name.endsWith('.saving'));
  await edit(page, scratch, 7);
  lostHosts.push(program.server.url);
  scratch.write('kill', '');
  await button(page, 'Save').click();
  await program.server.closed;
  await expect(page.getByRole('dialog')).toContainText('The connection to Planbound was lost');
  expect([await durationIn(program.path), halfWritten().length]).toEqual([1, 1]);
  rmSync(scratch.path('kill'));
  await program.start();
  await button(page, 'Recover').click();
  await save(page);
  expect([await durationIn(program.path), halfWritten()]).toEqual([7, []]);
});

test('a project is shown as saved only once its spare copy is gone', async ({ page, program, scratch }) => {
  const titlesWhileDiscarding = [];
  await page.routeWebSocket(/socket$/, (socket) => {
    const host = socket.connectToServer();
    socket.onMessage(async (message) => {
      if (message.includes('discardUnsaved')) titlesWhileDiscarding.push(await page.title());
      host.send(message);
    });
  });
  await page.goto('about:blank');
  await program.server.stop();
  await program.start(program.path);
  await edit(page, scratch, 7);
  await save(page);
  expect(readdirSync(scratch.path('state/unsaved'))).toEqual([]);
  expect(titlesWhileDiscarding).toEqual(['• jobs – Planbound']);
});

test('a reload loses nothing, and work that is left unsaved on purpose is not offered again', async ({
  page,
  program,
  scratch,
}) => {
  await edit(page, scratch, 7);
  await page.reload();
  await button(page, 'Recover').click();
  await expect(duration(page)).toHaveText('7');
  await button(page, 'Start screen').click();
  await button(page, "Don't save").click();
  await button(page, 'jobs.planbound').click();
  await expect(duration(page)).toHaveText('1');
  expect([readdirSync(scratch.path('state/unsaved')), await durationIn(program.path)]).toEqual([[], 1]);
});

test('a file changed by another program is replaced only when asked, and a damaged one never', async ({
  page,
  program,
  scratch,
}) => {
  await edit(page, scratch, 7);
  planbound('import', ...casePaths('schedule/dag-10'), '--out', program.path, '--force');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toContainText('has changed jobs.planbound');
  await button(page, 'Cancel').click();
  expect((await read(program.path)).base.jobs).toHaveLength(10);
  await button(page, 'Save').click();
  await button(page, 'Replace').click();
  await expect(page).toHaveTitle('jobs – Planbound');
  expect(await durationIn(program.path)).toBe(7);

  writeFileSync(program.path, 'damaged');
  for (const act of [
    () => button(page, 'Save').click(),
    () => chooseFiles(page, button(page, 'Open'), program.path),
  ]) {
    await act();
    await expect(page.getByRole('alert')).toContainText('jobs.planbound is damaged');
    await button(page, 'Close').click();
  }
  expect(readFileSync(program.path, 'utf8')).toBe('damaged');
  await expect(duration(page)).toHaveText('7');
});
