import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { startServer } from '../support/command.ts';
import { Scratch } from '../support/paths.ts';

/** Whether this is Chromium's own line about a connection to the host at `url` that failed. */
function isFailedConnection(message, url) {
  const text = message.text();
  return text.startsWith('Failed to load resource: net::')
    ? message.location().url.startsWith(url)
    : text.startsWith(`WebSocket connection to '${url.replace('http', 'ws')}`);
}

/** Every test also fails on a console error or on a request to anywhere but the host. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  scratch: async ({}, use) => {
    const scratch = new Scratch();
    await use(scratch);
    scratch.remove();
  },
  /**
   * A test adds a host's address before it ends that host under an open page. The page calls its host in the
   * background too, for the spare copy, so a connection may fail at any moment from then on.
   */
  // eslint-disable-next-line no-empty-pattern -- As above.
  lostHosts: ({}, use) => use([]),
  page: async ({ page, lostHosts }, use) => {
    const problems = [];
    page.on('console', (message) => {
      if (message.type() === 'error' && !lostHosts.some((url) => isFailedConnection(message, url)))
        problems.push(message.text());
    });
    page.on('dialog', (dialog) =>
      dialog.type() === 'beforeunload' ? dialog.accept() : problems.push(dialog.message()),
    );
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'request',
      (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || problems.push(request.url()),
    );
    await use(page);
    expect(problems).toEqual([]);
  },
  server: async ({ page }, use) => {
    const server = await startServer();
    await page.goto(server.url);
    await use(server);
    // First, or the page would report the loss of its host.
    await page.close();
    await server.stop();
  },
});

/** A solve shares two cores with another test's. */
const SOLVING = { timeout: 60_000 };

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });

export async function chooseFiles(page, trigger, paths) {
  const chooser = page.waitForEvent('filechooser');
  await trigger.click();
  await (await chooser).setFiles(paths);
}

export async function download(page, trigger) {
  const event = page.waitForEvent('download');
  await trigger.click();
  return readFileSync(await (await event).path());
}

export async function pickAlgorithm(page, algorithm) {
  await button(page, /^Algorithm:/).click();
  await page.locator(`[data-algorithm="${algorithm}"]`).click();
}

/** Solves, and waits for the run to appear under its number. */
export async function solveWith(page, algorithm, number) {
  await pickAlgorithm(page, algorithm);
  await button(page, 'Solve').click();
  await expect(page.getByRole('heading', { name: `Run ${number}:` })).toBeVisible(SOLVING);
}

export async function whatIf(page, name) {
  await button(page, 'What if…').click();
  await page.getByLabel('Name of the scenario').fill(name);
  await page.keyboard.press('Enter');
}

export async function scale(page, value, percent) {
  await button(page, 'Scale…').click();
  await page.getByRole('dialog').getByLabel('Value').selectOption({ label: value });
  await page.getByLabel('Change, %').fill(String(percent));
  await button(page, 'Apply').click();
}

/** Waits for whatever is being solved to end. */
export const idle = (page) => expect(button(page.getByRole('banner'), 'Solve')).toBeVisible(SOLVING);

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).exclude('.svelte-flow__attribution').analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 8 });
  await page.mouse.up();
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** How many pixels of a canvas have exactly the colour of a design token. */
export function pixelsOf(canvas, token) {
  return canvas.evaluate((element, name) => {
    const hex = getComputedStyle(element).getPropertyValue(`--${name}`);
    const wanted = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    let found = 0;
    for (let k = 0; k < data.length; k += 4)
      if (wanted.every((value, channel) => data[k + channel] === value)) found++;
    return found;
  }, token);
}

export const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
export const rowsOf = (page, name) => page.getByRole('grid', { name, exact: true }).locator('[data-row]');
export const cell = (page, name, row, column) =>
  rowsOf(page, name).nth(row).getByRole('gridcell').nth(column);
export const numberIn = async (locator) => Number((await locator.innerText()).replaceAll(',', ''));
export const expectCost = (page, cost) =>
  expect.poll(() => numberIn(page.getByTestId('cost'))).toBeCloseTo(cost, 1);

export async function type(page, target, text) {
  await target.click();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}
