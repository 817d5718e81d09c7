import { distanceHeading } from '../../src/study/describe.ts';
import { count, formatNumber } from '../../src/text.ts';
import type { Picture, View } from './draw.ts';

const REACH_PIXELS = 9;

function nearest(xy: Float64Array, view: View, x: number, y: number): number {
  let best = -1;
  let least = REACH_PIXELS ** 2;
  for (let k = 0; k < xy.length; k += 2) {
    const square = (view.k * xy[k] + view.x - x) ** 2 + (view.k * xy[k + 1] + view.y - y) ** 2;
    if (square < least) [best, least] = [k / 2, square];
  }
  return best;
}

/** What to say about the site and the client under the pointer. */
export function describeAt(
  { study, scene, plan }: Picture,
  view: View,
  x: number,
  y: number,
): { title: string; facts: string }[] {
  const found = [];
  const site = nearest(scene.sites, view, x, y);
  if (site >= 0) {
    const open = plan?.open.includes(site);
    const serves =
      plan && open ? `, serves ${count(plan.siteOf.filter((other) => other === site).length, 'client')}` : '';
    found.push({
      title: `${study.sites[site].name}: ${plan ? (open ? 'open' : 'closed') : 'candidate'} site`,
      facts: `Fixed cost ${formatNumber(study.sites[site].fixedCost)}${serves}`,
    });
  }
  const client = nearest(scene.clients, view, x, y);
  if (client >= 0) {
    const facts = [`Demand ${formatNumber(study.clients[client].demand)}`];
    if (plan) facts.push(`from ${study.sites[plan.siteOf[client]].name}`);
    if (plan && plan.distance[client] > 0)
      facts.push(`${distanceHeading(study).toLowerCase()} ${formatNumber(plan.distance[client])}`);
    found.push({ title: `${study.clients[client].name}: client`, facts: facts.join(', ') });
  }
  return found;
}
