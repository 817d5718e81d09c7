import { sum } from '../../arrays.ts';
import { settleBySingleSite, simpleBound } from '../bounds/counting.ts';
import { CapacityPlanner } from '../capacity/capacity-planner.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { offerSites } from '../offer.ts';
import { splitIntoComponents, type Split } from './components.ts';
import { descend } from './descent.ts';
import { turnEffort } from './explore.ts';
import { firstPlan } from './first-plan.ts';
import { NearestPlanner } from './nearest-planner.ts';
import { PlanState } from './plan-state.ts';
import type { Planner } from './planner.ts';
import { Tree } from './tree.ts';

/** Gives the run a rough plan at once, then the local optimum below it, and returns the state of that. */
export function startSearch(instance: Instance, run: FacilityRun): PlanState {
  const rough = firstPlan(instance, run.random);
  if (!instance.coupled) offerSites(instance, run, rough);
  else if (rough.length >= instance.least && !instance.pinned.includes(1))
    run.offer(rough, instance.planCost(rough));
  run.raiseBound(simpleBound(instance));
  run.begin('Improving the first plan');
  const state = new PlanState(instance, rough);
  if (instance.coupled && state.offerTo(run)) run.begin('Improving the first plan');
  descend(state, run);
  state.offerTo(run);
  return state;
}

function startPlanner(instance: Instance, run: FacilityRun): Planner {
  if (instance.capacities) {
    run.raiseBound(simpleBound(instance));
    run.begin('Finding a first plan');
    const planner = new CapacityPlanner(instance, run);
    planner.start();
    return planner;
  }
  const state = startSearch(instance, run);
  settleBySingleSite(instance, run);
  return new NearestPlanner(state, run);
}

/**
 * Closes the gap from both sides: branch and bound and local search, in turns. Turns are measured in work, not
 * time, so a seed fixes the whole run. Each pause is the end of one turn.
 */
export function* closeGap(instance: Instance, run: FacilityRun, treeTurns: number): Generator<void> {
  const planner = startPlanner(instance, run);
  if (run.proven || run.outOfTime()) return;
  run.begin('Raising the bound');
  const tree = new Tree(instance, planner, run);
  const { status, otherwise } = tree.solveRoot();
  run.trace.opening = tree.guide.opening;
  if (tree.finished || run.outOfTime()) return;
  yield;

  run.begin('Closing the gap');
  const split = instance.coupled ? null : splitIntoComponents(instance, status);
  if (split) yield* closeParts(planner, run, split, otherwise, treeTurns);
  for (let turn = 1; !tree.finished && !run.outOfTime(); turn++) {
    tree.search(treeTurns * turnEffort(instance));
    if (!tree.finished) planner.explore(turn % 4 === 0, tree.guide);
    yield;
  }
}

function* closeParts(
  planner: Planner,
  run: FacilityRun,
  split: Split,
  otherwise: number,
  treeTurns: number,
): Generator<void> {
  const parts = split.components.map(({ instance, sites }) => {
    const part = run.part();
    return { sites, part, turns: closeGap(instance, part, treeTurns) };
  });
  for (let unfinished = parts; unfinished.length > 0 && !run.proven && !run.outOfTime();) {
    unfinished = unfinished.filter(({ turns }) => !turns.next().done);
    const total = (value: (part: FacilityRun) => number): number =>
      split.constant + sum(parts.map(({ part }) => value(part)));
    if (total((part) => part.cost) < run.cost) {
      const opened = parts.flatMap(({ sites, part }) =>
        Array.from(part.plan ?? []).flatMap((site) => sites.at(site) ?? []),
      );
      planner.settle([...split.open, ...opened], 0);
    }
    run.raiseBound(
      Math.min(
        run.cost,
        otherwise,
        total((part) => part.bound),
      ),
    );
    yield;
  }
}

/** Runs `closeGap` to its end. `treeTurns` is how much more work the tree gets than each local search. */
export function closeWholeGap(instance: Instance, run: FacilityRun, treeTurns: number): void {
  const turns = closeGap(instance, run, treeTurns);
  while (!turns.next().done);
}
