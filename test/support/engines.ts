import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadWasmEngine } from '../../src/lp/highs-wasm.ts';
import { loadNativeEngine } from '../../src/lp/native/engine.ts';
import { ROOT } from './paths.ts';

export function loadEngine(name) {
  const thread = pathToFileURL(join(ROOT, 'dist', 'solver', 'native-thread.mjs'));
  return name === 'native' ? loadNativeEngine(thread) : loadWasmEngine();
}

export const nativeLoads = () =>
  loadEngine('native').then(
    () => true,
    () => false,
  );
