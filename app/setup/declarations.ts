import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The library's types, each file by itself, which works because they name no inner type. */
export async function writeDeclarations(from: string, to: string): Promise<void> {
  const { default: typescript } = await import('typescript');
  for (const name of ['index', 'types']) {
    const { outputText } = typescript.transpileDeclaration(
      readFileSync(join(from, `${name}.ts`), 'utf8'),
      {},
    );
    writeFileSync(join(to, `${name}.d.mts`), outputText.replaceAll('./types.ts', './types.mjs'));
  }
}
