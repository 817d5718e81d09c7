import type { Delivery, FacilityPlan } from '../run/result.ts';
import { RULE_TOLERANCE } from '../study/rules.ts';
import { EARTH_RADIUS, type FacilityStudy, type Point } from '../study/types.ts';

export type Part = Pick<Delivery, 'client' | 'site' | 'share'>;

/** Two ways of computing a distance between coordinates may differ by this much, however short it is. */
const COINCIDENT = 1e-9;

/**
 * Costs a plan from the study itself, and throws unless it keeps every rule. `parts` are of the split clients.
 * It shares no code with the algorithms, so that their faults cannot hide here too.
 */
export function checkFacilityPlan(
  study: FacilityStudy,
  open: Int32Array,
  siteOf: Int32Array,
  parts: readonly Part[] = [],
): FacilityPlan {
  const { sites, clients, table, rate } = study;
  const isOpen = new Uint8Array(sites.length);
  let fixedTotal = 0;
  for (const site of open) {
    if (isOpen[site] !== 0) throw new Error(`site ${site} is unknown or opened twice.`);
    isOpen[site] = 1;
    fixedTotal += sites[site].fixedCost;
  }
  sites.forEach(({ name, status }, site) => {
    if (status === (isOpen[site] ? 'closed' : 'open')) throw new Error(`${name} should be ${status}.`);
  });

  if (open.length < (study.leastSites ?? 0) || open.length > (study.mostSites ?? Infinity))
    throw new Error(`${open.length} sites are open, against the rule.`);

  const limited = study.capacityRule !== 'ignore';
  const load = new Float64Array(sites.length);
  const deliver = ({ client, site, share }: Part): Delivery => {
    const { name, demand } = clients[client];
    if (isOpen[site] !== 1) throw new Error(`${name} is not served from an open site.`);
    const value = pairValue(study, site, client);
    if (value > (study.maxDistance ?? Infinity) * (1 + RULE_TOLERANCE) + (table ? 0 : COINCIDENT))
      throw new Error(`${name} is served from too far, at ${value}.`);
    load[site] += share * demand;
    const isCost = table?.holds === 'cost';
    return {
      client,
      site,
      share,
      distance: isCost ? NaN : value,
      cost: share * (isCost ? value : demand * rate * value),
    };
  };
  if (parts.length > 0 && study.capacityRule !== 'split')
    throw new Error('a client is split, against the rule.');
  const splits = parts.toSorted((a, b) => a.client - b.client).map(deliver);
  const served = new Float64Array(clients.length);
  const distance = new Float64Array(clients.length).fill(-1);
  const serviceCost = new Float64Array(clients.length);
  const record = (delivery: Delivery): void => {
    const { client, site, share } = delivery;
    if (!(share > 0)) throw new Error(`${clients[client].name} has a share of ${share}.`);
    served[client] += share;
    serviceCost[client] += delivery.cost;
    if (site === siteOf[client]) distance[client] = delivery.distance;
  };
  splits.forEach(record);
  let serviceTotal = 0;
  clients.forEach(({ name }, client) => {
    if (served[client] === 0) record(deliver({ client, site: siteOf[client], share: 1 }));
    if (Math.abs(served[client] - 1) > RULE_TOLERANCE || distance[client] < 0)
      throw new Error(`${name} is not served in full.`);
    serviceTotal += serviceCost[client];
  });
  sites.forEach(({ name, capacity }, site) => {
    if (limited && load[site] > (capacity ?? Infinity) * (1 + RULE_TOLERANCE))
      throw new Error(`${name} serves ${load[site]}, above its capacity.`);
  });
  return { open, siteOf, distance, serviceCost, splits, fixedTotal, serviceTotal };
}

/** The distance, or what the table holds. */
export function pairValue(
  { table, sites, clients, surface, unit }: FacilityStudy,
  site: number,
  client: number,
): number {
  if (table) {
    for (let k = table.start[client]; k < table.start[client + 1]; k++) {
      if (table.site[k] === site) return table.value[k];
    }
    throw new Error(`${clients[client].name} may not be served from ${sites[site].name}.`);
  }
  const a = sites[site].at as Point;
  const b = clients[client].at as Point;
  if (surface === 'plane') return Math.hypot(a.x - b.x, a.y - b.y);
  const radians = Math.PI / 180;
  const haversine =
    Math.sin(((a.y - b.y) * radians) / 2) ** 2 +
    Math.cos(a.y * radians) * Math.cos(b.y * radians) * Math.sin(((a.x - b.x) * radians) / 2) ** 2;
  return 2 * EARTH_RADIUS[unit] * Math.asin(Math.min(1, Math.sqrt(haversine)));
}
