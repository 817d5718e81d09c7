import { realpathSync, existsSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { inputError } from '../../src/errors.ts';
import { EXPORT_FORMATS, refusalToExport, type ExportFormat } from '../../src/export/formats.ts';
import { requireKnownAlgorithm } from '../../src/registry/index.ts';
import type { SolveOptions } from '../../src/run/options.ts';
import { advance, type Result } from '../../src/run/result.ts';
import { describeEnding, shortGap } from '../../src/run/wording.ts';
import type { Study } from '../../src/study/types.ts';
import { formatNumber } from '../../src/text.ts';
import { writeChosenFile } from '../host/files.ts';
import { forkSolver } from '../host/fork-solver.ts';
import type { Layout } from '../host/layout.ts';
import { SolverPool } from '../host/solver-pool.ts';
import { superviseSolve } from '../host/supervise.ts';
import { jsonReport } from '../library/report.ts';
import { loadStudy, readInputFiles, type InputFlags } from './inputs.ts';
import { textReport } from './report.ts';
import { print, printJson, showStatus, warn, whileInterruptible } from './terminal.ts';

export interface SolveFlags extends SolveOptions, InputFlags {
  json?: boolean;
  out?: string;
}

export async function solveFiles(layout: Layout, paths: string[], flags: SolveFlags): Promise<void> {
  const { algorithm, timeLimit, seed, polish, engine, json, out, ...inputFlags } = flags;
  requireKnownAlgorithm(algorithm);
  const onDisk = paths.filter((path) => path !== '-');
  const files = await readInputFiles(paths);
  const output = out === undefined ? null : { path: out, format: outputFormat(out, onDisk) };
  const pool = new SolverPool(forkSolver, layout.solver);
  try {
    const study = await loadStudy(pool, files, inputFlags);
    const refusal = output && refusalToExport(study, output.format);
    if (refusal) throw inputError(refusal);
    const result = await solveWithStatus(pool, study, { algorithm, timeLimit, seed, polish, engine });
    for (const note of [describeEnding(result), ...result.notes]) if (note) warn(`Notice: ${note}`);
    if (json) printJson(jsonReport(study, result));
    else print(textReport(study, result));
    if (output)
      await writeChosenFile(
        output.path,
        await pool.run({ kind: 'export', study, result, format: output.format }),
      );
  } finally {
    pool.close();
  }
}

/** Checked before solving, so that a slip in the name does not cost the run. */
function outputFormat(path: string, inputs: readonly string[]): ExportFormat {
  const format = EXPORT_FORMATS.find((known) => `.${known}` === extname(path).toLowerCase());
  if (!format) throw inputError(`Cannot write ${path}: its name must end in .xlsx, .csv, .html or .geojson.`);
  if (!existsSync(dirname(path))) throw inputError(`Cannot write ${path}: its folder does not exist.`);
  if (existsSync(path) && inputs.some((input) => realpathSync(input) === realpathSync(path))) {
    throw inputError(`Cannot write ${path}: it is one of the input files.`);
  }
  return format;
}

/** Ctrl+C stops the run and keeps its best plan. */
function solveWithStatus(pool: SolverPool, study: Study, options: SolveOptions): Promise<Result> {
  let best: Result | null = null;
  return whileInterruptible((signal) =>
    superviseSolve(pool, study, options, {
      signal,
      onProgress(progress) {
        best = advance(best, progress);
        const standing = best ? `: ${formatNumber(best.cost)}, ${shortGap(best)}` : '';
        showStatus(`${progress.seconds.toFixed(1)} s  ${progress.phase}${standing}`);
      },
    }),
  );
}
