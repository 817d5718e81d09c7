/** Takes pictures of the main views, in both themes: `npm run screenshots -- <folder> [width] [height] [themes]`. */
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from '../app/setup/chromium.ts';
import { button, chooseFiles, idle, scale, solveWith, tab, whatIf } from './e2e/fixtures.ts';
import { startServer } from './support/command.ts';
import { casePaths, ROOT } from './support/paths.ts';

const [folder = 'test-results', width = '1280', height = '720', themes = 'light,dark'] =
  process.argv.slice(2);
const server = await startServer();
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  for (const colorScheme of themes.split(',')) {
    const page = await browser.newPage({
      colorScheme,
      viewport: { width: Number(width), height: Number(height) },
    });
    page.on('dialog', (dialog) => dialog.accept());
    const shoot = async (name) => {
      await page.mouse.move(0, 0);
      await page.waitForTimeout(700);
      await page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`) });
    };
    const solveAll = async (...algorithms) => {
      for (const [k, algorithm] of algorithms.entries()) await solveWith(page, algorithm, k + 1);
    };
    await page.goto(server.url);
    await shoot('start');
    await button(page, 'About').click();
    await shoot('about');
    await page.keyboard.press('Escape');
    await button(page, /^European warehouses/).click();
    await shoot('unsolved');
    await solveAll('filter-round', 'chudak-shmoys-random', 'auto');
    await shoot('map');
    await button(page, /^Algorithm:/).click();
    await shoot('picker');
    await button(page, 'Options').click();
    await shoot('options');
    await page.keyboard.press('Escape');
    await page.getByRole('gridcell', { name: 'Paris' }).click();
    await button(page, 'My plan').click();
    await button(page, 'Close in my plan').click();
    await shoot('my-plan');
    await button(page, 'My plan').click();

    const compare = async (name, value) => {
      await whatIf(page, 'Growth');
      await scale(page, value, 40);
      await button(page, 'Solve all').click();
      await idle(page);
      await shoot(`${name}-scenario`);
      for (const [view, start] of [
        ['Compare scenarios'],
        ['Compare algorithms', 'Run all that apply'],
        ['Sensitivity', 'Sweep'],
      ]) {
        await tab(page, view);
        if (view === 'Compare algorithms') await page.getByLabel('Seeds for').fill('8');
        if (start) await button(page, start).click();
        await idle(page);
        const stem = `${name}-${view.split(' ').at(-1).toLowerCase()}`;
        await shoot(stem);
        await page.locator('.analysis').evaluate((element) => (element.scrollTop = element.scrollHeight));
        await shoot(`${stem}-end`);
      }
      await button(page, 'Export').click();
      await shoot('export');
      const download = page.waitForEvent('download');
      await button(page, 'Report').click();
      await (await download).saveAs(join(folder, `${name}-report.html`));
    };
    await whatIf(page, 'No Paris');
    await button(page, 'What would forcing it cost?').click();
    await page.getByTestId('forcing').waitFor();
    await shoot('forcing');
    await button(page, 'Force closed').click();
    await page.getByLabel(/^Map of/).press('Escape');
    await compare('map', 'Demand');
    await button(page, 'Save').click();
    await page.getByRole('dialog').getByLabel('Name').fill(`Warehouses ${colorScheme}`);
    await shoot('save');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: `Warehouses ${colorScheme}` }).waitFor();

    for (const [sample, algorithm] of [
      [/^Junction/, 'filter-round'],
      [/^Dies/, 'time-indexed-best'],
    ]) {
      await page.reload();
      await button(page, sample).click();
      await solveAll('auto', algorithm);
      await page.getByRole('tab', { name: 'How it was found' }).click();
      await shoot(`how-${algorithm}`);
    }

    await page.reload();
    await shoot('start-again');
    await button(page, /^World map/).click();
    await shoot('blank-map');
    await button(page, 'Add client').click();
    await page.getByLabel(/^Map of/).click({ position: { x: 400, y: 200 } });
    await shoot('candidates');

    await page.reload();
    await button(page, /^Plant restart/).click();
    await solveAll('auto', 'sidney', 'completion-lp');
    await page.getByRole('grid', { name: 'Gantt chart' }).getByText('Restore control network').click();
    await shoot('gantt');
    await page.getByRole('tab', { name: 'Network' }).click();
    await shoot('network');
    await page.locator('.svelte-flow__node', { hasText: 'Start chillers' }).dblclick();
    await shoot('job-form');
    await page.keyboard.press('Escape');
    await compare('jobs', 'Duration');

    await page.reload();
    await chooseFiles(page, button(page, /^Import/), casePaths('facility/rules-15x50'));
    await shoot('import');
    await page.getByLabel('Capacities').selectOption('split');
    await page.getByText('clients split as needed').waitFor();
    await button(page.getByRole('dialog'), 'Import').click();
    await solveAll('auto');
    await tab(page, 'Open sites');
    await shoot('capacities');
    await tab(page, 'Cost by site');
    await shoot('utilisation');

    await page.reload();
    await button(page, /^European warehouses/).click();
    await page.getByLabel('Number of open sites').selectOption('between');
    for (const [distance, name] of [
      [100, 'infeasible'],
      [900, 'distance'],
    ]) {
      await page.getByLabel('Greatest distance').fill(String(distance));
      await page.keyboard.press('Enter');
      await page.waitForTimeout(1500);
      await shoot(name);
    }
    await tab(page, 'Number of sites');
    await button(page, 'Sweep').click();
    await idle(page);
    await shoot('number-of-sites');

    await page.reload();
    await chooseFiles(
      page,
      button(page, /^Import/),
      join(ROOT, 'resources', 'samples', 'European warehouses.xlsx'),
    );
    await page
      .getByRole('dialog')
      .getByLabel(/^Map of/)
      .waitFor();
    await shoot('import-map');

    await page.reload();
    await chooseFiles(page, button(page, /^Import/), casePaths('schedule/project-export'));
    await page.getByLabel('Role of Duration').waitFor();
    await shoot('import-tasks');
  }
} finally {
  await browser.close();
  await server.stop();
}
