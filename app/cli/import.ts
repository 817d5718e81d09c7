import { existsSync } from 'node:fs';
import { inputError } from '../../src/errors.ts';
import { newProject } from '../../src/project/design.ts';
import { EXTENSION, hasProjectName } from '../../src/project/format.ts';
import { writeProject } from '../../src/project/write.ts';
import { describeSize } from '../../src/study/describe.ts';
import { readChosenFiles, writeChosenFile } from '../host/files.ts';
import { forkSolver } from '../host/fork-solver.ts';
import type { Layout } from '../host/layout.ts';
import { requireReplaceable } from '../host/project-files.ts';
import { SolverPool } from '../host/solver-pool.ts';
import { loadStudy, readInputFiles, type InputFlags } from './inputs.ts';
import { warn } from './terminal.ts';

export interface ImportCommandFlags extends InputFlags {
  out: string;
  force?: boolean;
}

export async function importToProject(
  layout: Layout,
  paths: string[],
  { out, force, ...flags }: ImportCommandFlags,
): Promise<void> {
  if (!hasProjectName(out)) throw inputError(`Cannot write ${out}: its name must end in ${EXTENSION}.`);
  const files = await readInputFiles(paths);
  const pool = new SolverPool(forkSolver, layout.solver);
  const study = await loadStudy(pool, files, flags).finally(() => pool.close());
  const bytes = await writeProject(newProject(study));
  if (existsSync(out)) {
    const [there] = await readChosenFiles([out]);
    await requireReplaceable(out, there.bytes);
    if (!force && Buffer.compare(there.bytes, bytes) !== 0)
      throw inputError(
        `${out} already holds another project. Choose another name, or replace it with --force.`,
      );
  }
  await writeChosenFile(out, bytes);
  warn(`Wrote ${out}: ${describeSize(study)}.`);
}
