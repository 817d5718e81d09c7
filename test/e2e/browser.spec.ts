import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { startServer, stubbornFile } from '../support/command.ts';
import { casePaths } from '../support/paths.ts';
import { button, cell, chooseFiles, expectAccessible, pixelsOf, solveWith, test, type } from './fixtures.ts';

test.describe('against the real host and solver', () => {
  test.beforeEach(({ server }) => expect(server.url).toContain('127.0.0.1'));

  async function importPaths(page, paths) {
    await chooseFiles(page, button(page, /^Import/), paths);
    await button(page.getByRole('dialog'), 'Import').click();
  }

  test('facilities: import, solve, read the gap', async ({ page }) => {
    await importPaths(page, casePaths('facility/cover-20x60'));
    await solveWith(page, 'filter-round', 1);
    const cost = Number(await page.getByTestId('cost').textContent());
    const claimed = Number(
      /^At most ([\d.]+)% above the best possible plan$/.exec(
        await page.getByTestId('verdict').innerText(),
      )[1],
    );
    expect(claimed - 100 * (cost / 87.08 - 1)).toBeCloseTo(0.5, 0);
    await page.getByText('Method and guarantee').click();
    await expect(page.getByText('At most 4 × the facility-lp bound.')).toBeVisible();
    await expect(
      page.getByRole('img', { name: /^Runs against the bound. A lower bound of 87.08/ }),
    ).toBeVisible();

    await solveWith(page, 'auto', 2);
    await expect(page.getByTestId('cost')).toHaveText('94.63');
    await expect(page.getByTestId('verdict')).toHaveText('Proven to be the best possible plan');
    await page.getByRole('tab', { name: 'Runs' }).click();
    await page.getByRole('row', { name: /Filter and round/ }).click();
    await expect(page.getByTestId('cost')).toHaveText(String(cost));
    expect(await pixelsOf(page.locator('aside canvas'), 'gap')).toBeGreaterThan(500);
  });

  test('the map gains its open sites when solved', async ({ page }) => {
    await importPaths(page, casePaths('facility/plane-40x120'));
    const map = page.getByLabel(/^Map of 40 sites, 120 clients/);
    expect(await pixelsOf(map, 'data-0')).toBe(0);
    await solveWith(page, 'auto', 1);
    await expect(page.getByTestId('cost')).toHaveText('6,968,814.49');
    expect(await pixelsOf(map, 'data-0')).toBeGreaterThan(50);
  });

  test('jobs: import, solve, read the gap', async ({ page }) => {
    await importPaths(page, casePaths('schedule/dag-10'));
    await expect(page.locator('.svelte-flow__node')).toHaveCount(10);
    await solveWith(page, 'sidney', 1);
    await expect(page.getByTestId('verdict')).toHaveText(/^At most [\d.]+% above the best possible plan$/);
    await expect(page.getByRole('img', { name: /lower bound of 1,213/ })).toBeVisible();
    await solveWith(page, 'auto', 2);
    await expect(page.getByTestId('cost')).toHaveText('1,266');
    await expect(page.getByRole('grid', { name: 'Gantt chart' }).getByRole('row')).toHaveCount(11);
  });

  test('the window stays live while solving, and Stop keeps the best plan', async ({ page, scratch }) => {
    await chooseFiles(page, button(page, /^Open/), scratch.write('stubborn.txt', stubbornFile()));
    await button(page, 'Options').click();
    await page.getByLabel('Time limit').fill('3600');
    await button(page, 'Solve').click();
    await expect(page.getByRole('status')).toHaveText('Closing the gap…');
    await page.getByRole('tab', { name: 'Clients' }).click();
    await expect(page.getByRole('gridcell', { name: 'C2', exact: true })).toBeVisible();
    await button(page, 'Stop').click();
    await expect(page.getByText('Stopped early. This is')).toBeVisible();
    await expect(page.getByTestId('verdict')).toHaveText(/^At most/);
    await solveWith(page, 'filter-round', 2);
  });

  test('a faulty file is explained, and a mended one replaces it', async ({ page, scratch }) => {
    await chooseFiles(
      page,
      button(page, /^Open/),
      scratch.write('jobs.csv', 'Job,Duration,Predecessors\nA,-1,B\nB,1,A'),
    );
    await expect(page.getByRole('alert')).toContainText('jobs.csv, cell B2: Duration cannot be negative');
    await expect(page.getByRole('alert')).toContainText('A → B → A');
    await expect(button(page.getByRole('dialog'), 'Import')).toBeDisabled();
    await chooseFiles(
      page,
      button(page, 'Add files'),
      scratch.write('jobs.csv', 'Job,Duration\n<img src=x onerror=alert(1)>,1'),
    );
    await button(page.getByRole('dialog'), 'Import').click();
    await expect(page.locator('.svelte-flow__node')).toContainText('<img src=x onerror=alert(1)>');
  });

  test('the dialog asks for what a file lacks', async ({ page, scratch }) => {
    const files = [
      scratch.write('sites.csv', 'Name,X,Y\nA,0,0'),
      scratch.write('clients.csv', 'Name,X,Y\nB,3,4'),
    ];
    await chooseFiles(page, button(page, /^Import/), files);
    await page.getByLabel('Fixed cost where none is given').fill('100');
    await page.getByRole('dialog').getByLabel('Rate').fill('2');
    await button(page.getByRole('dialog'), 'Import').click();
    await page.keyboard.press('Control+Enter');
    await expect(page.getByTestId('cost')).toHaveText('110');
  });

  test('a tableau imports once the planner says what its figures are', async ({ page, scratch }) => {
    const text = ',North,South,Fixed cost\nLeeds,4,9,100\nDerby,7,2,30\nDemand,10,20';
    await chooseFiles(page, button(page, /^Import/), [scratch.write('plants.csv', text)]);
    await expect(page.getByRole('dialog')).toContainText('say whether the matrix holds');
    await expect(button(page.getByRole('dialog'), 'Import')).toBeDisabled();
    await page.getByLabel('The table holds').selectOption('Distances or unit costs');
    await button(page.getByRole('dialog'), 'Import').click();
    await page.keyboard.press('Control+Enter');
    await expect(page.getByTestId('cost')).toHaveText('140');
  });

  test('a wrong guess is corrected, and an ambiguous city is asked about', async ({ page, scratch }) => {
    const file = scratch.write(
      'towns.csv',
      'City,Country,Miete,Volume,Peak\nSpringfield,US,900,1,50\nBoston,US,700,50,1',
    );
    await chooseFiles(page, button(page, /^Import/), file);
    await expect(page.getByLabel('Role of Volume')).toHaveValue('demand');
    await page.getByLabel('What towns.csv holds').selectOption('places');
    await page.getByLabel('Role of Miete').selectOption('fixed-cost');
    await page.getByLabel('Role of Peak').selectOption('demand');
    await expect(page.getByLabel('Role of Volume')).toHaveValue('ignore');
    const question = page.getByLabel('Which Springfield, US?');
    await question.selectOption({
      label: await question.getByRole('option', { name: /, MA,/ }).textContent(),
    });
    await expect(page.getByRole('dialog').getByLabel(/^Map of 2 sites/)).toBeVisible();
    await expectAccessible(page);
    await button(page.getByRole('dialog'), 'Import').click();
    await solveWith(page, 'auto', 1);
    await page.getByRole('tab', { name: 'Open sites' }).click();
    await expect(page.getByRole('grid', { name: 'Open sites' }).getByRole('row')).toHaveText([
      /Open site/,
      /Springfield\s*2\s*51\s*900/,
    ]);
  });

  test('cells pasted from a spreadsheet import', async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate(() =>
      navigator.clipboard.writeText('Task name\tDuration\r\nCut\t2 days\r\nWeld\t4 hrs\r\n'),
    );
    await page.keyboard.press('ControlOrMeta+V');
    await button(page.getByRole('dialog'), 'Import').click();
    await solveWith(page, 'auto', 1);
    await expect(page.getByTestId('cost')).toHaveText('3');
  });

  test('a template is saved', async ({ page }) => {
    const download = page.waitForEvent('download');
    await button(page, 'Template for jobs').click();
    expect((await download).suggestedFilename()).toBe('Jobs.xlsx');
  });

  test('100,000 rows import, and the page holds only those in view', async ({ page, scratch }) => {
    // Its speed is for the benchmark to judge.
    test.slow();
    page.setDefaultTimeout(90_000);
    const rows = Array.from({ length: 100_000 }, (_, k) => `P${k},${k % 317},${Math.floor(k / 317)},1000,1`);
    await importPaths(page, scratch.write('many.csv', `Name,X,Y,Fixed cost,Demand\n${rows.join('\n')}`));
    const grid = page.getByRole('grid', { name: 'Sites' });
    await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await expect(grid.getByRole('gridcell', { name: 'P99999' })).toBeVisible();
    expect(await grid.getByRole('row').count()).toBeLessThan(30);
  });

  test('a plan is exported, and leaving its study asks first', async ({ page }) => {
    await button(page, /^Plant restart/).click();
    await solveWith(page, 'auto', 1);
    await button(page, 'Export').click();
    const download = page.waitForEvent('download');
    await button(page, 'CSV table').click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('1,Safety walk-round,0,2,');
    await button(page, 'Start screen').click();
    await button(page, 'Cancel').click();
    await expect(page.getByTestId('cost')).toBeVisible();
  });

  for (const colorScheme of ['light', 'dark']) {
    test(`no serious accessibility findings in the ${colorScheme} theme`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      for (const sample of [/^European warehouses/, /^Plant restart/]) {
        await page.reload();
        await expectAccessible(page);
        await button(page, sample).click();
        await solveWith(page, 'auto', 1);
        await expectAccessible(page);
      }
    });
  }
});

test('a file named at launch opens, and a host that ends is reported', async ({ page, lostHosts }) => {
  const server = await startServer(['--browser', '--no-open', ...casePaths('facility/plane-40x120')]);
  try {
    await page.goto(server.url);
    await expect(page.getByRole('heading', { name: 'plane-40x120' })).toBeVisible();
    await solveWith(page, 'auto', 1);
  } finally {
    lostHosts.push(server.url);
    await server.stop();
  }
  const lost = 'The connection to Planbound was lost';
  await button(page, 'Solve').click();
  const result = page.getByRole('complementary', { name: 'Result' });
  await expect(result.getByRole('alert')).toContainText(lost);
  await type(page, cell(page, 'Sites', 0, 0), 'Renamed');
  await expect(page.getByRole('alert').filter({ hasText: 'No spare copy' })).toContainText(lost);
});
