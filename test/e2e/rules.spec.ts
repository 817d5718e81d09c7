import { expect } from '@playwright/test';
import { casePaths } from '../support/paths.ts';
import {
  button,
  cell,
  chooseFiles,
  expectAccessible,
  expectCost,
  idle,
  pixelsOf,
  rowsOf,
  solveWith,
  tab,
  test,
  type,
  whatIf,
} from './fixtures.ts';

async function set(page, label, value) {
  await page.getByLabel(label).fill(String(value));
  await page.keyboard.press('Enter');
}

test.beforeEach(({ server }) => server);

test('each rule, from the import to the map', async ({ page }) => {
  await chooseFiles(page, button(page, /^Import/), casePaths('facility/rules-15x50'));
  await page.getByRole('dialog').getByLabel('Capacities').selectOption('split');
  await expect(page.getByRole('dialog')).toContainText('clients split as needed');
  await button(page.getByRole('dialog'), 'Import').click();
  await solveWith(page, 'auto', 1);
  await expectCost(page, 7545772.49);
  await tab(page, 'Open sites');
  await expect(page.getByRole('columnheader', { name: 'Utilisation (%)' })).toBeVisible();
  await expectAccessible(page);
  await button(page, /^Algorithm:/).click();
  await expect(page.locator('[data-algorithm="chudak-shmoys"]')).toContainText('cannot honour the rules');
  await page.keyboard.press('Escape');

  await page.getByLabel('Capacities').selectOption('ignore');
  await expectCost(page, 5597479.88);
  await whatIf(page, 'Four');
  await page.getByLabel('Number of open sites').selectOption('exactly');
  await set(page, 'How many sites', 4);
  await expectCost(page, 6081258.11);
  await expect(page.getByText('Open exactly 4 sites')).toBeVisible();
  await page.getByLabel('Number of open sites').selectOption('any');
  await set(page, 'Greatest distance', 3300);
  await expectCost(page, 7498446.72);

  const map = page.getByLabel(/^Map of/);
  expect(await pixelsOf(map, 'bad')).toBe(0);
  await set(page, 'Greatest distance', 1500);
  await expect(page.getByRole('alert')).toContainText(
    /No plan exists: \d+ clients have no site within 1,500/,
  );
  await expect(page.getByTestId('cost')).toHaveCount(0);
  await expect.poll(() => pixelsOf(map, 'bad')).toBeGreaterThan(50);
  await button(page, /^Undo/).click();
  await expectCost(page, 7498446.72);
  await expect.poll(() => pixelsOf(map, 'bad')).toBe(0);
});

test('the cost against the number of sites', async ({ page }) => {
  await chooseFiles(page, button(page, /^Import/), casePaths('facility/rules-15x50'));
  await page.getByRole('dialog').getByLabel('Capacities').selectOption('ignore');
  await expect(page.getByRole('dialog')).toContainText('the capacities are ignored');
  await button(page.getByRole('dialog'), 'Import').click();
  await tab(page, 'Number of sites');
  await page.getByLabel('To', { exact: true }).fill('4');
  await button(page, 'Sweep').click();
  await expect(page.getByRole('table', { name: 'Number of sites' }).locator('tbody tr')).toHaveCount(4);
  await idle(page);
  await expect(page.getByTestId('cheapest')).toContainText('at 5,597,479.88. The bounds prove');
  await expectAccessible(page);
  const chart = page.getByRole('img', { name: /^Cost against number of sites/ });
  await chart.click({ position: { x: (await chart.boundingBox()).width - 60, y: 200 } });
  await expect(page.getByTestId('point')).toContainText('4 sites: 6,081,258.11');
  await expect(page.getByLabel(/with 4 open sites/)).toBeVisible();
});

test("the planner's own plan keeps to capacities, or says that it cannot", async ({ page, scratch }) => {
  const files = [
    scratch.write('sites.csv', 'Name,X,Y,Fixed cost\nWest,0,0,1\nEast,10,0,1'),
    scratch.write('clients.csv', 'Name,X,Y,Demand\nA,1,0,5\nB,2,0,5'),
  ];
  await chooseFiles(page, button(page, /^Import/), files);
  await button(page.getByRole('dialog'), 'Import').click();
  await type(page, cell(page, 'Sites', 0, 4), '5');
  await expectCost(page, 47);
  await button(page, 'My plan').click();
  await expect(page.getByTestId('own-cost')).toHaveText('47');
  await expect(page.getByTestId('own-verdict')).toContainText('Proven');
  await cell(page, 'Sites', 1, 0).click();
  await button(page, 'Close in my plan').click();
  await expect(page.getByRole('alert')).toContainText('capacity is 5 short of demand');
  await expect(page.getByTestId('own-verdict')).toContainText('It breaks a rule');
});

test('clients without sites are offered candidates', async ({ page, scratch }) => {
  const towns = scratch.write('clients.csv', 'Name,Latitude,Longitude\nA,48.9,2.4\nB,45.7,4.9\nC,43.3,5.4');
  await chooseFiles(page, button(page, /^Import/), towns);
  await page.getByLabel('Number of open sites').selectOption('exactly');
  await expect(page.getByRole('dialog')).toContainText('3 sites, 3 clients');
  await button(page.getByRole('dialog'), 'Import').click();
  await cell(page, 'Sites', 0, 0).click();
  await cell(page, 'Sites', 2, 0).click({ modifiers: ['Shift'] });
  await button(page.getByRole('region', { name: 'Selection' }), 'Delete').click();
  await expect(rowsOf(page, 'Sites')).toHaveCount(0);
  await button(page, 'At the largest cities').click();
  await expect(cell(page, 'Sites', 0, 0)).toHaveText('Paris');
  await expect(page.getByLabel(/with 3 open sites/)).toBeVisible();
});
