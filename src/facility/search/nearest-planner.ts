import { pricesFromPlan } from '../bounds/prices.ts';
import type { FacilityRun } from '../instance.ts';
import { offerSites } from '../offer.ts';
import { descend, moveTo } from './descent.ts';
import { explore } from './explore.ts';
import type { PlanState } from './plan-state.ts';
import type { Guide, Planner } from './planner.ts';

/** Plans without capacities, in which each client goes to its cheapest open site. */
export class NearestPlanner implements Planner {
  constructor(
    readonly state: PlanState,
    private readonly run: FacilityRun,
  ) {}

  get work(): number {
    return this.state.work;
  }

  prices(): Float64Array {
    return pricesFromPlan(this.state);
  }

  improve(open: number[]): void {
    const { state, run } = this;
    if (open.length > 0) moveTo(state, open);
    descend(state, run);
    state.offerTo(run);
  }

  explore(afresh: boolean, { opening }: Guide): void {
    explore(this.state, this.run, afresh, opening);
  }

  settle(open: number[]): { bound: number; final: boolean } {
    const { instance } = this.state;
    const plan = Int32Array.from(open);
    if (instance.worst < Infinity) this.run.offer(plan, instance.planCost(plan));
    else offerSites(instance, this.run, open);
    return { bound: Infinity, final: true };
  }
}
