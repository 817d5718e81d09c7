import { expect } from '@playwright/test';
import { button, cell, chooseFiles, download, drag, middleOf, pixelsOf, test } from './fixtures.ts';

test('a large network is one picture from afar, and is edited from near', async ({
  page,
  server,
  scratch,
}) => {
  await page.goto(server.url);
  const rows = Array.from({ length: 400 }, (_, k) => `J${k},1,${k >= 20 ? `J${k - 20}` : ''}`);
  await chooseFiles(
    page,
    button(page, /^Open/),
    scratch.write('jobs.csv', `Job,Duration,Predecessors\n${rows.join('\n')}`),
  );
  const network = page.getByRole('group', { name: 'Job network' });
  await expect(page.getByText('Double-click to zoom in')).toBeVisible();
  await expect(network.locator('.svelte-flow__node')).toHaveCount(0);
  await cell(page, 'Jobs', 2, 0).click();
  await expect.poll(() => pixelsOf(network.locator('canvas'), 'accent-soft')).toBeGreaterThan(100);
  await network.press('Enter');
  await expect(network.getByLabel('Duration')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(network.getByText('J2', { exact: true })).toBeInViewport();
  const job = (name) => network.locator('.svelte-flow__node', { has: page.getByText(name, { exact: true }) });
  await drag(page, await middleOf(job('J2').locator('.source')), await middleOf(job('J3')));
  await expect(cell(page, 'Jobs', 3, 4)).toHaveText('J2');

  // Twenty columns of jobs, though only a few are in view.
  const picture = await download(page, button(page, 'Save as PNG: Job network'));
  expect(picture.readUInt32BE(16)).toBeGreaterThan(20 * 168);
  expect(picture.length).toBeGreaterThan(400 * 1000);
  await job('J3').hover();

  await page.mouse.wheel(0, 600);
  await expect(network.locator('.svelte-flow__node')).toHaveCount(0);
  await page.mouse.wheel(0, -600);
  await expect(job('J3')).toBeInViewport();
});
