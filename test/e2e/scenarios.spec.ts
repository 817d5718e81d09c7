import * as XLSX from '@e965/xlsx';
import { expect } from '@playwright/test';
import { planbound, startServer, stubbornFile } from '../support/command.ts';
import { casePaths } from '../support/paths.ts';
import {
  button,
  cell,
  chooseFiles,
  download,
  drag,
  expectAccessible,
  expectCost,
  idle,
  middleOf,
  numberIn,
  pickAlgorithm,
  pixelsOf,
  scale,
  solveWith,
  tab,
  test,
  type,
  whatIf,
} from './fixtures.ts';

const rail = (page) => page.getByRole('navigation', { name: 'Scenarios' });
const scenario = (page, name) => rail(page).getByTitle(name, { exact: true });
const tableRows = (page, name) => page.getByRole('table', { name }).locator('tbody tr');
const SHEETS = casePaths('facility/plane-40x120');
const costWith = (...flags) => JSON.parse(planbound('solve', ...SHEETS, '--json', ...flags).stdout).cost;

async function exported(page, choice) {
  await button(page, 'Export').click();
  return download(page, button(page, choice));
}

test('import, two scenarios, solve all, compare, report, restart: everything is as it was', async ({
  page,
  scratch,
  browser,
  lostHosts,
}) => {
  const launch = () => startServer(undefined, { env: { PLANBOUND_HOME: scratch.folder } });
  const odd = '=<img src=x onerror=alert(1)>';
  let server = await launch();
  try {
    await page.goto(server.url);
    await chooseFiles(page, button(page, /^Import/), SHEETS);
    await button(page.getByRole('dialog'), 'Import').click();
    await whatIf(page, odd);
    await scale(page, 'Demand', 100);
    await whatIf(page, 'Cheap fuel');
    await scale(page, 'Transport rate', -50);
    await button(page, 'Solve all').click();
    await idle(page);

    await tab(page, 'Compare scenarios');
    const [base, doubled, halved] = [costWith(), costWith('--rate', '2'), costWith('--rate', '0.5')];
    const costs = await tableRows(page, 'Scenarios').locator('td:nth-child(2)').all();
    for (const [k, cost] of [base, doubled, halved].entries())
      expect(await numberIn(costs[k])).toBeCloseTo(cost, 1);
    const verdict = await page.getByTestId('comparison').innerText();
    const [, saving] = /^Cheap fuel is cheaper than any plan for Base, by at least ([\d,.]+)\.$/.exec(
      verdict,
    );
    expect(Number(saving.replaceAll(',', ''))).toBeCloseTo(base - halved, 1);
    await expect(page.getByText('Only in Cheap fuel: Transport rate −50%')).toBeVisible();
    await expect(page.getByTestId('moves')).toContainText('Cheap fuel closes');
    const [left, right] = await page.locator('.pair canvas').all();
    expect(await pixelsOf(left, 'data-1')).toBeGreaterThan(20);
    const before = await right.evaluate((canvas) => canvas.toDataURL());
    await drag(page, await middleOf(left), { x: 300, y: 400 });
    await expect.poll(() => right.evaluate((canvas) => canvas.toDataURL())).not.toBe(before);
    await expectAccessible(page);

    const html = (await exported(page, 'Report')).toString();
    const report = await browser.newPage({ offline: true });
    await report.setContent(html);
    await expect(report.getByText(`by at least ${saving}.`)).toBeVisible();
    await expect(report.getByRole('heading', { level: 2 })).toHaveText(['Base', odd, 'Cheap fuel']);
    expect(
      await report.locator('img').evaluateAll((all) => all.map((image) => image.naturalWidth > 800)),
    ).toEqual(Array(5).fill(true));
    await report.close();
    const { Sheets } = XLSX.read(await exported(page, 'Comparison workbook'));
    expect(Sheets.Scenarios.A3).toMatchObject({ t: 's', v: odd });
    expect(Sheets.Scenarios.B4.v).toBeCloseTo(halved, 6);
    for (const title of ['Cheap fuel', 'Cost by part'])
      expect((await download(page, button(page, `Save as PNG: ${title}`))).toString('latin1', 1, 4)).toBe(
        'PNG',
      );

    await tab(page, 'Sensitivity');
    await page.getByLabel('Steps').fill('3');
    await button(page, 'Sweep').click();
    await idle(page);
    const everything = async () => {
      const texts = [await rail(page).innerText()];
      for (const view of ['Compare scenarios', 'Compare algorithms', 'Sensitivity', 'Map']) {
        await tab(page, view);
        texts.push(await page.getByRole('tabpanel').first().innerText());
      }
      return [...texts, await page.getByRole('complementary').innerText()];
    };
    const was = await everything();
    await expect(page).toHaveTitle(/^• /);
    await page.keyboard.press('ControlOrMeta+S');
    await button(page.getByRole('dialog'), 'Save').click();
    await expect(page).toHaveTitle('plane-40x120 – Planbound');

    lostHosts.push(server.url);
    await server.stop();
    server = await launch();
    await page.goto(server.url);
    await expect(button(page, 'plane-40x120.planbound')).toBeVisible();
    await expect(button(page, 'Recover')).toHaveCount(0);
    await button(page, 'plane-40x120.planbound').click();
    expect(await everything()).toEqual(was);
    await expect(page).toHaveTitle('plane-40x120 – Planbound');
  } finally {
    await page.close();
    await server.stop();
  }
});

test.describe(() => {
  test.beforeEach(({ server }) => expect(server.url).toContain('127.0.0.1'));

  test('a scenario lists its changes, follows the base, and can be reverted, copied and deleted', async ({
    page,
    scratch,
  }) => {
    await chooseFiles(
      page,
      button(page, /^Open/),
      scratch.write('jobs.csv', 'Job,Duration\nA,1\nB,2\nC,4\n'),
    );
    await whatIf(page, 'Slow');
    await type(page, cell(page, 'Jobs', 0, 1), '3');
    await expectCost(page, 2 + 5 + 9);
    await cell(page, 'Jobs', 2, 0).click();
    await scale(page, 'Duration', 50);
    const changes = page.getByRole('list', { name: 'Changes' }).getByRole('listitem');
    await expect(changes).toHaveText(['Duration of A set to 3 (from 1)', 'Duration +50% for C']);
    await expectCost(page, 2 + 5 + 11);

    await scenario(page, 'Base').click();
    await expectCost(page, 1 + 3 + 7);
    await type(page, cell(page, 'Jobs', 2, 1), '10');
    await expect(scenario(page, 'Slow')).toContainText('Out of date');
    await scenario(page, 'Slow').click();
    await expectCost(page, 2 + 5 + 20);
    await button(page, 'Duplicate the scenario').click();
    await button(page, /^Revert: Duration of A/).click();
    await expectCost(page, 1 + 3 + 18);
    await button(page, 'Delete the scenario').click();
    await expect(scenario(page, 'Slow (2)')).toHaveCount(0);
    for (let step = 0; step < 2; step++) await button(page, 'Undo').click();
    await expect(changes).toHaveCount(2);

    await type(page, cell(page, 'Jobs', 0, 4), 'B');
    await scenario(page, 'Base').click();
    await type(page, cell(page, 'Jobs', 1, 4), 'A');
    await expect(page.getByRole('alert')).toContainText('because of the scenario "Slow (2)"');
    await button(page, 'Close').click();
    await tab(page, 'Compare scenarios');
    await button(page, 'Solve all').click();
    await expect(page.getByRole('grid', { name: 'Both schedules' }).locator('[data-row]')).toHaveText([
      /B\s+1 sooner/,
      /A\s+4 later/,
      /C\s+7 later/,
    ]);
    await expectAccessible(page);
  });

  test('all algorithms run at one click, as the command line runs them', async ({ page }) => {
    const sheets = casePaths('facility/cover-20x60');
    await chooseFiles(page, button(page, /^Import/), sheets);
    await button(page.getByRole('dialog'), 'Import').click();
    await tab(page, 'Compare algorithms');
    await page.getByLabel('Seeds for').fill('3');
    await button(page, 'Run all that apply').click();
    await idle(page);
    const { results } = JSON.parse(planbound('compare', ...sheets, '--json').stdout);
    const costs = await tableRows(page, 'Algorithms').locator('td:nth-child(2)').allInnerTexts();
    expect(costs).toEqual(results.map(({ cost }) => cost.toFixed(2)));
    await expect(tableRows(page, 'Algorithms').locator('td:nth-child(7)', { hasText: '3' })).toHaveCount(4);
    await expect(
      page.getByRole('img', { name: /^Cost against the bounds.*facility-lp: 87\.08/ }),
    ).toBeVisible();
    await button(page, 'Greedy').click();
    await expect(page.getByRole('img', { name: /^Plan and bound over time: Greedy/ })).toBeVisible();
    await expectAccessible(page);
  });

  test('too close to call, until it is solved further', async ({ page }) => {
    await button(page, /^Junction/).click();
    await whatIf(page, 'Dearer');
    await scale(page, 'Fixed cost', 1);
    await tab(page, 'Compare scenarios');
    await pickAlgorithm(page, 'filter-round');
    await button(page, 'Solve all').click();
    await expect(page.getByTestId('comparison')).toHaveText(/^Too close to call at these gaps/);
    await idle(page);
    await button(page, 'Solve further').click();
    await expect(page.getByTestId('comparison')).toHaveText(/^Base is cheaper than any plan for Dearer/);
  });

  test('a sweep and the price of forcing a site', async ({ page, scratch }) => {
    await chooseFiles(
      page,
      button(page, /^Open/),
      scratch.write('two.csv', 'Name,X,Y,Fixed cost,Demand\nHub,0,0,1,50\nEdge,10,0,12,1\n'),
    );
    await solveWith(page, 'auto', 1);
    await cell(page, 'Sites', 1, 0).click();
    await button(page, 'What would forcing it cost?').click();
    await expect(page.getByTestId('forcing').locator('p')).toHaveText([
      'Forcing it open costs 2 more.',
      'Forcing it closed costs nothing.',
    ]);

    await tab(page, 'Sensitivity');
    await page.getByLabel('Steps').fill('3');
    await button(page, 'Sweep').click();
    await expect(tableRows(page, 'Sensitivity').locator('td:nth-child(2)')).toHaveText(['6', '11', '13']);
    await expect(page.getByTestId('staying')).toHaveText('Open in all of these plans: Hub.');
    await expectAccessible(page);
    const chart = page.getByRole('img', { name: /^Cost against demand/ });
    await chart.click({ position: { x: (await chart.boundingBox()).width - 30, y: 150 } });
    await expect(page.getByTestId('point')).toContainText('Demand +50%: 13.');
    await button(page, 'Keep as a scenario').click();
    await expect(scenario(page, 'Demand +50%')).toContainText('13');
    await scenario(page, 'Base').click();
    await scale(page, 'Fixed cost', 5);
    await expect(page.getByRole('alert')).toContainText('Out of date');
  });

  test('a result goes to the scenario that it was started for, and Stop ends the whole queue', async ({
    page,
    scratch,
  }) => {
    await chooseFiles(page, button(page, /^Open/), scratch.write('stubborn.txt', stubbornFile(520)));
    await button(page, 'Options').click();
    await page.getByLabel('Time limit').fill('3600');
    await button(page, 'Solve').click();
    await expect(page.getByTestId('cost')).toBeVisible();
    await whatIf(page, 'Dearer');
    await scale(page, 'Fixed cost', 50);
    await button(page, 'Stop').click();
    await expect(scenario(page, 'Base')).toContainText('≤');
    await expect(scenario(page, 'Dearer')).toContainText('Not solved');
    await expect(page.getByTestId('cost')).toHaveCount(0);
    await tab(page, 'Compare algorithms');
    await button(page, 'Run all that apply').click();
    await button(page, 'Stop').click();
    await idle(page);
  });
});
