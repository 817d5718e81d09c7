/**
 * A rough plan in one pass, after Meyerson's online algorithm: clients arrive in random order, and each opens
 * a site near it with a chance of what it would save over what the site costs. O(clients × sites opened).
 */
import { range } from '../../arrays.ts';
import type { Random } from '../../run/random.ts';
import type { Instance } from '../instance.ts';

export function firstPlan(instance: Instance, random: Random): Int32Array {
  const { cheapest, fallback, fixedCost, pairs } = instance;
  const paid = fallback.cost.slice();
  const buffer = instance.clientBuffer();
  const open = new Set<number>();
  for (const j of random.shuffle(range(instance.clients))) {
    if (open.size === instance.most) break;
    const unserved = paid[j] === fallback.cost[j];
    const site = unserved && fallback.site[j] >= 0 ? fallback.site[j] : cheapest.site[j];
    if (!unserved && paid[j] - cheapest.cost[j] <= random.next() * fixedCost[site]) continue;
    open.add(site);
    const found = pairs.clientsWithin(site, paid, buffer);
    for (let k = 0; k < found; k++) paid[buffer.clients[k]] = buffer.costs[k];
  }
  return Int32Array.from(open);
}
