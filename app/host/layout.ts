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
  licences: string;
}

/** `entryUrl` is the address of any bundle in a folder of dist. */
export function layoutFrom(entryUrl: string): Layout {
  const root = join(dirname(fileURLToPath(entryUrl)), '..', '..');
  return {
    root,
    // A packaged app keeps the solver outside its archive, where threads are sure to start.
    solver: join(root.replace(/app\.asar$/, 'app.asar.unpacked'), 'dist', 'solver', 'process.mjs'),
    preload: join(root, 'dist', 'desktop', 'preload.cjs'),
    page: join(root, 'dist', 'renderer'),
    samples: join(root, 'resources', 'samples'),
    icon: join(root, 'resources', 'icon.png'),
    licences: join(root, 'dist', 'THIRD-PARTY.txt'),
  };
}
