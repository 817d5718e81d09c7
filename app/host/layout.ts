import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where the program's own files are. */
export interface Layout {
  root: string;
  solver: string;
  preload: string;
  page: string;
  samples: string;
  icon: string;
}

/** `entryUrl` is the address of any bundle in dist/app. */
export function layoutFrom(entryUrl: string): Layout {
  const bundles = dirname(fileURLToPath(entryUrl));
  const root = join(bundles, '..', '..');
  return {
    root,
    // A packaged app keeps the solver outside its archive, where threads are sure to start.
    solver: join(bundles.replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked'), 'solver-process.mjs'),
    preload: join(bundles, 'preload.cjs'),
    page: join(root, 'dist', 'renderer'),
    samples: join(root, 'resources', 'samples'),
    icon: join(root, 'resources', 'icon.png'),
  };
}
