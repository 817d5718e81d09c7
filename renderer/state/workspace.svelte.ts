import type { HostCalls } from '../../app/contract/index.ts';
import { largest } from '../../src/arrays.ts';
import { toFailure, unwrap, type Failure } from '../../src/errors.ts';
import { choicesOf, costOwnPlan, type OwnPlan } from '../../src/own-plan.ts';
import { algorithmsFor, type AlgorithmChoice } from '../../src/registry/index.ts';
import {
  DEFAULT_OPTIONS,
  LARGEST_SEED,
  LONGEST_TIME_LIMIT,
  type SolveOptions,
} from '../../src/run/options.ts';
import { advance, type Progress, type Result } from '../../src/run/result.ts';
import { whatIsMissing } from '../../src/study/edit.ts';
import type { Study } from '../../src/study/types.ts';
import { Editor } from './editor.svelte.ts';

/** A result is never parted from the inputs that it was found for. */
export interface Solved {
  study: Study;
  result: Result;
}

export interface ActiveRun {
  id: number;
  study: Study;
  timeLimit: number;
  phase: string;
  /** When solving began, on the page's clock; null until the solver has reported. */
  startedAt: number | null;
  best: Result | null;
}

/** Unique in the page, so that late progress can never reach another study's run. */
let lastRunId = 0;

const QUICK = { ...DEFAULT_OPTIONS, timeLimit: 0.5 };
const SETTLE_MS = 150;
const SMALL_PAIRS = 250_000;
const SMALL_JOBS = 1000;
/** Runs on earlier inputs are kept, because undo makes them current again. */
const MOST_EARLIER_RUNS = 30;

/** One open study and its runs. */
export class Workspace {
  readonly editor: Editor;
  options = $state<SolveOptions>({ ...DEFAULT_OPTIONS });
  active = $state.raw<ActiveRun | null>(null);
  /** True while a small study is solved again by itself. */
  refreshing = $state(false);
  failure = $state.raw<Failure | null>(null);
  /** True while the views show, and edit, the planner's own plan. */
  showsOwn = $state(false);
  history = $state.raw<Solved[]>([]);
  private picked = $state.raw<Solved | null>(null);
  private settling: ReturnType<typeof setTimeout> | undefined;

  readonly study: Study = $derived.by(() => this.editor.study);
  readonly algorithms: AlgorithmChoice[] = $derived(algorithmsFor(this.study));
  /** The runs on the study as it is now. */
  readonly runs: Solved[] = $derived(this.history.filter(({ study }) => study === this.study));
  readonly bestBound: number = $derived(Math.max(0, largest(this.runs.map(({ result }) => result.bound))));

  /** The run on screen. It is stale if its study is no longer the one being edited. */
  readonly shown: Solved | null = $derived.by(() => {
    const { active, picked, runs } = this;
    if (active?.study === this.study) return active.best && { study: active.study, result: active.best };
    return picked && runs.includes(picked) ? picked : (runs.at(-1) ?? picked);
  });
  readonly stale: boolean = $derived(this.shown !== null && this.shown.study !== this.study);

  readonly own: OwnPlan | null = $derived.by(() => {
    const { own } = this.editor.draft;
    return own && this.showsOwn && !whatIsMissing(this.study) ? costOwnPlan(this.study, own) : null;
  });

  constructor(
    study: Study,
    readonly notices: readonly string[],
    readonly host: HostCalls,
  ) {
    this.editor = new Editor(study, () => this.refreshSoon());
  }

  get hasEdits(): boolean {
    return this.study !== this.editor.kept;
  }

  show(run: Solved): void {
    this.picked = run;
    this.showsOwn = false;
  }

  /** The first time, the planner's plan starts as the run on screen, or else as the rows stand. */
  toggleOwn(): void {
    this.showsOwn = !this.showsOwn;
    if (!this.showsOwn) return;
    const { shown, stale, editor } = this;
    if (!editor.draft.own)
      editor.commit('my plan', { own: shown && !stale ? choicesOf(shown.study, shown.result.plan) : [] });
    this.refreshSoon();
  }

  async solve(): Promise<void> {
    if (this.active) return;
    const { study } = this;
    const options = $state.snapshot(this.options);
    const fault = whatIsMissing(study) ?? optionsFault(options);
    this.failure = fault ? { kind: 'input', message: fault, details: [] } : null;
    if (fault) return;
    const id = ++lastRunId;
    this.active = {
      id,
      study,
      timeLimit: options.timeLimit,
      phase: 'Starting the solver',
      startedAt: null,
      best: null,
    };
    await this.record(id, study, options);
    this.active = null;
    if (study !== this.study) this.refreshSoon();
  }

  stop(): void {
    clearTimeout(this.settling);
    // If the connection is lost, the solve itself fails and says so.
    if (this.active) this.host.stop(this.active.id).catch(() => undefined);
  }

  progress(runId: number, progress: Progress): void {
    if (this.active?.id !== runId) return;
    const { startedAt, best } = this.active;
    this.active = {
      ...this.active,
      phase: progress.phase,
      startedAt: startedAt ?? performance.now() - 1000 * progress.seconds,
      best: advance(best, progress),
    };
  }

  private async record(id: number, study: Study, options: SolveOptions): Promise<void> {
    try {
      const run = { study, result: unwrap(await this.host.solve(id, study, options)) };
      const earlier = this.history.filter((other) => other.study !== this.study).slice(-MOST_EARLIER_RUNS);
      this.history = [...earlier, ...this.runs, run];
      this.picked = run;
    } catch (error) {
      if (study === this.study) this.failure = toFailure(error);
    }
  }

  private refreshSoon(): void {
    const { study } = this;
    this.failure = null;
    clearTimeout(this.settling);
    const small =
      study.problem === 'facility'
        ? study.sites.length * study.clients.length <= SMALL_PAIRS
        : study.jobs.length <= SMALL_JOBS;
    if (!small || whatIsMissing(study)) return;
    this.settling = setTimeout(() => void this.refresh(), SETTLE_MS);
  }

  /** A refresh is short, so an edit waits for it to end, which is quicker than starting another process. */
  private async refresh(): Promise<void> {
    const { study } = this;
    if (this.refreshing || this.active || this.runs.length > 0) return;
    this.refreshing = true;
    await this.record(++lastRunId, study, QUICK);
    this.refreshing = false;
    if (study !== this.study) this.refreshSoon();
  }
}

function optionsFault({ timeLimit, seed }: SolveOptions): string | null {
  if (!(timeLimit > 0 && timeLimit <= LONGEST_TIME_LIMIT)) {
    return `The time limit must be above 0 and at most ${LONGEST_TIME_LIMIT} seconds. Change it under Options.`;
  }
  if (!(Number.isInteger(seed) && seed >= 0 && seed <= LARGEST_SEED)) {
    return `The seed must be a whole number from 0 to ${LARGEST_SEED}. Change it under Options.`;
  }
  return null;
}
