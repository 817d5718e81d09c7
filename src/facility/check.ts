import type { FacilityPlan } from '../run/result.ts';
import { EARTH_RADIUS, type FacilityStudy, type Point } from '../study/types.ts';

/**
 * Costs a plan from the study itself, and throws unless it is feasible.
 * It shares no code with the algorithms, so that their faults cannot hide here too.
 */
export function checkFacilityPlan(study: FacilityStudy, open: Int32Array, siteOf: Int32Array): FacilityPlan {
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

  const distance = new Float64Array(clients.length);
  const serviceCost = new Float64Array(clients.length);
  let serviceTotal = 0;
  clients.forEach(({ name, demand }, client) => {
    if (isOpen[siteOf[client]] !== 1) throw new Error(`${name} is not served from an open site.`);
    const value = pairValue(study, siteOf[client], client);
    distance[client] = table?.holds === 'cost' ? NaN : value;
    serviceCost[client] = table?.holds === 'cost' ? value : demand * rate * value;
    serviceTotal += serviceCost[client];
  });
  return { open, siteOf, distance, serviceCost, fixedTotal, serviceTotal };
}

function pairValue(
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
