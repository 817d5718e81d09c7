/** How the plans of two scenarios differ. Rows are matched by id, since either may have rows that the other lacks. */
import { largest, sum } from '../arrays.ts';
import { deliveriesOf } from '../facility/deliveries.ts';
import { idOf, indexById } from '../project/rows.ts';
import type { FacilityPlan, Result, SchedulePlan } from '../run/result.ts';
import type { FacilityStudy, ScheduleStudy, Study } from '../study/types.ts';
import { ticks } from '../ticks.ts';
import { formatNumber } from '../text.ts';

export interface Planned<S, P> {
  study: S;
  plan: P;
}
export type SitePlan = Planned<FacilityStudy, FacilityPlan>;
export type JobPlan = Planned<ScheduleStudy, SchedulePlan>;

/** They add up to the cost. */
export function costParts(study: Study, result: Result): [name: string, cost: number][] {
  if (result.problem === 'facility') {
    return [
      ['Fixed', result.plan.fixedTotal],
      ['Service', result.plan.serviceTotal],
    ];
  }
  const { jobs } = study as ScheduleStudy;
  const { start } = result.plan;
  return [
    ['Until release', sum(jobs.map(({ weight, release }) => weight * release))],
    ['Waiting', sum(jobs.map(({ weight, release }, j) => weight * (start[j] - release)))],
    ['Working', sum(jobs.map(({ weight, duration }) => weight * duration))],
  ];
}

/** In `own`'s numbering: the sites that only it opens, and the clients of both whose main site is another. */
export function siteChanges(own: SitePlan, other: SitePlan): { sites: number[]; clients: number[] } {
  const openThere = new Set(Array.from(other.plan.open, (site) => idOf(other.study.sites[site])));
  const clientThere = indexById(other.study.clients);
  const servedFrom = ({ study, plan }: SitePlan, client: number): number =>
    idOf(study.sites[plan.siteOf[client]]);
  return {
    sites: Array.from(own.plan.open).filter((site) => !openThere.has(idOf(own.study.sites[site]))),
    clients: own.study.clients.flatMap((client, j) => {
      const there = clientThere.get(idOf(client));
      return there !== undefined && servedFrom(own, j) !== servedFrom(other, there) ? j : [];
    }),
  };
}

export interface JobShift {
  name: string;
  /** Null where the scenario has no such job. */
  a: [start: number, end: number] | null;
  b: [start: number, end: number] | null;
  /** How much later it finishes in B. */
  shift: number | null;
}

/** In B's order, and then the jobs that only A has. */
export function jobShifts(a: JobPlan, b: JobPlan): JobShift[] {
  const [inA, inB] = [a, b].map(({ study }) => indexById(study.jobs));
  const span = ({ plan }: JobPlan, job: number | undefined): [number, number] | null =>
    job === undefined ? null : [plan.start[job], plan.end[job]];
  const inOrder = ({ study, plan }: JobPlan): ScheduleStudy['jobs'] =>
    Array.from(plan.order, (job) => study.jobs[job]);
  return [...inOrder(b), ...inOrder(a).filter((job) => !inB.has(idOf(job)))].map((job) => {
    const [first, second] = [span(a, inA.get(idOf(job))), span(b, inB.get(idOf(job)))];
    const later = first && second && second[1] - first[1];
    // Sums of decimal durations differ in their last digits with the order of adding.
    const shift = later && Math.abs(later) <= 1e-9 * (first?.[1] ?? 0) ? 0 : later;
    return { name: job.name, a: first, b: second, shift };
  });
}

/** The same bands for every plan. Null when the table holds costs, and so has no distances. */
export function demandByDistance(plans: readonly SitePlan[]): { bands: string[]; demand: number[][] } | null {
  if (plans.some(({ study }) => study.table?.holds === 'cost')) return null;
  const furthest = largest(
    plans.map(({ plan }) => largest(deliveriesOf(plan).map(({ distance }) => distance))),
  );
  const width = ticks(0, furthest, 8).at(1) ?? 1;
  const bandOf = (distance: number): number => Math.max(0, Math.ceil(distance / width) - 1);
  const bands = Array.from(
    { length: bandOf(furthest) + 1 },
    (_, k) => `${formatNumber(k * width)}–${formatNumber((k + 1) * width)}`,
  );
  const demand = plans.map(({ study, plan }) => {
    const totals = bands.map(() => 0);
    for (const { client, share, distance } of deliveriesOf(plan))
      totals[bandOf(distance)] += share * study.clients[client].demand;
    return totals;
  });
  return { bands, demand };
}
