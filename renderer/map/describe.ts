import { siteLoads } from '../../src/facility/deliveries.ts';
import type { FacilityPlan } from '../../src/run/result.ts';
import { distanceHeading } from '../../src/study/describe.ts';
import type { FacilityStudy } from '../../src/study/types.ts';
import { formatNumber } from '../../src/text.ts';

export interface Description {
  title: string;
  facts: [label: string, value: string][];
}

export function describeSite(study: FacilityStudy, plan: FacilityPlan | null, site: number): Description {
  const { name, fixedCost, capacity, status } = study.sites[site];
  const place = plan?.open.indexOf(site) ?? -1;
  const state =
    status !== 'free' ? `forced ${status}` : plan ? (place >= 0 ? 'open' : 'closed') : 'candidate';
  const facts: Description['facts'] = [['Fixed cost', formatNumber(fixedCost)]];
  if (typeof capacity === 'number') facts.push(['Capacity', formatNumber(capacity)]);
  if (plan && place >= 0) {
    const { clients, demand, serviceCost, utilisation, furthest } = siteLoads(study, plan)[place];
    facts.push(['Clients', formatNumber(clients)], ['Demand served', formatNumber(demand)]);
    if (utilisation !== null) facts.push(['Utilisation', `${formatNumber(utilisation)}%`]);
    facts.push(['Service cost', formatNumber(serviceCost)]);
    if (furthest > 0)
      facts.push([distanceHeading(study).replace('Distance', 'Furthest client'), formatNumber(furthest)]);
  }
  return { title: `${name}: ${state} site`, facts };
}

export function describeClient(study: FacilityStudy, plan: FacilityPlan | null, client: number): Description {
  const { name, demand } = study.clients[client];
  const facts: Description['facts'] = [['Demand', formatNumber(demand)]];
  if (plan) {
    const parts = plan.splits.filter((part) => part.client === client);
    for (const { site, share } of parts)
      facts.push([`From ${study.sites[site].name}`, `${formatNumber(100 * share)}%`]);
    if (parts.length === 0) facts.push(['Served by', study.sites[plan.siteOf[client]].name]);
    facts.push(['Service cost', formatNumber(plan.serviceCost[client])]);
    if (parts.length === 0 && !Number.isNaN(plan.distance[client]))
      facts.push([distanceHeading(study), formatNumber(plan.distance[client])]);
  }
  return { title: `${name}: client`, facts };
}
