import type { Outcome } from '../../src/errors.ts';
import type { ExportFormat } from '../../src/export/formats.ts';
import type { DataTable } from '../../src/export/tables.ts';
import type { CityList, ImportOptions, ImportReport, NamedFile } from '../../src/import/types.ts';
import type { SolveOptions } from '../../src/run/options.ts';
import type { Progress, Result } from '../../src/run/result.ts';
import type { Problem, Study } from '../../src/study/types.ts';

/** All slow work goes to a solver process, one task at a time. */
export type Task =
  | { kind: 'import'; files: NamedFile[]; options: ImportOptions }
  | { kind: 'solve'; study: Study; options: SolveOptions }
  | { kind: 'cities' }
  | { kind: 'native-obstacle' }
  | { kind: 'workbook'; tables: DataTable[] }
  | { kind: 'template'; problem: Problem }
  | { kind: 'export'; study: Study; result: Result; format: ExportFormat };

export interface Answers {
  import: ImportReport;
  solve: Result;
  export: Uint8Array;
  template: Uint8Array;
  workbook: Uint8Array;
  cities: CityList;
  'native-obstacle': string | null;
}

export type SolverMessage =
  { type: 'progress'; progress: Progress } | { type: 'done'; outcome: Outcome<Answers[Task['kind']]> };

/**
 * A child process as its owner sees it, whether Node or Electron started it. Tasks and messages cross already
 * serialised, so that the process's main thread can pass a large study on without rebuilding it.
 */
export interface SolverProcess {
  send(task: Uint8Array): void;
  kill(): void;
}

export type SpawnSolver = (
  entry: string,
  listener: { message: (message: Uint8Array) => void; exit: () => void },
) => SolverProcess;
