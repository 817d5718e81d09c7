import type { Standing } from '../../src/compare/scenarios.ts';
import { sweepChanges, sweepLabel } from '../../src/compare/sweep.ts';
import { attempt } from '../../src/errors.ts';
import { extended, studyOf } from '../../src/project/apply.ts';
import { sameStudy } from '../../src/project/rows.ts';
import type { Sweep } from '../../src/project/types.ts';
import { strongest } from '../../src/run/options.ts';
import type { Workspace } from './workspace.svelte.ts';

/** Runs sweeps, and keeps the last. */
export class Sweeper {
  sweep: Sweep | null;
  /** Why points have no plan. */
  notes = $state.raw<string[]>([]);

  constructor(
    private readonly workspace: Workspace,
    sweep: Sweep | undefined,
  ) {
    this.sweep = $state.raw(sweep ?? null);
  }

  /** The scenario that the sweep was made from, unless it has changed since. */
  get scenario(): Standing | null {
    const swept = this.sweep && studyOf(this.sweep.inputs);
    const { standings, scenario } = this.workspace;
    const matching = standings.filter(({ study }) => swept && sameStudy(study, swept));
    return matching.find(({ id }) => id === scenario.id) ?? matching.at(0) ?? null;
  }

  async run(swept: Pick<Sweep, 'field' | 'ids'>, values: number[]): Promise<void> {
    const { runner, editor } = this.workspace;
    const chosen = runner.batch ? null : this.workspace.readyOptions();
    if (!chosen) return;
    let sweep: Sweep = {
      ...swept,
      inputs: editor.inputs,
      points: values.map((value) => ({ value, run: null })),
    };
    this.sweep = sweep;
    this.notes = [];
    const notes: string[] = [];
    await runner.each('Sweeping', values, async (value) => {
      const run = await attempt(() =>
        runner.solve(extended(sweep.inputs, sweepChanges(swept, value)), strongest(chosen)),
      );
      if (run.ok) {
        const points = sweep.points.map((point) =>
          point.value === value ? { value, run: run.value } : point,
        );
        this.sweep = sweep = { ...sweep, points };
      } else {
        notes[values.indexOf(value)] = `${sweepLabel(swept, value)}: ${run.failure.message}`;
        this.notes = notes.filter(Boolean);
      }
    });
  }
}
