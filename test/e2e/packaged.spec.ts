/** electron-builder's real output around a placeholder runtime, run from its own files against the fake Electron. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { extractFile, listPackage, statFile } from '@electron/asar';
import { expect } from '@playwright/test';
import { SAMPLES } from '../../app/contract/samples.ts';
import { nativeLoads } from '../support/engines.ts';
import { FakeElectron } from '../support/fake-electron.ts';
import { ROOT } from '../support/paths.ts';
import { button, solveWith, test } from './fixtures.ts';

/** How the runtime marks its fuses, with their version and number; and how Electron sets them. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09';
const FUSES = {
  runAsNode: 1,
  cookieEncryption: 0,
  nodeOptions: 1,
  nodeCliInspect: 1,
  asarIntegrity: 0,
  onlyLoadAppFromAsar: 0,
  v8Snapshot: 0,
  fileProtocolPrivileges: 1,
  wasmTrapHandlers: 1,
};

function packageApp(scratch) {
  mkdirSync(scratch.path('runtime'));
  writeFileSync(scratch.path('runtime/electron'), FUSE_WIRE + Object.values(FUSES).join(''), { mode: 0o755 });
  const settings = [
    `-c.electronDist=${scratch.path('runtime')}`,
    `-c.directories.output=${scratch.path('release')}`,
  ];
  execFileSync('npx', ['electron-builder', '--linux', 'dir', '--publish', 'never', ...settings], {
    cwd: ROOT,
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  return scratch.path(
    `release/${readdirSync(scratch.path('release')).find((name) => name.endsWith('-unpacked'))}`,
  );
}

/** Puts a folder in the archive's place, with only what is packed in it. Returns the names of all its files. */
function unpack(archive) {
  const files = listPackage(archive, {})
    .map((path) => path.slice(1))
    .filter((path) => !('files' in statFile(archive, path)));
  for (const file of files.filter((path) => !statFile(archive, path).unpacked)) {
    mkdirSync(dirname(join(`${archive}.folder`, file)), { recursive: true });
    writeFileSync(join(`${archive}.folder`, file), extractFile(archive, file));
  }
  rmSync(archive);
  renameSync(`${archive}.folder`, archive);
  return files;
}

test('the packaged app has its fuses and only its own files, and solves every sample from them', async ({
  page,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'It packages for Linux.');
  test.slow();
  const folder = packageApp(scratch);
  const wire = readFileSync(join(folder, 'planbound'), 'latin1').slice(FUSE_WIRE.length);
  expect(Object.keys(FUSES).filter((_, k) => wire[k] === '1')).toEqual([
    'asarIntegrity',
    'onlyLoadAppFromAsar',
    'wasmTrapHandlers',
  ]);
  const root = join(folder, 'resources', 'app.asar');
  const wanted =
    /^(package\.json|dist\/(desktop|renderer|solver)\/[^/]+|dist\/THIRD-PARTY\.txt|resources\/(icon\.png|samples\/.+))$/;
  expect(unpack(root).filter((file) => !wanted.test(file))).toEqual([]);
  expect(readFileSync(`${root}.unpacked/dist/THIRD-PARTY.txt`, 'utf8')).toContain('GeoNames');
  expect(existsSync(`${root}.unpacked/dist/solver/node-napi-v8.node`)).toBe(
    existsSync(join(ROOT, 'node_modules', 'highs-addon')),
  );

  const desktop = new FakeElectron(page, scratch);
  desktop.app.isPackaged = true;
  await desktop.launchFrom(root);
  try {
    for (const { title, problem } of Object.values(SAMPLES)) {
      await button(page, new RegExp(`^${title}`)).click();
      await solveWith(page, problem === 'facility' ? 'chudak-shmoys' : 'completion-lp', 1);
      await expect(page.getByTestId('verdict')).toContainText('best possible plan');
      desktop.clickMenu('start');
      await button(page, "Don't save").click();
    }
    await button(page, /^World map/).click();
    await page.getByPlaceholder('Find a name or a city').fill('Lyon');
    await expect(page.getByRole('option').first()).toContainText('Lyon');
    desktop.clickMenu('about');
    await expect(page.getByRole('dialog')).toContainText(
      (await nativeLoads()) ? 'native where that is faster' : 'HiGHS, in WebAssembly',
    );
  } finally {
    desktop.app.emit('window-all-closed');
  }
});
