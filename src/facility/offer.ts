import { sum } from '../arrays.ts';
import type { FacilityRun, Instance } from './instance.ts';

/**
 * Offers an algorithm's own sites to the run. Rounding assumes that any site can serve any client, so where
 * pairs are forbidden it may strand one; then that client's fallback opens too, and the result says so.
 */
export function offerSites(instance: Instance, run: FacilityRun, sites: Iterable<number>): boolean {
  const { pairs, fallback, fixedCost } = instance;
  const open = new Set(sites);
  fixedCost.forEach((price, site) => price === 0 && open.add(site));
  const { cost } = pairs.cheapestAmong(Int32Array.from(open));
  const buffer = instance.clientBuffer();
  const own = open.size;
  for (let j = cost.indexOf(Infinity); j >= 0; j = cost.indexOf(Infinity, j + 1)) {
    open.add(fallback.site[j]);
    const found = pairs.clientsWithin(fallback.site[j], cost, buffer);
    for (let k = 0; k < found; k++) cost[buffer.clients[k]] = buffer.costs[k];
  }
  const plan = Int32Array.from(open);
  const kept = run.offer(
    plan,
    plan.reduce((total, site) => total + fixedCost[site], sum(cost)),
  );
  if (kept && open.size > own) {
    run.note('The algorithm left some clients with no permitted site open, so more were opened for them.');
  }
  return kept;
}
