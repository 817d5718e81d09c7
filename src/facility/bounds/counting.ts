import { sum } from '../../arrays.ts';
import type { FacilityRun, Instance } from '../instance.ts';

/** Some site opens, and each client pays at least for its cheapest. */
export function simpleBound({ cheapest, fixedCost }: Instance): number {
  return sum(cheapest.cost) + fixedCost.reduce((least, price) => Math.min(least, price));
}

/**
 * Where sites are so dear that no plan with two can beat the run's, trying each site alone settles the study.
 * The Lagrangian would need every pair in memory for that.
 */
export function settleBySingleSite(instance: Instance, run: FacilityRun): void {
  const { sites, clients, fixedCost, pairs, cheapest } = instance;
  const [least, next = Infinity] = fixedCost.toSorted();
  const withTwo = sum(cheapest.cost) + least + next;
  if (withTwo < run.cost) return;
  for (let site = 0; site < sites; site++) {
    if (site % 16 === 15 && run.outOfTime()) return;
    let cost = fixedCost[site];
    for (let j = 0; j < clients && cost < run.cost; j++) cost += pairs.cost(site, j);
    run.offer([site], cost);
  }
  run.raiseBound(run.cost);
}
