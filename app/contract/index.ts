/** Everything that passes between the page and its host. Both transports carry exactly this. */
import type { Outcome } from '../../src/errors.ts';
import type { ExportFormat } from '../../src/export/formats.ts';
import type { CityList, ImportOptions, ImportReport, NamedFile } from '../../src/import/types.ts';
import type { SolveOptions } from '../../src/run/options.ts';
import type { Progress, Result } from '../../src/run/result.ts';
import type { Problem, Study } from '../../src/study/types.ts';
import type { CommandId } from './commands.ts';
import type { SampleId } from './samples.ts';

/** No call takes a path: the page can name no file, only pass the bytes of one that the user chose. */
export interface HostCalls {
  /** The files that the program was started with, or was handed since. Each is given out once. */
  takeWaitingFiles(): Promise<Outcome<NamedFile[]>>;
  readSample(id: SampleId): Promise<Outcome<NamedFile>>;
  importFiles(files: NamedFile[], options: ImportOptions): Promise<Outcome<ImportReport>>;
  /** The page chooses `runId`, and knows the run's progress by it. */
  solve(runId: number, study: Study, options: SolveOptions): Promise<Outcome<Result>>;
  /** Makes that `solve` answer at once, with its best plan so far. */
  stop(runId: number): Promise<Outcome<null>>;
  exportPlan(study: Study, result: Result, format: ExportFormat): Promise<Outcome<Uint8Array>>;
  /** For the map's labels and its search, the largest first. */
  largeCities(): Promise<Outcome<CityList>>;
  blankTemplate(problem: Problem): Promise<Outcome<Uint8Array>>;
}

export interface PageEvents {
  progress(runId: number, progress: Progress): void;
  filesWaiting(): void;
  command(id: CommandId): void;
}

/** The part that differs between the desktop and a browser. */
export interface FileDialogs {
  /** Empty if the user cancels. */
  chooseFiles(several: boolean): Promise<Outcome<NamedFile[]>>;
  /** The name that it was saved under, or null if the user cancels. */
  saveFile(file: NamedFile): Promise<Outcome<string | null>>;
}

export interface Channel {
  post(message: unknown): void;
  listen(receive: (message: unknown) => void): void;
}

/** What the preload script gives the page, as `window.planbound`. */
export type DesktopBridge = Channel & FileDialogs;

export const INPUT_EXTENSIONS = ['xlsx', 'xls', 'ods', 'csv', 'tsv', 'txt', 'sm', 'rcp'];

export const APP_SCHEME = 'planbound';
export const SOCKET_NAME = 'socket';
