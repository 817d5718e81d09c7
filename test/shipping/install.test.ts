/** Installs the package as its users do, from the registry that npm is set up with. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startServer } from '../support/command.ts';
import { EXPECTED, expectClose } from '../support/library.ts';
import { casePaths, ROOT, Scratch } from '../support/paths.ts';

const scratch = new Scratch();
afterAll(() => scratch.remove());

// Under `npm run`, these would tie the inner npm to this repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const sh = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function tarball() {
  const [{ filename }] = JSON.parse(sh(ROOT, 'npm', 'pack', '--json', '--pack-destination', scratch.folder));
  return scratch.path(filename);
}

/** The working tree, so that what is not committed yet is tested too. */
function gitUrl() {
  const folder = scratch.path('repository');
  const files = sh(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files)
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  sh(folder, 'git', 'init');
  sh(folder, 'git', 'add', '.');
  sh(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Test');
  return `git+${pathToFileURL(folder).href}`;
}

describe.each([
  ['a tarball', () => [tarball()], true],
  ['a git URL', () => [gitUrl()], true],
  ['a tarball, where the native build fails', () => [tarball(), '--script-shell=/bin/false'], false],
])('installed from %s', (name, source, addon) => {
  const folder = scratch.path(name);
  const cli = join(folder, 'node_modules', '.bin', 'planbound');

  beforeAll(() => {
    mkdirSync(folder);
    sh(folder, 'npm', 'install', '--prefix', '.', '--no-audit', '--no-fund', '--prefer-offline', ...source());
  });

  test('planbound solve works', () => {
    const { bounds } = JSON.parse(
      sh(
        folder,
        cli,
        'solve',
        ...casePaths('facility/cover-20x60'),
        '--algorithm',
        'chudak-shmoys',
        '--json',
      ),
    );
    expectClose(bounds['facility-lp'], EXPECTED['facility/cover-20x60'].bounds['facility-lp']);
    expect(existsSync(join(folder, 'node_modules', 'highs-addon', 'package.json'))).toBe(addon);
  });

  test('planbound serve gives the page and its script', async () => {
    const server = await startServer(undefined, { cli });
    try {
      const page = await (await fetch(server.url)).text();
      expect((await fetch(new URL(/src="(.+?\.js)"/.exec(page)[1], server.url))).status).toBe(200);
    } finally {
      await server.stop();
    }
  });

  test("the manual's example prints what the manual says, and its types hold", () => {
    const [, example, output] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(
      readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8'),
    );
    writeFileSync(join(folder, 'example.mjs'), example);
    expect(sh(folder, process.execPath, 'example.mjs')).toBe(output);
    writeFileSync(
      join(folder, 'example.mts'),
      `${example}\n// @ts-expect-error\nawait solve([], { capacity: 'some' });\n`,
    );
    sh(
      folder,
      join(ROOT, 'node_modules', '.bin', 'tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'example.mts',
    );
  });
});
