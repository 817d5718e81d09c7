import { expect } from '@playwright/test';
import { stubbornFile } from '../support/command.ts';
import {
  button,
  cell,
  expectCost,
  numberIn,
  rowsOf,
  tab,
  type,
  chooseFiles,
  drag,
  expectAccessible,
  middleOf,
  pixelsOf,
  solveWith,
  test,
  whatIf,
} from './fixtures.ts';

test.beforeEach(({ server }) => expect(server.url).toContain('127.0.0.1'));

async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

test('a map is drawn from nothing, solved, edited and undone', async ({ page }) => {
  await button(page, /^Grid/).click();
  const [west, east, shop] = [
    { x: 385, y: 300 },
    { x: 885, y: 300 },
    { x: 435, y: 300 },
  ];
  for (const { x, y } of [west, east]) await page.mouse.click(x, y);
  await button(page, 'Add client').click();
  await page.mouse.click(shop.x, shop.y);
  const xOf = async (table, row) => (await tab(page, table), numberIn(cell(page, table, row, 1)));
  const [westX, eastX, shopX] = [await xOf('Sites', 0), await xOf('Sites', 1), await xOf('Clients', 0)];
  await expectCost(page, 50 + shopX - westX);

  await button(page, 'Select').click();
  await drag(page, shop, { x: 865, y: 300 });
  const movedX = await xOf('Clients', 0);
  expect((movedX - westX) / (eastX - westX)).toBeCloseTo(0.96, 2);
  await expectCost(page, 50 + eastX - movedX);

  await page.mouse.click(east.x, east.y, { button: 'right' });
  await page.locator('.menu:popover-open').getByText('Force closed').click();
  await expectCost(page, 50 + movedX - westX);
  await page.mouse.move(west.x, west.y);
  await expect(page.getByRole('tooltip')).toContainText(
    /Site 1: open site.*Demand served\s*1.*Furthest client/s,
  );

  await button(page, 'Box').click();
  await drag(page, { x: 785, y: 200 }, { x: 930, y: 400 });
  await expect(page.getByRole('heading', { name: '1 site and 1 client' })).toBeVisible();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('heading', { name: 'Out of date' })).toBeVisible();
  await button(page, 'Export').click();
  await expect(button(page, 'Excel workbook')).toBeDisabled();
  await button(page, 'Cancel').click();

  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+Z');
  await expectCost(page, 50 + shopX - westX);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expectCost(page, 50 + eastX - movedX);
  await expectAccessible(page);
});

test('the search finds a city, and a site added there has its coordinates', async ({ page }) => {
  await button(page, /^World map/).click();
  await page.getByLabel('Find on the map').fill('lodz');
  await page.getByRole('option', { name: /Łódź/ }).click();
  await page.getByLabel(/^Map of/).press('Enter');
  expect(
    [await numberIn(cell(page, 'Sites', 0, 1)), await numberIn(cell(page, 'Sites', 0, 2))].map(Math.round),
  ).toEqual([52, 19]);
  await expect(page.getByText(/^\d+ km$/)).toBeVisible();
});

test('a job network is drawn from nothing, solved, edited and undone; a loop is refused and shown', async ({
  page,
}) => {
  await button(page, /^Job network/).click();
  const names = ['Cut', '<img src=x onerror=alert(1)>', 'Paint'];
  for (const [k, name] of names.entries()) {
    await page.mouse.dblclick(300 + 250 * k, 300);
    await expect(page.getByRole('form').getByLabel('Job')).toBeFocused();
    await page.keyboard.type(name);
    await page.keyboard.press('Tab');
    await page.keyboard.type(`${3 - k}\n`);
  }
  await expectCost(page, 1 + 3 + 6);
  const job = (k) => page.locator('.svelte-flow__node', { hasText: names[k] });
  const link = async (from, to) =>
    drag(page, await middleOf(job(from).locator('.source')), await middleOf(job(to)));
  await link(0, 1);
  await link(1, 2);
  await expectCost(page, 3 + 5 + 6);

  await link(2, 0);
  await expect(page.getByRole('alert')).toHaveText(
    `That link would close a loop: ${[...names, 'Cut'].join(' → ')}.`,
  );
  await expect(page.locator('.looped')).toHaveCount(3);
  await expect(page.locator('.svelte-flow__edge')).toHaveCount(2);

  await job(0).dblclick();
  await page.getByRole('form').getByLabel('Duration').fill('-1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('form')).toContainText('Duration cannot be negative');
  await page.getByRole('form').getByLabel('Duration').fill('10');
  await page.keyboard.press('Enter');
  await expectCost(page, 10 + 12 + 13);

  const between = { x: ((await middleOf(job(0))).x + (await middleOf(job(1))).x) / 2, y: 300 };
  await page.mouse.click(between.x, between.y);
  await page.keyboard.press('Delete');
  await expectCost(page, 2 + 3 + 13);
  const before = await middleOf(job(2));
  await drag(page, before, { x: before.x, y: before.y + 100 });
  await expect(button(page, 'Undo')).toHaveAttribute('title', 'Undo move');
  await job(1).click();
  await page.keyboard.press('Delete');
  await expectCost(page, 1 + 11);
  await button(page, 'Lay out').click();

  for (let step = 0; step < 5; step++) await button(page, 'Undo').click();
  await expectCost(page, 3 + 5 + 6);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  await expectAccessible(page);
});

test('the grid pastes, flags, sorts, filters and copies', async ({ page }) => {
  await button(page, /^Job network/).click();
  await page.getByRole('grid', { name: 'Jobs' }).click();
  await paste(page, 'Weld\t4\t1\t0\t\r\n=Cut\t1\t1\t0\tWeld\r\nPack\tsoon\t1\t0\tWedl\r\n');
  await expect(rowsOf(page, 'Jobs')).toHaveCount(3);
  await expect(page.locator('[aria-invalid=true]')).toHaveText(['soon', 'Wedl']);
  await expect(page.getByRole('alert')).toContainText('Duration must be a number');
  await type(page, cell(page, 'Jobs', 2, 1), '2');
  await expect(page.locator('[aria-invalid=true]')).toHaveText(['Wedl']);
  await page.keyboard.press('Escape');
  await expectCost(page, 2 + 6 + 7);
  await type(page, cell(page, 'Jobs', 0, 4), '=Cut');
  await expect(page.getByRole('alert')).toContainText('Weld → =Cut → Weld');
  await page.keyboard.press('Escape');

  await button(page.getByRole('grid', { name: 'Jobs' }), 'Duration').click();
  await expect(rowsOf(page, 'Jobs')).toHaveText([/=Cut/, /Pack/, /Weld/]);
  await drag(page, await middleOf(cell(page, 'Jobs', 0, 0)), await middleOf(cell(page, 'Jobs', 1, 1)));
  await expect(page.locator('.job.chosen')).toHaveCount(2);
  await page.keyboard.press('ControlOrMeta+C');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^'=Cut\t1\r?\nPack\t2$/);
  await page.getByLabel('Filter Jobs').fill('pack');
  await type(page, cell(page, 'Jobs', 0, 2), '0');
  await expectCost(page, 4 + 5);

  for (let step = 0; step < 3; step++) await button(page, 'Undo').click();
  await expect(page.locator('.svelte-flow__node')).toHaveCount(0);
});

test('my plan shows at once what is left on the table', async ({ page }) => {
  await button(page, /^European warehouses/).click();
  await solveWith(page, 'auto', 1);
  const best = await numberIn(page.getByTestId('cost'));
  await button(page, 'My plan').click();
  await expect(page.getByTestId('own-verdict')).toHaveText('Proven to be the best possible plan');
  await page.getByLabel('Find on the map').fill('Paris');
  await page.keyboard.press('Enter');
  await page.getByLabel(/^Map of/).click();
  await expect(page.getByTestId('own-verdict')).toContainText('The best run saves');
  const saving = Number(
    /saves ([\d,.]+)/.exec(await page.getByTestId('own-verdict').innerText())[1].replaceAll(',', ''),
  );
  expect((await numberIn(page.getByTestId('own-cost'))) - saving).toBeCloseTo(best, 1);
  await expectAccessible(page);
  await button(page, 'Close all').click();
  await expect(page.getByText('No site is open')).toBeVisible();
});

test('jobs are dragged into an order of my own', async ({ page, scratch }) => {
  await chooseFiles(
    page,
    button(page, /^Open/),
    scratch.write('jobs.csv', 'Job,Duration,Predecessors\nA,1,\nB,2,\nC,4,\nD,8,C'),
  );
  await solveWith(page, 'auto', 1);
  await button(page, 'My plan').click();
  const rows = rowsOf(page, 'Gantt chart');
  await drag(page, await middleOf(rows.nth(3)), await middleOf(rows.nth(0)));
  await expect(rows).toHaveText([/C/, /D/, /A/, /B/]);
  await expect(page.getByTestId('own-cost')).toHaveText('44');
  await expect(page.getByTestId('own-verdict')).toHaveText('The best run saves 18 (41%)');
  await page.keyboard.press('Alt+ArrowDown');
  await expect(page.getByTestId('own-cost')).toHaveText('37');
});

test('a result never attaches to inputs that changed while it was solved', async ({ page, scratch }) => {
  await chooseFiles(page, button(page, /^Open/), scratch.write('large.txt', stubbornFile(520)));
  await button(page, 'Options').click();
  await page.getByLabel('Time limit').fill('3600');
  await button(page, 'Solve').click();
  await expect(page.getByTestId('verdict')).toBeVisible();
  await type(page, cell(page, 'Sites', 0, 1), '1');
  await button(page, 'Stop').click();
  await expect(page.getByRole('heading', { name: 'Out of date' })).toBeVisible();
  await expect(page.getByTestId('verdict')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(page.getByRole('heading', { name: 'Run 1:' })).toBeVisible();
});

test('solving by itself takes away neither a refused edit nor a refused Solve', async ({ page, scratch }) => {
  await page.clock.install();
  await chooseFiles(page, button(page, /^Open/), scratch.write('jobs.csv', 'Job,Duration\nA,1\nB,2\n'));
  await whatIf(page, 'Linked');
  await type(page, cell(page, 'Jobs', 0, 4), 'B');
  await expectCost(page, 2 + 3);
  await button(page, 'Options').click();
  await page.getByLabel('Time limit').fill('0');
  await page.keyboard.press('Escape');

  // The solve that follows an edit now waits until both have been refused.
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByRole('navigation').getByTitle('Base', { exact: true }).click();
  await type(page, cell(page, 'Jobs', 1, 1), '5');
  await button(page, 'Solve').click();
  await type(page, cell(page, 'Jobs', 1, 4), 'A');
  await page.clock.resume();
  await expectCost(page, 1 + 6);
  await expect(page.getByRole('dialog')).toContainText('because of the scenario "Linked"');
  await button(page, 'Close').click();
  await expect(page.getByRole('alert')).toContainText('The time limit must be above 0');
});

test('how it was found shows the relaxation beside the plan', async ({ page }) => {
  await button(page, /^Junction depots/).click();
  await solveWith(page, 'filter-round', 1);
  await tab(page, 'How it was found');
  await expect(page.getByRole('tabpanel').getByRole('listitem').first()).toContainText(
    /wholly and \d+ in part/,
  );
  expect(await pixelsOf(page.getByLabel(/^The relaxation of/), 'text')).toBeGreaterThan(300);
  await expect(page.getByLabel(/^The rounded plan of/)).toBeVisible();
  await expectAccessible(page);

  await page.reload();
  await button(page, /^Dies and orders/).click();
  await solveWith(page, 'time-indexed-half', 1);
  await tab(page, 'How it was found');
  await expect(page.getByText('a share α = 0.5 of each')).toBeVisible();
  await expect(rowsOf(page, 'Gantt chart').first().locator('.point')).toHaveCount(1);
  await button(page, /^Algorithm:/).click();
  await expect(page.locator('[data-algorithm=srpt-order]')).toContainText('It does not take predecessors');
  await expectAccessible(page);
});
