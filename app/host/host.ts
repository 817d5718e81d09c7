import type { SpawnSolver } from '../solver/messages.ts';
import { findHome } from './home.ts';
import type { Layout } from './layout.ts';
import { ProjectFiles } from './project-files.ts';
import { Recovery } from './recovery.ts';
import { SolverPool } from './solver-pool.ts';

/** What all pages of one running program share. */
export interface Host {
  layout: Layout;
  pool: SolverPool;
  files: ProjectFiles;
  recovery: Recovery;
  /** Paths that the user gave the program, which no page has taken yet. */
  waitingPaths: string[];
}

export function createHost(layout: Layout, spawn: SpawnSolver, waitingPaths: string[]): Host {
  const files = new ProjectFiles(findHome());
  return {
    layout,
    pool: new SolverPool(spawn, layout.solver),
    files,
    recovery: new Recovery(files),
    waitingPaths,
  };
}
