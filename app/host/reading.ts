import { sum } from '../../src/arrays.ts';
import { inputError } from '../../src/errors.ts';
import type { ImportOptions, ImportReport, NamedFile } from '../../src/import/types.ts';
import { listSome } from '../../src/text.ts';
import type { SolverPool } from './solver-pool.ts';

/** Many times what any whole file takes. */
function patienceFor(files: readonly NamedFile[]): number {
  return Math.round(60 + (10 * sum(files.map(({ bytes }) => bytes.length))) / 2 ** 20);
}

/** An import has no Stop, and the workbook parser is not proof against every damaged file, so it gets a time limit. */
export async function importInPool(
  pool: SolverPool,
  files: NamedFile[],
  options: ImportOptions,
  seconds = patienceFor(files),
): Promise<ImportReport> {
  const signal = AbortSignal.timeout(1000 * seconds);
  try {
    return await pool.run({ kind: 'import', files, options }, { signal });
  } catch (error) {
    if (!signal.aborted) throw error;
    throw inputError(
      `${listSome(files.map(({ name }) => name))} could not be read in ${seconds} s, and may be damaged. Save it again as xlsx or CSV.`,
    );
  }
}
