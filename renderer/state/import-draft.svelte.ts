import type { HostCalls } from '../../app/contract/index.ts';
import { toFailure, unwrap } from '../../src/errors.ts';
import type { ImportOptions, ImportReport, NamedFile } from '../../src/import/types.ts';

/** Files on their way in, read again whenever the planner adds one or answers a question. */
export class ImportDraft {
  files = $state.raw<NamedFile[]>([]);
  options = $state.raw<ImportOptions>({});
  report = $state.raw<ImportReport | null>(null);
  reading = $state(false);
  /** Every option that a fault has asked for. Its control stays after the fault is cured. */
  asked = $state.raw<(keyof ImportOptions)[]>([]);
  private latest = 0;

  constructor(private readonly host: HostCalls) {}

  /** A file with the name of an earlier one replaces it. */
  add(files: NamedFile[]): Promise<void> {
    this.files = [...this.files.filter(({ name }) => !files.some((file) => file.name === name)), ...files];
    return this.read();
  }

  remove(file: NamedFile): Promise<void> {
    this.files = this.files.filter((other) => other !== file);
    return this.read();
  }

  choose(options: ImportOptions): Promise<void> {
    this.options = { ...this.options, ...options };
    return this.read();
  }

  private async read(): Promise<void> {
    const request = ++this.latest;
    this.reading = true;
    let report: ImportReport | null = null;
    try {
      if (this.files.length > 0) report = unwrap(await this.host.importFiles(this.files, this.options));
    } catch (error) {
      report = {
        study: null,
        tables: [],
        notices: [],
        faults: [{ message: toFailure(error).message }],
        faultCount: 1,
      };
    }
    if (request !== this.latest) return;
    this.report = report;
    this.asked = [...this.asked, ...(report?.faults.flatMap(({ option }) => option ?? []) ?? [])];
    this.reading = false;
  }
}
