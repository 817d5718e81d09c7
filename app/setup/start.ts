/** `npm start`: fetches the Electron runtime for a person at a desktop, then hands over to the command line. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { electronPackage, electronRuntime, hasDisplay } from '../cli/desktop.ts';

const DOWNLOAD_LIMIT_MS = 10 * 60_000;

const root = join(import.meta.dirname, '..', '..');
const folder = electronPackage(root);
const wantsWindow = !process.argv
  .slice(2)
  .some((word) => /^(-|(serve|solve|compare|import|algorithms|template|help)$)/.test(word));

// Installing the package does not fetch its runtime. Scripts and CI never start the download.
if (
  folder &&
  wantsWindow &&
  hasDisplay() &&
  process.stdin.isTTY &&
  !process.env.CI &&
  !electronRuntime(root)
) {
  console.error('Downloading the Electron runtime. To do without it, run: npm start -- --browser');
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
}

// npm runs scripts in the package's folder, but file names are relative to where it was called.
process.chdir(process.env.INIT_CWD ?? root);
await import(pathToFileURL(join(root, 'dist', 'app', 'cli.mjs')).href);
