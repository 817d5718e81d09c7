import type { HostCalls } from '../../app/contract/index.ts';
import { toFailure, unwrap } from '../../src/errors.ts';
import type { Role, TableKind } from '../../src/import/roles.ts';
import type { ImportOptions, ImportReport, NamedFile } from '../../src/import/types.ts';

/** Files on their way in, read again whenever the planner adds one or answers a question. */
export class ImportDraft {
  files = $state.raw<NamedFile[]>([]);
  options = $state.raw<ImportOptions>({});
  report = $state.raw<ImportReport | null>(null);
  reading = $state(false);
  /** Every option that a reading has offered. Its control stays after it has cured its fault. */
  offered = $state.raw<(keyof ImportOptions)[]>([]);
  private latest = 0;

  constructor(private readonly host: HostCalls) {}

  /** A file with the name of an earlier one replaces it. */
  add(files: NamedFile[]): Promise<void> {
    this.files = [...this.files.filter(({ name }) => !files.some((file) => file.name === name)), ...files];
    this.forgetChoices(files);
    return this.read();
  }

  remove(file: NamedFile): Promise<void> {
    this.files = this.files.filter((other) => other !== file);
    this.forgetChoices([file]);
    return this.read();
  }

  choose(options: ImportOptions): Promise<void> {
    this.options = { ...this.options, ...options };
    return this.read();
  }

  chooseKind(table: string, kind: TableKind | 'ignore'): Promise<void> {
    // The roles of one kind of table mean nothing in another.
    const columns = this.options.columns?.filter((choice) => choice.table !== table);
    return this.choose({ columns, tables: [...(this.options.tables ?? []), { table, kind }] });
  }

  /** Also pins the table's kind, which would otherwise be guessed again from the new roles. */
  chooseRole(table: string, letter: string, role: Role | 'ignore'): Promise<void> {
    const kind = this.report?.tables.find(({ source }) => source === table)?.kind ?? 'ignore';
    return this.choose({
      tables: [...(this.options.tables ?? []), { table, kind }],
      columns: [...(this.options.columns ?? []), { table, column: `$${letter}`, role }],
    });
  }

  choosePlace(place: string, id: string): Promise<void> {
    return this.choose({
      places: [...(this.options.places ?? []).filter((choice) => choice.place !== place), { place, id }],
    });
  }

  /** A file that is gone or replaced may no longer have those sheets and columns. */
  private forgetChoices(files: NamedFile[]): void {
    const stays = ({ table = '' }: { table?: string }): boolean =>
      !files.some(({ name }) => table === name || table.startsWith(`${name}, `));
    this.options = {
      ...this.options,
      tables: this.options.tables?.filter(stays),
      columns: this.options.columns?.filter(stays),
    };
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
        offered: [],
        questions: [],
      };
    }
    if (request !== this.latest) return;
    this.report = report;
    this.offered = [
      ...this.offered,
      ...(report?.offered.filter((option) => !this.offered.includes(option)) ?? []),
    ];
    this.reading = false;
  }
}
