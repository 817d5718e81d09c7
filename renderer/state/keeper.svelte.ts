import type { ProjectFile, SaveAnswer } from '../../app/contract/index.ts';
import { toFailure, unwrap } from '../../src/errors.ts';
import { EXTENSION, hasProjectName } from '../../src/project/format.ts';
import type { Project } from '../../src/project/types.ts';
import { writeProject } from '../../src/project/write.ts';
import type { Workspace } from './workspace.svelte.ts';

const SOONEST_MS = 250;
/** Copying a large project takes time, so it is kept to about a fifth of it. */
const REST = 4;

/** What is on screen, and the options, are saved too, but are not work that could be lost. */
const WORK = ['base', 'scenarios', 'positions', 'own', 'runs', 'sweeps'] as const;
const sameWork = (a: Project, b: Project | null): boolean => WORK.every((part) => a[part] === b?.[part]);

/** Ties a workspace to its file, and keeps a copy of whatever is not in that file yet. */
export class Keeper {
  file: ProjectFile | null;
  /** Why the copy could not be kept. */
  warning = $state<string | null>(null);
  private saved: Project | null;
  private copied: Project | null = null;
  private pending: ReturnType<typeof setTimeout> | undefined;
  private pause = SOONEST_MS;
  private queue: Promise<unknown> = Promise.resolve();
  private ended = false;
  private readonly id: string;

  readonly unsaved: boolean = $derived.by(() => !sameWork(this.workspace.project, this.saved));

  /** A recovered project goes on with the copy that it came from. */
  constructor(
    readonly workspace: Workspace,
    file: ProjectFile | null,
    recoveredFrom?: string,
  ) {
    this.file = $state.raw(file);
    this.saved = $state.raw(recoveredFrom ? null : workspace.project);
    this.id = recoveredFrom ?? crypto.randomUUID();
  }

  get name(): string {
    const { file } = this;
    return file && hasProjectName(file.name)
      ? file.name.slice(0, -EXTENSION.length)
      : this.workspace.editor.design.base.name;
  }

  /** To be run as an effect. Steady editing does not put the copy off. */
  watch(): void {
    void this.workspace.project;
    this.pending ??= setTimeout(() => {
      this.pending = undefined;
      void this.inTurn(() => this.copy());
    }, this.pause);
  }

  save(file: ProjectFile, replace: boolean): Promise<SaveAnswer> {
    return this.inTurn(async () => {
      this.workspace.runner.checkpoint();
      const { project, host } = this.workspace;
      const bytes = await writeProject(project);
      // First, so that nothing is lost if the program is killed in the middle of the save.
      await this.keep(project, bytes);
      const answer = unwrap(await host.saveProject(file, bytes, replace));
      if ('saved' in answer) {
        this.file = answer.saved;
        // The copy goes first, or closing at once would leave saved work to be recovered.
        await this.copy(project);
        this.saved = project;
      }
      return answer;
    });
  }

  /** The planner has saved, or has chosen not to. */
  async end(): Promise<void> {
    this.ended = true;
    await this.inTurn(() => this.copy());
  }

  private async copy(saved = this.saved): Promise<void> {
    const { project, host } = this.workspace;
    const started = performance.now();
    try {
      if (!sameWork(project, saved) && !this.ended) {
        if (!sameWork(project, this.copied)) await this.keep(project, await writeProject(project));
      } else if (this.copied || !saved) {
        this.copied = null;
        unwrap(await host.discardUnsaved(this.id));
      }
    } catch (error) {
      this.warning = toFailure(error).message;
    }
    this.pause = Math.max(SOONEST_MS, REST * (performance.now() - started));
  }

  /** A failure here is only a warning: the project's own file may be on another disk. */
  private async keep(project: Project, bytes: Uint8Array): Promise<void> {
    const outcome = await this.workspace.host.keepUnsaved(this.id, this.name, this.file, bytes);
    this.warning = outcome.ok ? null : outcome.failure.message;
    if (outcome.ok) this.copied = project;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}
