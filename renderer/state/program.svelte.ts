import type { CommandId } from '../../app/contract/commands.ts';
import type { SampleId } from '../../app/contract/samples.ts';
import { toFailure, unwrap, type Failure } from '../../src/errors.ts';
import type { ExportFormat } from '../../src/export/formats.ts';
import type { NamedFile } from '../../src/import/types.ts';
import { blankStudy } from '../../src/study/edit.ts';
import type { Problem } from '../../src/study/types.ts';
import { readBrowserFiles } from '../host/browser.ts';
import { connect, type Connection } from '../host/connect.ts';
import { ImportDraft } from './import-draft.svelte.ts';
import { Workspace } from './workspace.svelte.ts';

/** What is on screen, and every action that the menus, buttons and keys share. */
export class Program {
  workspace = $state.raw<Workspace | null>(null);
  draft = $state.raw<ImportDraft | null>(null);
  exporting = $state(false);
  /** Set while the planner is asked whether to leave a study's runs behind. */
  pendingSwitch = $state.raw<{ to: Workspace | null } | null>(null);
  /** What the program is waiting for. */
  busy = $state<string | null>(null);
  failure = $state.raw<Failure | null>(null);
  readonly connection: Connection;
  private pastes = 0;

  constructor() {
    this.connection = connect({
      progress: (runId, progress) => this.workspace?.progress(runId, progress),
      filesWaiting: () => void this.openWaitingFiles(),
      command: (id) => this.run(id),
    });
    void this.openWaitingFiles();
  }

  get canExport(): boolean {
    return Boolean(this.workspace?.shown) && !this.workspace?.active && !this.workspace?.stale;
  }

  run(command: CommandId): void {
    // The native menu takes these keys even from a text box, where they mean its own undo.
    const typing = document.activeElement instanceof HTMLInputElement;
    if (typing && (command === 'undo' || command === 'redo')) return void document.execCommand(command);
    if (this.draft || this.exporting || this.pendingSwitch) return;
    const actions: Record<CommandId, () => unknown> = {
      open: () => this.guard(async () => this.open(await this.choose(false))),
      import: () => this.addFiles(),
      export: () => (this.exporting = this.canExport),
      start: () => this.switchTo(null),
      undo: () => this.workspace?.editor.undo(),
      redo: () => this.workspace?.editor.redo(),
      'my-plan': () => this.workspace?.toggleOwn(),
      solve: () => this.workspace?.solve(),
      stop: () => this.workspace?.stop(),
    };
    actions[command]();
  }

  draw(kind: 'globe' | 'plane' | 'jobs'): void {
    this.switchTo(new Workspace(blankStudy(kind), [], this.connection.host));
  }

  openSample(id: SampleId): Promise<void> {
    return this.guard(async () => this.open([unwrap(await this.connection.host.readSample(id))]));
  }

  /** Adds dropped or chosen files to the import dialog, opening it if need be. */
  addFiles(dropped?: File[]): Promise<void> {
    return this.guard(async () => {
      const files = await (dropped ? readBrowserFiles(dropped) : this.choose(true));
      if (files.length > 0) await (this.draft ??= new ImportDraft(this.connection.host)).add(files);
    });
  }

  /** Cells copied from a spreadsheet arrive as text with tabs. Each paste is one more table. */
  async paste(text: string): Promise<void> {
    if (this.exporting || this.pendingSwitch || !/\S\s*\n\s*\S/.test(text)) return;
    const name = `Pasted table ${++this.pastes}`;
    await (this.draft ??= new ImportDraft(this.connection.host)).add([
      { name, bytes: new TextEncoder().encode(text) },
    ]);
  }

  saveTemplate(problem: Problem): Promise<void> {
    return this.guard(async () => {
      const { host, dialogs } = this.connection;
      const name = problem === 'facility' ? 'Sites and clients.xlsx' : 'Jobs.xlsx';
      unwrap(await dialogs.saveFile({ name, bytes: unwrap(await host.blankTemplate(problem)) }));
    });
  }

  /** Opens the draft's study, if it has one. */
  accept({ report }: ImportDraft): void {
    if (!report?.study) return;
    this.draft = null;
    this.switchTo(new Workspace(report.study, report.notices, this.connection.host));
  }

  /** Null goes back to the start screen. */
  switchTo(workspace: Workspace | null, confirmed = false): void {
    const hasWork =
      this.workspace &&
      (this.workspace.history.length > 0 || this.workspace.active || this.workspace.hasEdits);
    this.pendingSwitch = hasWork && !confirmed ? { to: workspace } : null;
    if (this.pendingSwitch) return;
    this.workspace?.stop();
    this.workspace = workspace;
  }

  exportPlan(format: ExportFormat): Promise<void> {
    this.exporting = false;
    return this.guard(async () => {
      const { host, dialogs } = this.connection;
      const { workspace } = this;
      if (!workspace?.shown) return;
      const { study, result } = workspace.shown;
      this.busy = 'Writing the plan…';
      const bytes = unwrap(await host.exportPlan(study, result, format));
      const saved = unwrap(await dialogs.saveFile({ name: `${study.name} plan.${format}`, bytes }));
      if (saved && format === 'xlsx') workspace.editor.kept = study;
    });
  }

  private openWaitingFiles(): Promise<void> {
    return this.guard(async () => this.open(unwrap(await this.connection.host.takeWaitingFiles())));
  }

  private async choose(several: boolean): Promise<NamedFile[]> {
    return unwrap(await this.connection.dialogs.chooseFiles(several));
  }

  /** Goes straight to the study, unless a spreadsheet has something to put right or to check first. */
  private async open(files: NamedFile[]): Promise<void> {
    if (files.length === 0) return;
    this.busy = `Reading ${files[0].name}…`;
    const draft = new ImportDraft(this.connection.host);
    await draft.add(files);
    if (draft.report?.study && (draft.report.notices.length === 0 || draft.report.tables.length === 0))
      this.accept(draft);
    else this.draft = draft;
  }

  private async guard(action: () => Promise<void>): Promise<void> {
    this.failure = null;
    try {
      await action();
    } catch (error) {
      this.failure = toFailure(error);
    } finally {
      this.busy = null;
    }
  }
}
