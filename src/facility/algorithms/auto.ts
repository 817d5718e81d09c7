/**
 * The default for facility location: a first plan at once, then the Lagrangian bound with its roundings, then
 * local search and branch and bound in turns until the gap closes or time is up. Takes any costs.
 * The guarantee is the measured gap. Turns are measured in work, not time, so a seed fixes the whole run.
 */
import { sum } from '../../arrays.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { offerSites } from '../offer.ts';
import { descend, moveTo } from '../search/descent.ts';
import { kick, tabuSearch } from '../search/explore.ts';
import { firstPlan } from '../search/first-plan.ts';
import { PlanState } from '../search/plan-state.ts';
import { Tree } from '../search/tree.ts';

export function auto(instance: Instance, run: FacilityRun): void {
  const rough = firstPlan(instance, run.random);
  offerSites(instance, run, rough);
  run.raiseBound(sum(instance.cheapest.cost));
  run.begin('Improving the first plan');
  const state = new PlanState(instance, rough);
  descend(state, run);
  state.offerTo(run);
  if (run.proven || run.outOfTime()) return;

  run.begin('Raising the bound');
  const tree = new Tree(state, run);
  tree.solveRoot();
  run.trace.opening = tree.opening;

  run.begin('Closing the gap');
  const turn = 2e6 + 2000 * instance.clients;
  while (!tree.finished && !run.outOfTime()) {
    moveTo(state, run.plan as Int32Array);
    kick(state, run, turn, tree.opening);
    tabuSearch(state, run, turn);
    tree.search(4 * turn);
  }
}
