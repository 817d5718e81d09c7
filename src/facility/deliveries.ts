/** Who serves whom in a plan, and what that comes to at each site. */
import type { Delivery, FacilityPlan } from '../run/result.ts';
import { sourcingOf } from '../study/rules.ts';
import type { FacilityStudy } from '../study/types.ts';

const known = new WeakMap<FacilityPlan, Delivery[]>();

/** By client: one for most, and several for a client that is split. */
export function deliveriesOf(plan: FacilityPlan): readonly Delivery[] {
  const { siteOf, distance, serviceCost, splits } = plan;
  let deliveries = known.get(plan);
  if (deliveries) return deliveries;
  known.set(plan, (deliveries = []));
  for (let client = 0, next = 0; client < siteOf.length; client++) {
    const first = next;
    while (splits.at(next)?.client === client) deliveries.push(splits[next++]);
    if (next > first) continue;
    deliveries.push({
      client,
      site: siteOf[client],
      share: 1,
      distance: distance[client],
      cost: serviceCost[client],
    });
  }
  return deliveries;
}

export interface SiteLoad {
  name: string;
  clients: number;
  demand: number;
  /** Null where none applies. */
  capacity: number | null;
  /** The percentage of its capacity that is used. */
  utilisation: number | null;
  furthest: number;
  fixedCost: number;
  serviceCost: number;
}

/** One for each open site. */
export function siteLoads(study: FacilityStudy, plan: FacilityPlan): SiteLoad[] {
  const limited = sourcingOf(study) !== null;
  const loads = study.sites.map(({ name, fixedCost, capacity }) => ({
    name,
    clients: 0,
    demand: 0,
    capacity: limited ? (capacity ?? null) : null,
    furthest: 0,
    fixedCost,
    serviceCost: 0,
  }));
  for (const { client, site, share, distance, cost } of deliveriesOf(plan)) {
    const load = loads[site];
    load.clients++;
    load.demand += share * study.clients[client].demand;
    load.serviceCost += cost;
    if (distance > load.furthest) load.furthest = distance;
  }
  return Array.from(plan.open, (site) => {
    // Shares of split clients leave noise in the last digits.
    const demand = plan.splits.length > 0 ? Number(loads[site].demand.toPrecision(12)) : loads[site].demand;
    const { capacity } = loads[site];
    return { ...loads[site], demand, utilisation: capacity ? (100 * demand) / capacity : null };
  });
}
