import { readdirSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readProject } from '../../src/project/read.ts';
import { startServer, stubbornFile } from '../support/command.ts';
import { button, cell, chooseFiles, expectAccessible, idle, solveWith, test, type } from './fixtures.ts';

const solversOf = ({ pid }) =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number);

async function startEndlessSolve(page, scratch) {
  await chooseFiles(page, button(page, /^Open/), scratch.write('stubborn.txt', stubbornFile(520)));
  await type(page, cell(page, 'Sites', 0, 0), 'Renamed');
  await button(page, 'Options').click();
  await page.getByLabel('Time limit').fill('3600');
  await button(page, 'Solve').click();
  await expect(page.getByTestId('cost')).toBeVisible();
}

async function expectPlanKeptAndNextSolve(page, note) {
  await idle(page);
  await expect(page.getByRole('complementary', { name: 'Result' })).toContainText(note);
  await expect(page.getByRole('heading', { name: 'Run 1:' })).toBeVisible();
  await expect(cell(page, 'Sites', 0, 0)).toHaveText('Renamed');
  await solveWith(page, 'greedy', 2);
}

test('a solver that is killed leaves its best plan and a message', async ({ page, server, scratch }) => {
  test.skip(process.platform !== 'linux', 'It finds the solver through /proc.');
  await startEndlessSolve(page, scratch);
  for (const pid of solversOf(server)) process.kill(pid, 'SIGKILL');
  await expectPlanKeptAndNextSolve(page, 'The solver process ended unexpectedly');
});

test('a dropped connection loses neither the edits nor the best plan', async ({ page, server, scratch }) => {
  let drop;
  await page.routeWebSocket(/socket$/, (socket) => {
    const host = socket.connectToServer();
    drop = () => Promise.all([socket.close(), host.close()]);
  });
  await page.goto(server.url);
  await startEndlessSolve(page, scratch);
  await drop();
  await expectPlanKeptAndNextSolve(page, 'The connection to Planbound was lost');
});

test('a reload during a solve keeps the best plan so far', async ({ page, scratch }) => {
  const server = await startServer(undefined, { env: { PLANBOUND_HOME: scratch.folder } });
  try {
    await page.goto(server.url);
    await startEndlessSolve(page, scratch);
    await expect(async () => {
      const name = readdirSync(scratch.path('state/unsaved')).find((file) => file.endsWith('.planbound'));
      const { runs } = await readProject({
        name,
        bytes: readFileSync(scratch.path(`state/unsaved/${name}`)),
      });
      expect(runs).toHaveLength(1);
    }).toPass();
    await page.reload();
    await button(page, 'Recover').click();
    await expectPlanKeptAndNextSolve(page, 'Stopped early');
  } finally {
    await page.close();
    await server.stop();
  }
});

test('a map whose coasts do not arrive says so, and can still be edited', async ({
  page,
  server,
  lostHosts,
}) => {
  lostHosts.push(server.url);
  await page.route(/countries-50m/, (route) => route.abort());
  await button(page, /^World map/).click();
  await expect(page.getByText('Coasts and borders could not be loaded')).toBeVisible();
  await button(page, 'Add a row').click();
  await type(page, cell(page, 'Sites', 0, 0), 'Renamed');
  await expect(cell(page, 'Sites', 0, 0)).toHaveText('Renamed');
});

test('closing a project during a solve ends it, and its result reaches no other', async ({
  page,
  server,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'It finds the solver through /proc.');
  await startEndlessSolve(page, scratch);
  const busy = solversOf(server);
  await button(page, 'Start screen').click();
  await button(page, "Don't save").click();
  await button(page, /^European warehouses/).click();
  await expect.poll(() => solversOf(server).filter((pid) => busy.includes(pid))).toEqual([]);
  await expect(page.getByRole('heading', { name: 'No plan yet' })).toBeVisible();
  await solveWith(page, 'auto', 1);
});

test('About names the engine that ran, and shows the licences', async ({ page, server }) => {
  await page.goto(server.url);
  await button(page, /^Junction/).click();
  await button(page, 'Options').click();
  await page.getByLabel('LP engine').selectOption('wasm');
  await solveWith(page, 'filter-round', 1);
  await button(page, 'About').click();
  await expect(page.getByTestId('last-engine')).toHaveText('WebAssembly');
  await page.getByText('Third-party licences').click();
  await expect(page.getByRole('dialog')).toContainText(/GeoNames[^]*chart\.js[^]*highs \d/);
  await expectAccessible(page);
});
