import { chromium } from '@playwright/test';
import Papa from 'papaparse';
import { findChromium } from '../../app/setup/chromium.ts';
import { inputTables } from '../../src/export/tables.ts';
import { button } from '../e2e/fixtures.ts';
import { startServer } from '../support/command.ts';
import { planeStudy } from '../support/facility.ts';
import { Scratch } from '../support/paths.ts';
import { row, table } from './print.ts';
import { generated } from './schedule.ts';

const FRAMES = 90;

/** Turns the wheel over an element once a frame, and gives the median and the 95th percentile of the frame times. */
async function frameTimes(locator, scrolls) {
  const times = await locator.evaluate(
    async (element, [frames, byScrolling]) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const taken = [];
      let last = await new Promise(requestAnimationFrame);
      for (let frame = 0; frame < frames; frame++) {
        if (byScrolling) element.scrollTop += 130;
        else {
          const at = {
            clientX: left + width / 2,
            clientY: top + height / 2,
            bubbles: true,
            cancelable: true,
          };
          element.dispatchEvent(new WheelEvent('wheel', { ...at, deltaY: frame % 30 < 15 ? -30 : 30 }));
        }
        const now = await new Promise(requestAnimationFrame);
        taken.push(now - last);
        last = now;
      }
      return taken.sort((a, b) => a - b);
    },
    [FRAMES, scrolls],
  );
  return [0.5, 0.95].map((share) => times[Math.floor(share * FRAMES)]);
}

async function measure(browser, study, tab, target, scrolls) {
  const scratch = new Scratch();
  const files = inputTables(study).map(({ title, headings, rows }) =>
    scratch.write(`${title}.csv`, Papa.unparse([headings, ...rows])),
  );
  const server = await startServer(['--browser', '--no-open', ...files]);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    await page.goto(server.url);
    await button(page, 'Options').click();
    await page.getByLabel('Time limit').fill('2');
    await button(page, 'Solve').click();
    await page.getByRole('heading', { name: 'Run 1:' }).waitFor({ timeout: 60_000 });
    await page.getByRole('tab', { name: tab }).click();
    await page.waitForTimeout(1500);
    return await frameTimes(page.locator(target).first(), scrolls);
  } finally {
    await page.close();
    await server.stop();
    scratch.remove();
  }
}

export const WINDOW = {
  async window() {
    table(
      'Frame times in headless Chromium, without a GPU',
      'View',
      'Median',
      '95th percentile',
      'Median with 200 rows',
      'Ratio',
    );
    const browser = await chromium.launch({ executablePath: findChromium() });
    const places = (size) => planeStudy(1, 200, size);
    const jobs = (size) => generated(size, { window: 50 });
    for (const [name, make, size, ...view] of [
      ['Zooming a map of 100,000 clients', places, 100_000, 'Map', 'canvas', false],
      ['Scrolling a grid of 100,000 clients', places, 100_000, 'Clients', '[role=grid]', true],
      ['Zooming a network of 1,000 jobs', jobs, 1000, 'Network', '.svelte-flow__pane', false],
      ['Scrolling a Gantt chart of 100,000 jobs', jobs, 100_000, 'Gantt', '[role=grid]', true],
    ]) {
      const [median, slow] = await measure(browser, make(size), ...view);
      const [small] = await measure(browser, make(200), ...view);
      row(
        name,
        ...[median, slow, small].map((time) => `${Math.round(time)} ms`),
        `${(median / small).toFixed(1)}×`,
      );
    }
    await browser.close();
  },
};
