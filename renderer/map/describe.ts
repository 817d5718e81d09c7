import { siteLoads } from '../../src/export/tables.ts';
import type { FacilityPlan } from '../../src/run/result.ts';
import { distanceHeading } from '../../src/study/describe.ts';
import type { FacilityStudy } from '../../src/study/types.ts';
import { formatNumber } from '../../src/text.ts';

export interface Description {
  title: string;
  facts: [label: string, value: string][];
}

export function describeSite(study: FacilityStudy, plan: FacilityPlan | null, site: number): Description {
  const { name, fixedCost, status } = study.sites[site];
  const place = plan?.open.indexOf(site) ?? -1;
  const state =
    status !== 'free' ? `forced ${status}` : plan ? (place >= 0 ? 'open' : 'closed') : 'candidate';
  const facts: Description['facts'] = [['Fixed cost', formatNumber(fixedCost)]];
  if (plan && place >= 0) {
    const { clients, demand, serviceCost } = siteLoads(study, plan)[place];
    const furthest = plan.distance.reduce(
      (most, distance, j) => (plan.siteOf[j] === site ? Math.max(most, distance) : most),
      0,
    );
    facts.push(
      ['Clients', formatNumber(clients)],
      ['Demand served', formatNumber(demand)],
      ['Service cost', formatNumber(serviceCost)],
    );
    if (furthest > 0)
      facts.push([distanceHeading(study).replace('Distance', 'Furthest client'), formatNumber(furthest)]);
  }
  return { title: `${name}: ${state} site`, facts };
}

export function describeClient(study: FacilityStudy, plan: FacilityPlan | null, client: number): Description {
  const { name, demand } = study.clients[client];
  const facts: Description['facts'] = [['Demand', formatNumber(demand)]];
  if (plan) {
    facts.push(
      ['Served by', study.sites[plan.siteOf[client]].name],
      ['Service cost', formatNumber(plan.serviceCost[client])],
    );
    if (!Number.isNaN(plan.distance[client]))
      facts.push([distanceHeading(study), formatNumber(plan.distance[client])]);
  }
  return { title: `${name}: client`, facts };
}
