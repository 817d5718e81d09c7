import type { HostCalls } from '../../app/contract/index.ts';
import { toFailure, unwrap, type Failure } from '../../src/errors.ts';
import { algorithmsFor, type AlgorithmChoice } from '../../src/registry/index.ts';
import {
  DEFAULT_OPTIONS,
  LARGEST_SEED,
  LONGEST_TIME_LIMIT,
  type SolveOptions,
} from '../../src/run/options.ts';
import { advance, type Progress, type Result } from '../../src/run/result.ts';
import type { Study } from '../../src/study/types.ts';

export interface ActiveRun {
  id: number;
  timeLimit: number;
  phase: string;
  /** When solving began, on the page's clock; null until the solver has reported. */
  startedAt: number | null;
  best: Result | null;
}

/** Unique in the page, so that late progress can never reach another study's run. */
let lastRunId = 0;

/** One open study and its runs. */
export class Workspace {
  readonly algorithms: AlgorithmChoice[];
  options = $state<SolveOptions>({ ...DEFAULT_OPTIONS });
  runs = $state.raw<Result[]>([]);
  selectedRun = $state(-1);
  selectedJob = $state(-1);
  active = $state.raw<ActiveRun | null>(null);
  failure = $state.raw<Failure | null>(null);

  /** The plan on screen. */
  readonly shown: Result | null = $derived(
    this.active ? this.active.best : (this.runs[this.selectedRun] ?? null),
  );

  constructor(
    readonly study: Study,
    readonly notices: readonly string[],
    private readonly host: HostCalls,
  ) {
    this.algorithms = algorithmsFor(study);
  }

  async solve(): Promise<void> {
    if (this.active) return;
    const options = $state.snapshot(this.options);
    const fault = optionsFault(options);
    this.failure = fault ? { kind: 'input', message: fault, details: [] } : null;
    if (fault) return;
    const id = ++lastRunId;
    this.active = {
      id,
      timeLimit: options.timeLimit,
      phase: 'Starting the solver',
      startedAt: null,
      best: null,
    };
    try {
      const result = unwrap(await this.host.solve(id, this.study, options));
      this.runs = [...this.runs, result];
      this.selectedRun = this.runs.length - 1;
    } catch (error) {
      this.failure = toFailure(error);
    } finally {
      this.active = null;
    }
  }

  stop(): void {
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
