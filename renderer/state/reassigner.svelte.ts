import { attempt, type Outcome } from '../../src/errors.ts';
import type { OwnSites } from '../../src/own-plan.ts';
import { sameStudy } from '../../src/project/rows.ts';
import type { Solved } from '../../src/project/types.ts';
import { DEFAULT_OPTIONS } from '../../src/run/options.ts';
import type { Study } from '../../src/study/types.ts';
import type { Runner } from './runner.svelte.ts';

const OPTIONS = { ...DEFAULT_OPTIONS, timeLimit: 2 };

/** Shares the clients among the planner's own sites, where the nearest cannot hold them. */
export class Reassigner {
  private answer = $state.raw<{ study: Study; outcome: Outcome<Solved> } | null>(null);
  private wanted: Study | null = null;
  private busy = false;

  constructor(private readonly runner: Runner) {}

  /** It keeps its `reassignment` for as long as that is still to be solved. */
  settled(own: OwnSites): OwnSites {
    const { answer } = this;
    if (!own.reassignment || !answer || !sameStudy(answer.study, own.reassignment)) return own;
    const { outcome } = answer;
    if (!outcome.ok)
      return {
        ...own,
        reassignment: null,
        breaches: [...own.breaches, `With these sites: ${outcome.failure.message}`],
      };
    const { result } = outcome.value;
    if (result.problem !== 'facility') return own;
    return { ...own, cost: result.cost, plan: result.plan, breaches: [], reassignment: null };
  }

  /** One at a time, and of those that wait only the last. */
  async request(study: Study): Promise<void> {
    this.wanted = study;
    if (this.busy) return;
    this.busy = true;
    const outcome = await attempt(() => this.runner.solve({ base: study, changes: [] }, OPTIONS));
    this.busy = false;
    this.answer = { study, outcome };
    if (!sameStudy(this.wanted, study)) await this.request(this.wanted);
  }
}
