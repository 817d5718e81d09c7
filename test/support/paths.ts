import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const CLI = join(ROOT, 'dist', 'app', 'cli.mjs');
export const CASES = join(ROOT, 'test', 'cases');

/** The files of a reference case, such as "facility/plane-40x120". */
export function casePaths(name) {
  const [folder, stem] = name.split('/');
  return readdirSync(join(CASES, folder))
    .filter((file) => new RegExp(`^${stem}(-[a-z]+)?\\.csv$`).test(file))
    .map((file) => join(CASES, folder, file));
}

export class Scratch {
  folder = mkdtempSync(join(tmpdir(), 'planbound-'));

  path(name) {
    return join(this.folder, name);
  }

  write(name, content) {
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
