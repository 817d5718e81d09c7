import type { HostCalls } from '../../app/contract/index.ts';
import { toFailure, unwrap } from '../../src/errors.ts';
import { studyOf } from '../../src/project/apply.ts';
import type { Inputs, Moment, Solved } from '../../src/project/types.ts';
import { inLanes } from '../../src/run/lanes.ts';
import type { SolveOptions } from '../../src/run/options.ts';
import { advance, type Progress, type Result } from '../../src/run/result.ts';
import type { Study } from '../../src/study/types.ts';

export interface ActiveRun {
  id: number;
  /** The scenario that shows its progress, if any does. */
  scenario: number | null;
  inputs: Inputs;
  study: Study;
  options: SolveOptions;
  phase: string;
  /** When solving began, on the page's clock; null until the solver has reported. */
  startedAt: number | null;
  best: Result | null;
  trail: Moment[];
}

/** Something that the planner asked for, of one solve or many. */
export interface Batch {
  label: string;
  done: number;
  total: number;
  stopped: boolean;
}

/** Unique in the page, so that late progress can never reach another project's run. */
let lastRunId = 0;
const LONGEST_TRAIL = 200;
/** Each checkpoint has the project's spare copy written again, which takes a core from the solver. */
const CHECKPOINT_MS = 5000;

/** The solves under way. */
export class Runner {
  active = $state.raw<ActiveRun[]>([]);
  batch = $state<Batch | null>(null);
  /** The scenarios' runs under way, as they stood at the last checkpoint, so that a crash or a reload loses little. */
  unfinished = $state.raw<{ id: number; scenario: number; run: Solved }[]>([]);
  private checkpointing: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: HostCalls,
    private readonly cores: () => number,
  ) {}

  /** One batch at a time, with as many of its items under way as there are cores. `work` must not throw. */
  async each<T>(label: string, items: readonly T[], work: (item: T) => Promise<unknown>): Promise<void> {
    if (this.batch) return;
    this.batch = { label, done: 0, total: items.length, stopped: false };
    const { batch } = this;
    const counted = (item: T): Promise<unknown> => work(item).then(() => batch.done++);
    await inLanes(items, this.cores(), counted, () => batch.stopped).finally(() => (this.batch = null));
  }

  async solve(inputs: Inputs, options: SolveOptions, scenario: number | null = null): Promise<Solved> {
    const [id, study] = [++lastRunId, studyOf(inputs)];
    this.active = [
      ...this.active,
      {
        id,
        scenario,
        inputs,
        study,
        options,
        phase: 'Starting the solver',
        startedAt: null,
        best: null,
        trail: [],
      },
    ];
    try {
      const result = await this.host
        .solve(id, study, options, this.batch?.total !== 1)
        .then(unwrap, (error: unknown) => this.salvage(id, error));
      const trail = this.active.find((run) => run.id === id)?.trail ?? [];
      const { seconds, cost, bound } = result;
      return { inputs, study, options, result, trail: [...trail, { seconds, cost, bound }], spread: [] };
    } finally {
      this.active = this.active.filter((run) => run.id !== id);
      if (this.unfinished.some((run) => run.id === id))
        this.unfinished = this.unfinished.filter((run) => run.id !== id);
    }
  }

  checkpoint(): void {
    clearTimeout(this.checkpointing);
    this.checkpointing = undefined;
    const unfinished = this.active.flatMap(({ id, scenario, inputs, study, options, best, trail }) =>
      best && scenario !== null
        ? { id, scenario, run: { inputs, study, options, result: best, trail, spread: [] } }
        : [],
    );
    if (unfinished.length > 0) this.unfinished = unfinished;
  }

  /** When the connection drops, the best plan that had arrived is the result. */
  private salvage(id: number, error: unknown): Result {
    const best = this.active.find((run) => run.id === id)?.best;
    if (!best) throw error;
    return { ...best, ending: 'failed', notes: [...best.notes, toFailure(error).message] };
  }

  stop(): void {
    if (this.batch) this.batch.stopped = true;
    // If the connection is lost, the solve itself fails and says so.
    for (const { id } of this.active) this.host.stop(id).catch(() => undefined);
  }

  progress(runId: number, progress: Progress): void {
    this.active = this.active.map((run) => {
      if (run.id !== runId) return run;
      const best = advance(run.best, progress);
      const startedAt = run.startedAt ?? performance.now() - 1000 * progress.seconds;
      const moment = {
        seconds: progress.seconds,
        cost: best?.cost ?? null,
        bound: best?.bound ?? progress.bound,
      };
      return { ...run, phase: progress.phase, startedAt, best, trail: extended(run.trail, moment) };
    });
    this.checkpointing ??= setTimeout(() => this.checkpoint(), CHECKPOINT_MS);
  }
}

function extended(trail: Moment[], moment: Moment): Moment[] {
  const last = trail.at(-1);
  if (last?.cost === moment.cost && last.bound === moment.bound) return trail;
  return [...(trail.length < LONGEST_TRAIL ? trail : trail.filter((_, k) => k % 2 === 0)), moment];
}
