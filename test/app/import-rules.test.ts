import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../support/paths.ts';

const eslint = new ESLint({ cwd: ROOT, overrideConfig: ts.configs.disableTypeChecked });

test.each([
  ['src/lp/a.ts', '../../app/host/files.ts', false],
  ['src/a.ts', 'electron', false],
  ['app/host/a.ts', 'electron', false],
  ['app/cli/a.ts', '../../renderer/main.ts', false],
  ['app/contract/a.ts', '../host/files.ts', false],
  ['renderer/a.ts', '../src/solve.ts', false],
  ['renderer/map/a.ts', '../../app/host/files.ts', false],
  ['renderer/a.ts', 'node:fs', false],
  ['renderer/a.ts', '../src/run/wording.ts', true],
  ['renderer/a.ts', '../app/contract/index.ts', true],
  ['app/electron/a.ts', 'electron', true],
  ['app/host/a.ts', '../../src/solve.ts', true],
])('%s importing %s: allowed is %s', async (filePath, source, allowed) => {
  const [{ messages }] = await eslint.lintText(`export { value } from '${source}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    allowed ? [] : ['@typescript-eslint/no-restricted-imports'],
  );
});
