/** Everything that passes between the page and its host. Both transports carry exactly this. */
import type { Outcome } from '../../src/errors.ts';
import type { ExportFormat } from '../../src/export/formats.ts';
import type { DataTable } from '../../src/export/tables.ts';
import type { CityList, ImportOptions, ImportReport, NamedFile } from '../../src/import/types.ts';
import type { SolveOptions } from '../../src/run/options.ts';
import type { Progress, Result } from '../../src/run/result.ts';
import type { Problem, Study } from '../../src/study/types.ts';
import type { CommandId } from './commands.ts';
import type { SampleId } from './samples.ts';

/** A project's place on disk. Only `handle` identifies it to the host; the name and folder are for showing. */
export interface ProjectFile {
  handle: string;
  name: string;
  folder: string;
  /** A digest of the file as it was last read or written; null if it never was. */
  stamp: string | null;
}

export interface ChosenFile extends NamedFile {
  /** For a project that the host read. */
  source?: ProjectFile;
}

export type SaveAnswer = { saved: ProjectFile } | { conflict: 'exists' | 'changed' };

export interface UnsavedWork {
  id: string;
  name: string;
  /** In milliseconds since 1970. */
  time: number;
}

export interface Surroundings {
  cores: number;
  projectsFolder: string;
  recent: ProjectFile[];
  unsaved: UnsavedWork[];
}

export interface About {
  version: string;
  /** Why native HiGHS cannot run here; null if it can. */
  nativeObstacle: string | null;
  licences: string;
}

/** No call takes a path: the page can name no file, only pass the bytes or the handle of one that the user chose. */
export interface HostCalls {
  /** The files that the program was started with, or was handed since. Each is given out once. */
  takeWaitingFiles(): Promise<Outcome<ChosenFile[]>>;
  surroundings(): Promise<Outcome<Surroundings>>;
  about(): Promise<Outcome<About>>;
  readSample(id: SampleId): Promise<Outcome<NamedFile>>;
  importFiles(files: NamedFile[], options: ImportOptions): Promise<Outcome<ImportReport>>;
  /** The page chooses `runId`, and knows the run's progress by it. `alone` keeps the run to one core. */
  solve(runId: number, study: Study, options: SolveOptions, alone: boolean): Promise<Outcome<Result>>;
  /** Makes that `solve` answer at once, with its best plan so far. */
  stop(runId: number): Promise<Outcome<null>>;
  exportPlan(study: Study, result: Result, format: ExportFormat): Promise<Outcome<Uint8Array>>;
  /** For the map's labels and its search, the largest first. */
  largeCities(): Promise<Outcome<CityList>>;
  blankTemplate(problem: Problem): Promise<Outcome<Uint8Array>>;
  writeWorkbook(tables: DataTable[]): Promise<Outcome<Uint8Array>>;
  readProject(handle: string): Promise<Outcome<ChosenFile>>;
  rememberProject(handle: string): Promise<Outcome<void>>;
  /** A file of this name in the projects folder, for a page without native dialogs. */
  nameProject(name: string): Promise<Outcome<ProjectFile>>;
  /** Unless `replace`, it answers with a conflict if the file is not as its stamp says. */
  saveProject(file: ProjectFile, bytes: Uint8Array, replace: boolean): Promise<Outcome<SaveAnswer>>;
  /** The page chooses `id`, a UUID, and keeps the same copy up to date under it. */
  keepUnsaved(
    id: string,
    name: string,
    source: ProjectFile | null,
    bytes: Uint8Array,
  ): Promise<Outcome<void>>;
  readUnsaved(id: string): Promise<Outcome<ChosenFile>>;
  discardUnsaved(id: string): Promise<Outcome<void>>;
}

export interface PageEvents {
  progress(runId: number, progress: Progress): void;
  filesWaiting(): void;
  command(id: CommandId): void;
  /** The planner closed the window, and chose to save first. */
  saveAndClose(): void;
}

/** The part that differs between the desktop and a browser. */
export interface FileDialogs {
  /** Empty if the user cancels. */
  chooseFiles(several: boolean): Promise<Outcome<ChosenFile[]>>;
  /** The name that it was saved under, or null if the user cancels. */
  saveFile(file: NamedFile): Promise<Outcome<string | null>>;
}

/** What only the desktop has. Both answer null if the user cancels. */
export interface NativeDialogs extends FileDialogs {
  chooseProjectFile(name: string): Promise<Outcome<ProjectFile | null>>;
  /** The bytes are a report's HTML. */
  saveAsPdf(file: NamedFile): Promise<Outcome<string | null>>;
}

export interface Channel {
  post(message: unknown): void;
  listen(receive: (message: unknown) => void): void;
}

/** What the preload script gives the page, as `window.planbound`. */
export type DesktopBridge = Channel & NativeDialogs;

export const INPUT_EXTENSIONS = ['planbound', 'xlsx', 'xls', 'ods', 'csv', 'tsv', 'txt', 'sm', 'rcp'];

export const APP_SCHEME = 'planbound';
export const SOCKET_NAME = 'socket';
