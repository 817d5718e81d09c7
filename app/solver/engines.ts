/** Which build of HiGHS a solve gets. */
import { readFile } from 'node:fs/promises';
import { inputError, messageOf } from '../../src/errors.ts';
import type { LpEngine } from '../../src/lp/engine.ts';
import { loadWasmEngine } from '../../src/lp/highs-wasm.ts';
import { loadNativeEngine } from '../../src/lp/native/engine.ts';
import type { SolveOptions } from '../../src/run/options.ts';

/** It deletes rows in every round, after which the addon loses its basis, and so the race. */
const FASTER_IN_WASM = ['completion-lp'];

const wasm = readFile(new URL('highs.wasm', import.meta.url)).then(loadWasmEngine);
let native: Promise<LpEngine | string> | undefined;

/** The engine, or why it cannot run here. */
export function tryNative(): Promise<LpEngine | string> {
  return (native ??= loadNativeEngine(new URL('native-thread.mjs', import.meta.url)).catch(
    (error: unknown) => {
      const message = messageOf(error);
      const needed = /GLIBC(XX)?_[\d.]+/.exec(message)?.[0];
      if (needed) return `it needs newer system libraries (${needed})`;
      return /Cannot find module|Failed to find binding/.test(message)
        ? 'it is not installed for this system'
        : message.split('\n')[0];
    },
  ));
}

export async function chooseEngine({ engine, algorithm }: SolveOptions): Promise<LpEngine> {
  if (engine === 'wasm' || (engine === 'auto' && FASTER_IN_WASM.includes(algorithm))) return wasm;
  const found = await tryNative();
  if (typeof found !== 'string') return found;
  if (engine === 'auto') return wasm;
  throw inputError(
    `Native HiGHS cannot run here: ${found}. Choose another engine; WebAssembly runs everywhere.`,
  );
}
