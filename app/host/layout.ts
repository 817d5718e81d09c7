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
  // A packaged app keeps some files outside its archive, where threads are sure to start and anyone can read.
  const unpacked = root.replace(/app\.asar$/, 'app.asar.unpacked');
  return {
    root,
    solver: join(unpacked, 'dist', 'solver', 'process.mjs'),
    preload: join(root, 'dist', 'desktop', 'preload.cjs'),
    page: join(root, 'dist', 'renderer'),
    samples: join(root, 'resources', 'samples'),
    icon: join(root, 'resources', 'icon.png'),
    licences: join(unpacked, 'dist', 'THIRD-PARTY.txt'),
  };
}
