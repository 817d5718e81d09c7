import type { HostCalls } from '../../app/contract/index.ts';
import { bestBound } from '../../src/compare/algorithms.ts';
import type { Standing } from '../../src/compare/scenarios.ts';
import { bestOf } from '../../src/compare/verdict.ts';
import { toFailure, type Failure } from '../../src/errors.ts';
import { choicesOf, costOwnPlan, type OwnPlan } from '../../src/own-plan.ts';
import { studyOf } from '../../src/project/apply.ts';
import { addScenario, currentScenario, inputsOf } from '../../src/project/design.ts';
import { sameStudy } from '../../src/project/rows.ts';
import {
  BASE,
  type Change,
  type Inputs,
  type Project,
  type Scenario,
  type Solved,
} from '../../src/project/types.ts';
import { runsThatMatter } from '../../src/project/write.ts';
import { algorithmsFor, type AlgorithmChoice } from '../../src/registry/index.ts';
import { DEFAULT_OPTIONS, optionsFault, type SolveOptions } from '../../src/run/options.ts';
import type { Result } from '../../src/run/result.ts';
import { whatIsMissing } from '../../src/study/edit.ts';
import type { Study } from '../../src/study/types.ts';
import { Analyses } from './analyses.svelte.ts';
import { Editor } from './editor.svelte.ts';
import { Reassigner } from './reassigner.svelte.ts';
import { Runner, type ActiveRun } from './runner.svelte.ts';

const QUICK = { ...DEFAULT_OPTIONS, timeLimit: 0.5 };
const SETTLE_MS = 150;
const SMALL_PAIRS = 250_000;
const SMALL_JOBS = 1000;
/** Runs on earlier inputs are kept, because undo makes them current again. */
const MOST_EARLIER_RUNS = 30;

/** One open project and its runs. A run counts for every scenario whose study equals its own. */
export class Workspace {
  readonly editor: Editor;
  readonly runner: Runner;
  readonly analyses: Analyses;
  readonly reassigner: Reassigner;
  options: SolveOptions;
  history: readonly Solved[];
  /** The tab on screen. */
  view = $state('');
  /** True while a small study is solved again by itself. */
  refreshing = $state(false);
  /** True while the views show, and edit, the planner's own plan. */
  showsOwn = $state(false);
  /** The scenario whose name is being typed. */
  naming = $state<number | null>(null);
  private picked: ReadonlyMap<number, Solved>;
  private failures = $state.raw<{ study: Study; failure: Failure; asked: boolean }[]>([]);
  private settling: ReturnType<typeof setTimeout> | undefined;
  private closed = false;

  readonly scenario: Scenario = $derived.by(() => currentScenario(this.editor.design));
  readonly study: Study = $derived.by(() => this.editor.study);
  readonly algorithms: AlgorithmChoice[] = $derived(algorithmsFor(this.study));
  /** The runs on the study as it is now. */
  readonly runs: Solved[] = $derived(this.runsOn(this.study));
  readonly bestBound: number = $derived(bestBound(this.runs.map(({ result }) => result)));
  readonly failure: Failure | null = $derived(this.failureOn(this.study));
  readonly active: ActiveRun | null = $derived.by(
    () => this.runner.active.find(({ scenario }) => scenario === this.scenario.id) ?? null,
  );

  /** The run on screen. It is stale if its study is no longer the one being edited. */
  readonly shown: { study: Study; result: Result } | null = $derived.by(() => {
    const { active, runs, study } = this;
    if (active && sameStudy(active.study, study)) return active.best && { study, result: active.best };
    const picked = this.picked.get(this.scenario.id) ?? null;
    return picked && runs.includes(picked) ? picked : (runs.at(-1) ?? picked);
  });
  readonly stale: boolean = $derived(this.shown !== null && !sameStudy(this.shown.study, this.study));

  readonly standings: Standing[] = $derived.by(() => {
    const { design } = this.editor;
    return design.scenarios.map((scenario) => {
      const inputs = inputsOf(design, scenario);
      const study = studyOf(inputs);
      const best = bestOf(this.runsOn(study).map(({ result }) => result));
      return { id: scenario.id, name: scenario.name, inputs, study, best };
    });
  });

  readonly own: OwnPlan | null = $derived.by(() => {
    if (!this.showsOwn || whatIsMissing(this.study)) return null;
    const own = this.editor.own && costOwnPlan(this.study, this.editor.own);
    return own?.problem === 'facility' ? this.reassigner.settled(own) : own;
  });

  private readonly keptRuns: Pick<Project, 'runs' | 'shown'> = $derived.by(() => {
    const { unfinished } = this.runner;
    if (unfinished.length === 0) return { runs: this.history, shown: this.picked };
    return {
      runs: [...this.history, ...unfinished.map(({ run }) => run)],
      // eslint-disable-next-line svelte/prefer-svelte-reactivity -- replaced whole, never changed
      shown: new Map([...this.picked, ...unfinished.map(({ scenario, run }) => [scenario, run] as const)]),
    };
  });

  constructor(
    { runs, shown, sweeps, options, ...design }: Project,
    readonly notices: readonly string[],
    readonly host: HostCalls,
    cores: () => number,
    refused: (reason: string) => void,
  ) {
    this.editor = new Editor(design, {
      studyChanged: () => this.refreshSoon(),
      refused,
    });
    this.runner = new Runner(host, cores);
    this.analyses = new Analyses(this, sweeps);
    this.reassigner = new Reassigner(this.runner);
    this.options = $state({ ...options });
    this.history = $state.raw(runs);
    this.picked = $state.raw(shown);
  }

  /** Everything that a file keeps. */
  get project(): Project {
    const options = optionsFault(this.options) ? DEFAULT_OPTIONS : $state.snapshot(this.options);
    return {
      ...this.editor.design,
      ...this.keptRuns,
      sweeps: this.analyses.sweeps,
      options,
    };
  }

  runsOn(study: Study): Solved[] {
    return this.history.filter((run) => sameStudy(run.study, study));
  }

  failureOn(study: Study): Failure | null {
    return this.failures.find((entry) => sameStudy(entry.study, study))?.failure ?? null;
  }

  hadRun(scenario: number): boolean {
    return this.picked.has(scenario);
  }

  choose(run: Solved): void {
    this.show(run);
    this.showsOwn = false;
  }

  private show(run: Solved, scenario = this.scenario.id): void {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- replaced whole, never changed
    this.picked = new Map(this.picked).set(scenario, run);
  }

  /** Without changes, it starts as the base does. */
  addScenario(name = `Scenario ${this.standings.length}`, changes: readonly Change[] = []): void {
    const { editor } = this;
    editor.redesign('new scenario', addScenario(editor.design, name, changes));
    const last = this.runs.at(-1) ?? (changes.length === 0 ? this.picked.get(BASE.id) : undefined);
    if (last) this.show(last);
  }

  /** The first time, the planner's plan starts as the run on screen, or else as the rows stand. */
  toggleOwn(): void {
    this.showsOwn = !this.showsOwn;
    if (!this.showsOwn) return;
    const { shown, stale, editor } = this;
    if (!editor.own)
      editor.commit('my plan', { own: shown && !stale ? choicesOf(shown.study, shown.result.plan) : [] });
    this.refreshSoon();
  }

  /** The options for a solve; or null, with the reason on screen. */
  readyOptions(): SolveOptions | null {
    const message = whatIsMissing(this.study) ?? optionsFault(this.options);
    this.fail(this.study, message ? { kind: 'input', message, details: [] } : null);
    return message ? null : $state.snapshot(this.options);
  }

  solve(): Promise<void> {
    return this.solveScenarios(this.standings.filter(({ id }) => id === this.scenario.id));
  }

  async solveScenarios(
    standings: readonly Standing[],
    optionsFor: (standing: Standing, chosen: SolveOptions) => SolveOptions = (_, chosen) => chosen,
  ): Promise<void> {
    const chosen = this.runner.batch ? null : this.readyOptions();
    if (!chosen) return;
    const distinct = standings.filter(
      ({ study }, k) => standings.findIndex((other) => sameStudy(other.study, study)) === k,
    );
    await this.runner.each('Solving the scenarios', distinct, (standing) =>
      this.attempt(standing.inputs, optionsFor(standing, chosen), standing.id, standing.id),
    );
    if (!distinct.some(({ study }) => sameStudy(study, this.study))) this.refreshSoon();
  }

  /** Ends all solving for good. */
  close(): void {
    this.closed = true;
    this.runner.stop();
  }

  keep(run: Solved, shownIn: number | null): void {
    this.history = [...this.history, run];
    if (shownIn !== null) this.show(run, shownIn);
    const needed = runsThatMatter({ ...this.editor.design, runs: this.history, shown: this.picked });
    const dropped = this.history.filter((other) => !needed.includes(other)).slice(0, -MOST_EARLIER_RUNS);
    this.history = this.history.filter((other) => !dropped.includes(other));
  }

  /** A solve that nobody asked for leaves the answer to one that was asked for on screen. */
  private fail(study: Study, failure: Failure | null, asked = true): void {
    const earlier = this.failures.find((entry) => sameStudy(entry.study, study));
    if (earlier?.asked && !asked) return;
    const others = this.failures.filter((entry) => entry !== earlier);
    this.failures = failure ? [...others, { study, failure, asked }] : others;
  }

  private async attempt(
    inputs: Inputs,
    options: SolveOptions,
    scenario: number,
    progressIn: number | null,
  ): Promise<void> {
    const study = studyOf(inputs);
    const asked = progressIn !== null;
    this.fail(study, null, asked);
    try {
      this.keep(await this.runner.solve(inputs, options, progressIn), scenario);
    } catch (error) {
      this.fail(study, toFailure(error), asked);
    }
  }

  private refreshSoon(): void {
    const { study, standings } = this;
    this.failures = this.failures.filter((entry) =>
      standings.some((other) => sameStudy(other.study, entry.study)),
    );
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
    const { study, scenario, editor } = this;
    if (this.closed || this.refreshing || this.active || this.runs.length > 0) return;
    this.refreshing = true;
    await this.attempt(editor.inputs, { ...QUICK, engine: this.options.engine }, scenario.id, null);
    this.refreshing = false;
    if (study !== this.study) this.refreshSoon();
  }
}
