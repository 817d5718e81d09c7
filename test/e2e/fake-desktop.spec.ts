import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from '@playwright/test';
import { planbound, stubbornFile } from '../support/command.ts';
import { FakeElectron } from '../support/fake-electron.ts';
import { casePaths } from '../support/paths.ts';
import { button, pickAlgorithm, solveWith, test as base } from './fixtures.ts';

const test = base.extend({
  desktop: async ({ page, scratch }, use) => {
    const desktop = new FakeElectron(page, scratch);
    await use(desktop);
    await desktop.loading;
    desktop.app.emit('window-all-closed');
    await expect.poll(() => desktop.children.size).toBe(0);
  },
});

const [SAVE, DISCARD, CANCEL] = [0, 1, 2];

/** Whether the window closes at once, given these answers to its dialogs. */
function tryToClose(desktop, ...answers) {
  let closed = false;
  desktop.answers.push(...answers);
  desktop.windows[0].webContents.emit('will-prevent-unload', { preventDefault: () => (closed = true) });
  return closed;
}

async function started(desktop, page) {
  await desktop.launch();
  await expect(page.getByRole('heading', { name: 'Planbound' })).toBeVisible();
}

test('the built main and preload import, solve and export through the menu and the native dialogs', async ({
  desktop,
  page,
  scratch,
}) => {
  await started(desktop, page);
  const filePaths = casePaths('facility/cover-20x60');
  desktop.answers.push(
    { canceled: false, filePaths },
    { canceled: false, filePath: scratch.path('plan.csv') },
  );
  desktop.clickMenu('import');
  await button(page.getByRole('dialog'), 'Import').click();
  await solveWith(page, 'filter-round', 1);
  await expect(page.getByRole('img', { name: /lower bound of 87.08/ })).toBeVisible();
  await pickAlgorithm(page, 'auto');
  desktop.clickMenu('solve');
  await expect(page.getByRole('heading', { name: 'Run 2:' })).toBeVisible();
  await expect(page.getByTestId('cost')).toHaveText('94.63');

  desktop.clickMenu('export');
  await button(page, 'CSV table').click();
  await expect(() =>
    expect(readFileSync(scratch.path('plan.csv'), 'utf8').trim().split('\n')).toHaveLength(61),
  ).toPass();
  expect(dirname(desktop.dialogsShown[1].defaultPath)).toBe(dirname(filePaths[0]));
});

test('a file from the command line opens, and Stop ends its utility process', async ({
  desktop,
  page,
  scratch,
}) => {
  await desktop.launch(scratch.write('stubborn.txt', stubbornFile()));
  await button(page, 'Options').click();
  await page.getByLabel('Time limit').fill('3600');
  await button(page, 'Solve').click();
  await expect(page.getByTestId('verdict')).toBeVisible();
  const [solver] = desktop.children;
  desktop.clickMenu('stop');
  await expect(page.getByText('Stopped early. This is')).toBeVisible();
  await expect.poll(() => desktop.children.has(solver)).toBe(false);
});

test('a fatal error in a solver does not reach the main process', async ({ desktop, page }) => {
  await started(desktop, page);
  desktop.utilities[0].emit('error', 'FatalError', '', '');
  await button(page, /^Junction/).click();
  await solveWith(page, 'auto', 1);
});

test('a second instance hands over its files', async ({ desktop, page, scratch }) => {
  await started(desktop, page);
  desktop.app.emit('second-instance', {}, [], '/', { paths: casePaths('schedule/dag-10') });
  await expect(page.getByRole('heading', { name: 'dag-10' })).toBeVisible();
  expect(desktop.windows.map((window) => window.focusCount)).toEqual([1]);
  desktop.app.emit('open-file', { preventDefault() {} }, scratch.path('absent.csv'));
  await expect(page.getByRole('alert')).toContainText('there is no such file');
});

test('the menu undoes and redoes, and closing with edits asks first', async ({ desktop, page, scratch }) => {
  await started(desktop, page);
  await button(page, /^Job network/).click();
  await button(page, 'Add a row').click();
  const jobs = page.locator('.svelte-flow__node');
  await expect(jobs).toHaveCount(1);
  desktop.clickMenu('undo');
  await expect(jobs).toHaveCount(0);
  desktop.clickMenu('redo');
  await expect(jobs).toHaveCount(1);
  const copies = () =>
    readdirSync(scratch.path('home/state/unsaved')).filter((name) => name.endsWith('.planbound'));
  await expect(() => expect(copies()).toHaveLength(1)).toPass();
  expect([tryToClose(desktop, CANCEL), copies().length]).toEqual([false, 1]);
  expect([tryToClose(desktop, DISCARD), copies().length]).toEqual([true, 0]);
});

test('closing saves through the native dialog, and the report prints to PDF', async ({
  desktop,
  page,
  scratch,
}) => {
  await started(desktop, page);
  await button(page, /^European warehouses/).click();
  await solveWith(page, 'auto', 1);
  desktop.answers.push({ canceled: false, filePath: scratch.path('report.pdf') });
  desktop.clickMenu('export');
  await button(page, 'Report as PDF').click();
  await expect(() =>
    expect(readFileSync(scratch.path('report.pdf'), 'latin1')).toMatch(/^%PDF.*\/Subtype \/Image/s),
  ).toPass();
  const printer = desktop.windows[1];
  expect(printer.options.webPreferences).toEqual({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    javascript: false,
  });
  expect([printer.destroyed, desktop.protocols.get('planbound')(new Request(printer.url)).status]).toEqual([
    true,
    404,
  ]);

  await page.evaluate(() => (window.close = () => (window.closedItself = true)));
  expect(tryToClose(desktop, SAVE, { canceled: false, filePath: scratch.path('study') })).toBe(false);
  await page.waitForFunction(() => window.closedItself);
  await expect(page).toHaveTitle('study – Planbound');
  expect(JSON.parse(planbound('solve', scratch.path('study.planbound'), '--json').stdout).open).toContain(
    'Paris',
  );
});

test('a page that crashed comes back, and offers its work', async ({ desktop, page, scratch }) => {
  await started(desktop, page);
  await button(page, /^Job network/).click();
  await button(page, 'Add a row').click();
  await expect(() =>
    expect(readdirSync(scratch.path('home/state/unsaved')).join()).toContain('.json'),
  ).toPass();
  desktop.windows[0].webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await button(page, 'Recover').click();
  await expect(page.locator('.svelte-flow__node')).toHaveCount(1);
});

test('without the lock it quits and opens nothing', async ({ page, scratch }) => {
  const second = new FakeElectron(page, scratch, { hasLock: false });
  await second.launch(scratch.path('jobs.csv'));
  expect([second.quitCount, second.windows, second.lockData]).toEqual([
    1,
    [],
    { paths: [scratch.path('jobs.csv')] },
  ]);
});

test('the window is locked down', async ({ desktop, page }) => {
  await started(desktop, page);
  const [window] = desktop.windows;
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(desktop.schemes).toEqual([
    { scheme: 'planbound', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  expect(Object.keys(desktop.exposed.api)).toEqual([
    'post',
    'listen',
    'chooseFiles',
    'saveFile',
    'chooseProjectFile',
    'saveAsPdf',
  ]);

  const verdicts = [];
  window.webContents.emit('will-navigate', { preventDefault: () => verdicts.push('stays') });
  desktop.session.permissionRequest(null, 'geolocation', (granted) => verdicts.push(granted));
  desktop.session.beforeRequest({}, (response) => verdicts.push(response));
  verdicts.push(
    desktop.session.permissionCheck(),
    window.openHandler({ url: 'https://svelteflow.dev.planbound.test/' }),
  );
  expect(verdicts).toEqual(['stays', false, { cancel: true }, false, { action: 'deny' }]);
  expect(desktop.openedExternally).toEqual([]);

  const serve = (url) => desktop.protocols.get('planbound')(new Request(url));
  expect(serve('planbound://app/').headers.get('content-security-policy')).toContain("connect-src 'none'");
  for (const url of [
    'planbound://app/..%2fapp%2fcli.mjs',
    'planbound://app/../../package.json',
    'planbound://other/index.html',
  ]) {
    expect(serve(url).status).toBe(404);
  }
});

test('messages from any other frame are refused', async ({ desktop, page }) => {
  await started(desktop, page);
  const replies = [];
  desktop.exposed.api.listen((message) => replies.push(message.i));
  const ask = (senderFrame, i) =>
    desktop.ipcMain.emit('planbound:message', { senderFrame }, { t: 'q', i, m: 'stop', a: [1] });
  for (const frame of [
    null,
    { url: 'https://planbound.test/', parent: null },
    { url: 'planbound://app/', parent: {} },
  ]) {
    ask(frame, 'foreign');
    await expect(desktop.invoke(frame, 'planbound:choose-files', true)).rejects.toThrow('Only the page');
  }
  ask({ url: 'planbound://app/', parent: null }, 'own');
  await expect.poll(() => replies).toContain('own');
  expect([replies.includes('foreign'), desktop.dialogsShown]).toEqual([false, []]);
});
