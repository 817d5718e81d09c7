import { repeatsOf } from '../../src/compare/algorithms.ts';
import type { Standing } from '../../src/compare/scenarios.ts';
import { describePrice, priceOfForcing } from '../../src/compare/verdict.ts';
import { attempt, type Outcome } from '../../src/errors.ts';
import { extended } from '../../src/project/apply.ts';
import { idOf, sameStudy } from '../../src/project/rows.ts';
import type { Change, Solved, Sweep } from '../../src/project/types.ts';
import { LARGEST_SEED, LONGEST_TIME_LIMIT, strongest } from '../../src/run/options.ts';
import type { Site, Study } from '../../src/study/types.ts';
import { Sweeper } from './sweeper.svelte.ts';
import type { Workspace } from './workspace.svelte.ts';

const FURTHER = 4;

/** The questions that take many solves to answer. */
export class Analyses {
  readonly sensitivity: Sweeper;
  readonly siteCounts: Sweeper;
  /** The two scenarios that are compared; null leaves the choice to the view. */
  pair = $state<{ a: number | null; b: number | null }>({ a: null, b: null });
  private misses = $state.raw<{ study: Study; notes: string[] } | null>(null);
  private forcing = $state.raw<{ study: Study; site: number; lines: string[] } | null>(null);

  constructor(
    private readonly workspace: Workspace,
    sweeps: readonly Sweep[],
  ) {
    this.sensitivity = new Sweeper(
      workspace,
      sweeps.find(({ field }) => field !== 'sites'),
    );
    this.siteCounts = new Sweeper(
      workspace,
      sweeps.find(({ field }) => field === 'sites'),
    );
  }

  readonly sweeps: Sweep[] = $derived.by(() =>
    [this.siteCounts, this.sensitivity].flatMap(({ sweep }) => sweep ?? []),
  );

  /** The latest run of each algorithm on the study as it is, in the picker's order. */
  get entries(): Solved[] {
    const { algorithms, runs } = this.workspace;
    return algorithms.flatMap(({ id }) => runs.findLast(({ result }) => result.algorithm === id) ?? []);
  }

  /** Why algorithms of the last comparison gave no plan. */
  get missNotes(): string[] {
    return this.misses && sameStudy(this.misses.study, this.workspace.study) ? this.misses.notes : [];
  }

  get compared(): [a: Standing, b: Standing] {
    const { standings, scenario } = this.workspace;
    const a = standings.find(({ id }) => id === this.pair.a) ?? standings[0];
    const others = standings.filter((other) => other !== a);
    const b = others.find(({ id }) => id === this.pair.b) ?? others.find(({ id }) => id === scenario.id);
    return [a, b ?? others.at(0) ?? a];
  }

  forcingLines(site: Site): string[] {
    const { forcing } = this;
    return forcing?.site === idOf(site) && sameStudy(forcing.study, this.workspace.study)
      ? forcing.lines
      : [];
  }

  async compareAlgorithms(seeds: number): Promise<void> {
    const { workspace } = this;
    const { runner, study, algorithms, scenario } = workspace;
    const { inputs } = workspace.editor;
    const chosen = workspace.readyOptions();
    if (!chosen) return;
    this.misses = { study, notes: [] };
    await runner.each(
      'Running the algorithms',
      algorithms.filter(({ refusal }) => !refusal),
      async (algorithm) => {
        const options = { ...chosen, algorithm: algorithm.id };
        const first = await attempt(() => runner.solve(inputs, options));
        if (!first.ok) {
          this.misses = {
            study,
            notes: [...(this.misses?.notes ?? []), `${algorithm.name}: ${first.failure.message}`],
          };
          return;
        }
        const spread: number[] = [];
        for (const repeat of repeatsOf(algorithm, options, seeds)) {
          const again = runner.batch?.stopped ? null : await attempt(() => runner.solve(inputs, repeat));
          if (again?.ok && again.value.result.ending !== 'stopped') spread.push(again.value.result.cost);
        }
        workspace.keep({ ...first.value, spread }, algorithm.id === 'auto' ? scenario.id : null);
      },
    );
  }

  /** Four times as long as any run so far, from another seed. The best plan and the best bound of all then count. */
  solveFurther(standings: readonly Standing[]): Promise<void> {
    const open = standings.filter(({ best }) => best?.status !== 'optimal');
    return this.workspace.solveScenarios(open, ({ study }, chosen) => {
      const limits = this.workspace.runsOn(study).map(({ options }) => FURTHER * options.timeLimit);
      const timeLimit = Math.min(LONGEST_TIME_LIMIT, Math.max(chosen.timeLimit, ...limits));
      return { ...strongest(chosen), timeLimit, seed: (chosen.seed + 2 * limits.length) % LARGEST_SEED };
    });
  }

  /** Solves with the site open and with it closed. The cheaper of the two is the study with the site free. */
  async priceSite(site: Site): Promise<void> {
    const { runner, editor, study } = this.workspace;
    const { inputs } = editor;
    const chosen = this.workspace.readyOptions();
    if (!chosen) return;
    const statuses = ['open', 'closed'] as const;
    const found: (Outcome<Solved> | undefined)[] = [];
    await runner.each(`Forcing ${site.name}`, statuses, async (status) => {
      const force: Change = {
        kind: 'set',
        rows: 'sites',
        field: 'status',
        ids: [idOf(site)],
        values: [status],
      };
      found[statuses.indexOf(status)] = await attempt(() =>
        runner.solve(extended(inputs, [force]), strongest(chosen)),
      );
    });
    const lines = statuses.map((status, k) => {
      const [own, other] = [found[k], found[1 - k]];
      if (own && !own.ok) return `Forced ${status}: ${own.failure.message}`;
      if (!own || !other || (!other.ok && other.failure.kind !== 'infeasible'))
        return `Forced ${status}: not known.`;
      return `Forcing it ${status} ${describePrice(priceOfForcing(own.value.result, other.ok ? other.value.result : null))}.`;
    });
    this.forcing = { study, site: idOf(site), lines };
  }
}
