/** The planner's own plan, costed by the same checkers as any algorithm's. */
import { indicesWhere } from './arrays.ts';
import { nearestChosen } from './facility/assign.ts';
import { checkFacilityPlan } from './facility/check.ts';
import { siteLoads } from './facility/deliveries.ts';
import { reverse, topologicalOrder } from './graph/dag.ts';
import type { FacilityPlan, SchedulePlan } from './run/result.ts';
import { checkSchedule } from './schedule/check.ts';
import { describeSiteCount, formatDistance, RULE_TOLERANCE } from './study/rules.ts';
import type { FacilityStudy, ScheduleStudy, Site, Study } from './study/types.ts';
import { count, listSome } from './text.ts';

/** By site, 1 if it is open; or by job, a number that is lower the sooner it comes. Newer rows may be missing. */
export type OwnChoices = readonly (number | undefined)[];

export interface OwnSites {
  problem: 'facility';
  cost: number;
  plan: FacilityPlan;
  /** The rules that it breaks. The study's bound says nothing about such a plan. */
  breaches: string[];
  /** Where only capacities are broken: the study of how best to share the clients among these sites. */
  reassignment: FacilityStudy | null;
}

export type OwnPlan =
  OwnSites | { problem: 'schedule'; cost: number; plan: SchedulePlan } | { problem: null; obstacle: string };

export function costOwnPlan(study: Study, choices: OwnChoices): OwnPlan {
  if (study.problem === 'schedule')
    return { problem: 'schedule', ...checkSchedule(study, ownOrder(study, choices)) };
  const chosen = ownSites(study, choices);
  if (!chosen.includes(1))
    return { problem: null, obstacle: 'No site is open. Open the sites that you use today.' };
  const siteOf = nearestChosen(study, chosen);
  const stranded = study.clients.filter((_, j) => siteOf[j] < 0).map(({ name }) => name);
  if (stranded.length > 0)
    return {
      problem: null,
      obstacle: `No open site may serve ${count(stranded.length, 'client')}: ${listSome(stranded)}.`,
    };
  const plan = checkFacilityPlan(
    { ...study, leastSites: null, mostSites: null, maxDistance: null, capacityRule: 'ignore' },
    indicesWhere(chosen.length, (site) => chosen[site] === 1),
    siteOf,
  );
  const breaches = breachesOf(study, plan);
  const overloaded = siteLoads(study, plan)
    .filter(({ demand, capacity }) => exceeds(demand, capacity))
    .map(({ name }) => name);
  const sites = study.sites.map((site, i): Site => ({ ...site, status: chosen[i] ? 'open' : 'closed' }));
  const reassignment = overloaded.length > 0 && breaches.length === 0 ? { ...study, sites } : null;
  if (overloaded.length > 0)
    breaches.push(`With each client at its nearest site, these are over capacity: ${listSome(overloaded)}.`);
  return { problem: 'facility', plan, cost: plan.fixedTotal + plan.serviceTotal, breaches, reassignment };
}

const exceeds = (value: number, limit: number | null | undefined): boolean =>
  value > (limit ?? Infinity) * (1 + RULE_TOLERANCE);

function breachesOf(study: FacilityStudy, { open, distance }: FacilityPlan): string[] {
  const { leastSites, mostSites, maxDistance, clients } = study;
  const far = clients.filter((_, j) => exceeds(distance[j], maxDistance)).map(({ name }) => name);
  return [
    (open.length < (leastSites ?? 1) || exceeds(open.length, mostSites)) &&
      `It opens ${count(open.length, 'site')}, and the rule is ${describeSiteCount(study)}.`,
    far.length > 0 &&
      `It leaves ${count(far.length, 'client')} beyond ${formatDistance(study, maxDistance ?? 0)}: ${listSome(far)}.`,
  ].filter((breach) => breach !== false);
}

/** A forced site is as it is forced, so that the study's bound holds for this plan too. */
function ownSites({ sites }: FacilityStudy, choices: OwnChoices): Uint8Array {
  return Uint8Array.from(sites, ({ status }, site) =>
    Number(status === 'free' ? choices[site] === 1 : status === 'open'),
  );
}

function ownOrder({ jobs }: ScheduleStudy, choices: OwnChoices): Int32Array {
  return topologicalOrder(
    reverse(jobs.map((job) => job.predecessors)),
    jobs.map((_, job) => choices[job] ?? Infinity),
  );
}

export function choicesOf(study: Study, plan: FacilityPlan | SchedulePlan): number[] {
  const choices = new Array<number>(
    study.problem === 'facility' ? study.sites.length : study.jobs.length,
  ).fill(0);
  if ('open' in plan) for (const site of plan.open) choices[site] = 1;
  else plan.order.forEach((job, position) => (choices[job] = position));
  return choices;
}

/** Moves a job in the order. It takes along the jobs that it would otherwise pass against a link. */
export function moveJob(study: ScheduleStudy, order: Int32Array, from: number, to: number): number[] {
  const place = new Float64Array(order.length);
  order.forEach((job, position) => (place[job] = position));
  place[order[from]] = to + Math.sign(to - from) / 2;
  const predecessors = study.jobs.map((job) => job.predecessors);
  const moved =
    to > from
      ? topologicalOrder(reverse(predecessors), place)
      : topologicalOrder(
          predecessors,
          place.map((at) => -at),
        ).reverse();
  moved.forEach((job, position) => (place[job] = position));
  return Array.from(place);
}
