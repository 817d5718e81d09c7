import type { CommandId } from '../../app/contract/commands.ts';
import type { About, ChosenFile, ProjectFile, Surroundings } from '../../app/contract/index.ts';
import type { SampleId } from '../../app/contract/samples.ts';
import { inputError, toFailure, unwrap, type Failure } from '../../src/errors.ts';
import { newProject } from '../../src/project/design.ts';
import { isProjectFile } from '../../src/project/format.ts';
import { readProject } from '../../src/project/read.ts';
import type { Project } from '../../src/project/types.ts';
import { blankStudy } from '../../src/study/edit.ts';
import type { Problem } from '../../src/study/types.ts';
import { readBrowserFiles } from '../host/browser.ts';
import { connect, type Connection } from '../host/connect.ts';
import { ImportDraft } from './import-draft.svelte.ts';
import { Keeper } from './keeper.svelte.ts';
import { mayLeave, saveProject } from './saving.ts';
import { Workspace } from './workspace.svelte.ts';

export interface Question {
  title: string;
  text: string;
  /** The last is the usual one. There is always Cancel too. */
  choices: string[];
  input?: { label: string; value: string };
}

export interface Answer {
  /** Null for Cancel. */
  choice: string | null;
  typed: string;
}

interface Opening {
  project: Project;
  notices?: readonly string[];
  file?: ProjectFile;
  recoveredFrom?: string;
}

/** What is on screen, and every action that the menus, buttons and keys share. */
export class Program {
  keeper = $state.raw<Keeper | null>(null);
  draft = $state.raw<ImportDraft | null>(null);
  exporting = $state(false);
  about = $state.raw<About | null>(null);
  question = $state.raw<(Question & { answer: (answer: Answer) => void }) | null>(null);
  /** What the program is waiting for. */
  busy = $state<string | null>(null);
  failure = $state.raw<Failure | null>(null);
  surroundings = $state.raw<Surroundings | null>(null);
  readonly connection: Connection;
  private pastes = 0;

  constructor() {
    this.connection = connect({
      progress: (runId, progress) => this.workspace?.runner.progress(runId, progress),
      filesWaiting: () => void this.openWaitingFiles(),
      command: (id) => this.run(id),
      saveAndClose: () => void this.guard(() => this.saveAndClose()),
    });
    void this.guard(() => this.lookAround());
    void this.openWaitingFiles();
  }

  get workspace(): Workspace | null {
    return this.keeper?.workspace ?? null;
  }

  run(command: CommandId): void {
    // The native menu takes these keys even from a text box, where they mean its own undo.
    const typing = document.activeElement instanceof HTMLInputElement ? document.activeElement : null;
    if (typing && (command === 'undo' || command === 'redo')) return void document.execCommand(command);
    if (this.draft || this.exporting || this.question || this.about || this.busy) return;
    // What is half typed belongs in what is saved or solved.
    typing?.blur();
    const { keeper, workspace } = this;
    const actions: Record<CommandId, () => unknown> = {
      open: () => this.guard(async () => this.open(await this.choose(false))),
      save: () => keeper && this.guard(() => saveProject(this, keeper, false)),
      'save-as': () => keeper && this.guard(() => saveProject(this, keeper, true)),
      import: () => this.addFiles(),
      export: () => (this.exporting = keeper !== null),
      start: () => this.guard(() => this.switchTo(null)),
      undo: () => workspace?.editor.undo(),
      redo: () => workspace?.editor.redo(),
      'my-plan': () => workspace?.toggleOwn(),
      'what-if'() {
        if (!workspace) return;
        workspace.addScenario();
        workspace.naming = workspace.scenario.id;
      },
      solve: () => workspace?.solve(),
      'solve-all': () => workspace?.solveScenarios(workspace.standings),
      about: () => this.guard(async () => (this.about = unwrap(await this.connection.host.about()))),
      stop: () => workspace?.runner.stop(),
    };
    actions[command]();
  }

  draw(kind: 'globe' | 'plane' | 'jobs'): Promise<void> {
    return this.guard(() => this.switchTo({ project: newProject(blankStudy(kind)) }));
  }

  openSample(id: SampleId): Promise<void> {
    return this.guard(async () => this.open([unwrap(await this.connection.host.readSample(id))]));
  }

  openRecent({ handle }: ProjectFile): Promise<void> {
    return this.guard(async () => this.openProject(unwrap(await this.connection.host.readProject(handle))));
  }

  recover(id: string): Promise<void> {
    return this.guard(async () => this.openProject(unwrap(await this.connection.host.readUnsaved(id)), id));
  }

  discardUnsaved(id: string, name: string): Promise<void> {
    return this.guard(async () => {
      const text = `The unsaved edits and runs of ${name} will be gone for good.`;
      if ((await this.ask({ title: 'Discard this work?', text, choices: ['Discard'] })).choice === null)
        return;
      unwrap(await this.connection.host.discardUnsaved(id));
      await this.lookAround();
    });
  }

  /** Adds dropped or chosen files to the import dialog, opening it if need be. */
  addFiles(dropped?: File[]): Promise<void> {
    return this.guard(async () => {
      const files = await (dropped ? readBrowserFiles(dropped) : this.choose(true));
      if (files.some(isProjectFile)) await this.open(files);
      else if (files.length > 0) await (this.draft ??= new ImportDraft(this.connection.host)).add(files);
    });
  }

  /** Cells copied from a spreadsheet arrive as text with tabs. Each paste is one more table. */
  async paste(text: string): Promise<void> {
    if (this.exporting || this.question || !/\S\s*\n\s*\S/.test(text)) return;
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

  savePicture(title: string, canvas: HTMLCanvasElement): Promise<void> {
    return this.guard(async () => {
      const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
      if (!picture) throw inputError('The picture is too large to save.');
      const bytes = new Uint8Array(await picture.arrayBuffer());
      unwrap(await this.connection.dialogs.saveFile({ name: `${this.keeper?.name} - ${title}.png`, bytes }));
    });
  }

  /** Opens the draft's study, if it has one. */
  async accept({ report }: ImportDraft): Promise<void> {
    if (!report?.study) return;
    const { study, notices } = report;
    this.draft = null;
    await this.guard(() => this.switchTo({ project: newProject(study), notices }));
  }

  ask(question: Question): Promise<Answer> {
    this.question?.answer({ choice: null, typed: '' });
    this.busy = null;
    return new Promise((resolve) => {
      this.question = {
        ...question,
        answer: (answer) => {
          this.question = null;
          resolve(answer);
        },
      };
    });
  }

  during<T>(status: string, work: () => Promise<T>): Promise<T> {
    this.busy = status;
    return work().finally(() => (this.busy = null));
  }

  /** Shows whatever goes wrong. */
  async guard(action: () => Promise<unknown>): Promise<void> {
    this.failure = null;
    try {
      await action();
    } catch (error) {
      this.failure = toFailure(error);
    }
  }

  /** Null goes back to the start screen. */
  private async switchTo(opening: Opening | null): Promise<void> {
    const { keeper } = this;
    if (keeper && !(await mayLeave(this, keeper))) return;
    const { host } = this.connection;
    const cores = (): number => this.surroundings?.cores ?? 1;
    const refused = (reason: string): void => void (this.failure = toFailure(inputError(reason)));
    this.draft = null;
    this.keeper =
      opening &&
      new Keeper(
        new Workspace(opening.project, opening.notices ?? [], host, cores, refused),
        opening.file ?? null,
        opening.recoveredFrom,
      );
    keeper?.workspace.close();
    await keeper?.end();
    if (opening?.file) unwrap(await host.rememberProject(opening.file.handle));
    await this.lookAround();
  }

  private async saveAndClose(): Promise<void> {
    if (this.keeper && (await saveProject(this, this.keeper, false))) window.close();
  }

  private async lookAround(): Promise<void> {
    this.surroundings = unwrap(await this.connection.host.surroundings());
  }

  private openWaitingFiles(): Promise<void> {
    return this.guard(async () => this.open(unwrap(await this.connection.host.takeWaitingFiles())));
  }

  private async choose(several: boolean): Promise<ChosenFile[]> {
    return unwrap(await this.connection.dialogs.chooseFiles(several));
  }

  private async openProject(file: ChosenFile, recoveredFrom?: string): Promise<void> {
    const project = await this.during(`Reading ${file.name}…`, () => readProject(file));
    await this.switchTo({ project, file: file.source, recoveredFrom });
  }

  /** Goes straight to the study, unless a spreadsheet has something to put right or to check first. */
  private async open(files: ChosenFile[]): Promise<void> {
    if (files.length === 0) return;
    const project = files.find(isProjectFile);
    if (project && files.length > 1)
      throw inputError(`${project.name} is a whole project. Open it by itself.`);
    if (project) return this.openProject(project);
    const draft = new ImportDraft(this.connection.host);
    await this.during(`Reading ${files[0].name}…`, () => draft.add(files));
    if (draft.report?.study && (draft.report.notices.length === 0 || draft.report.tables.length === 0))
      await this.accept(draft);
    else this.draft = draft;
  }
}
