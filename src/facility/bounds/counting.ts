import { sum } from '../../arrays.ts';
import type { FacilityRun, Instance } from '../instance.ts';

/** The least number of sites opens, and each client pays at least for its cheapest. */
export function simpleBound({ cheapest, fixedCost, least }: Instance): number {
  return sum(cheapest.cost) + sum(fixedCost.toSorted().subarray(0, least));
}

/**
 * Where only one site may open, or no plan with two can beat the run's, trying each alone settles the study.
 * The Lagrangian would need every pair in memory for that.
 */
export function settleBySingleSite(instance: Instance, run: FacilityRun): void {
  const { sites, clients, fixedCost, pairs, cheapest } = instance;
  const [least, next = Infinity] = fixedCost.toSorted();
  const withTwo = sum(cheapest.cost) + least + next;
  if (instance.most > 1 && (instance.coupled || withTwo < run.cost)) return;
  const forced = instance.most === 1 ? instance.pinned.indexOf(1) : -1;
  for (let site = 0; site < sites; site++) {
    if (site % 16 === 15 && run.outOfTime()) return;
    if (forced >= 0 && site !== forced) continue;
    let cost = fixedCost[site];
    for (let j = 0; j < clients && cost < run.cost; j++) cost += pairs.cost(site, j);
    run.offer([site], cost);
  }
  run.raiseBound(run.cost);
}
