import { defineConfig } from 'vitest/config';

const project = (name, include, more = {}) => ({ extends: true, test: { name, include, ...more } });

export default defineConfig({
  test: {
    root: import.meta.dirname,
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    projects: [
      project('main', ['{src,app}/**/*.test.ts']),
      // The contract of an engine, and the algorithms that rest on it, again on native HiGHS. It must load.
      project(
        'native',
        [
          'src/lp/*.test.ts',
          'src/{facility,schedule}/{guarantees,inner-claims,relaxations,rules}.test.ts',
          'app/engines.test.ts',
        ],
        { env: { TEST_ENGINE: 'native' } },
      ),
      project('shipping', ['shipping/*.test.ts']),
    ],
  },
  cacheDir: '../node_modules/.vite',
});
