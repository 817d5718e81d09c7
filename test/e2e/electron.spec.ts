import { _electron, expect, test } from '@playwright/test';
import { electronRuntime, hasDisplay } from '../../app/cli/desktop.ts';
import { ROOT, Scratch } from '../support/paths.ts';
import { button, solveWith } from './fixtures.ts';

test('real Electron opens a sample and solves it', async () => {
  const executablePath = electronRuntime(ROOT);
  const obstacle = !executablePath
    ? 'the Electron runtime is not installed'
    : !hasDisplay()
      ? 'there is no display'
      : null;
  if (process.env.PLANBOUND_REQUIRE_ELECTRON) expect(obstacle).toBeNull();
  if (obstacle) console.log(`The Electron smoke test was SKIPPED: ${obstacle}.`);
  test.skip(obstacle !== null, obstacle ?? '');

  const scratch = new Scratch();
  const app = await _electron.launch({
    executablePath,
    args: [ROOT],
    env: { ...process.env, PLANBOUND_HOME: scratch.folder },
  });
  try {
    const page = await app.firstWindow();
    await button(page, /^European warehouses/).click();
    await solveWith(page, 'filter-round', 1);
    await expect(page.getByTestId('verdict')).toContainText('best possible plan');
    expect(await page.evaluate(() => [location.protocol, typeof require])).toEqual([
      'planbound:',
      'undefined',
    ]);
  } finally {
    // Closing would ask about the unsaved run.
    await app
      .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().forEach((window) => window.destroy()))
      .catch(() => undefined);
    await app.close();
    scratch.remove();
  }
});
