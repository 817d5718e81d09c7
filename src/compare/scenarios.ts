/** Scenarios side by side, as the tables that the window, the report and the workbook share. */
import { sum } from '../arrays.ts';
import type { DataTable, Value } from '../export/tables.ts';
import { deliveriesOf } from '../facility/deliveries.ts';
import { describeChanges } from '../project/describe.ts';
import { isEqual } from '../project/rows.ts';
import type { Inputs } from '../project/types.ts';
import type { Result } from '../run/result.ts';
import { distanceHeading } from '../study/describe.ts';
import type { Study } from '../study/types.ts';
import { count, listSome } from '../text.ts';
import { gapPercent } from './algorithms.ts';
import { costParts, demandByDistance, jobShifts, siteChanges, type JobPlan, type SitePlan } from './plans.ts';
import { difference, shortDifference } from './verdict.ts';

/** A scenario with the best that is known for it as it stands. Never a stale result. */
export interface Standing {
  id: number;
  name: string;
  inputs: Inputs;
  study: Study;
  best: Result | null;
}
export type SolvedStanding = Standing & { best: Result };

export const isSolved = (standing: Standing): standing is SolvedStanding => standing.best !== null;

export function sitePlan({ study, best }: Standing): SitePlan | null {
  return study.problem === 'facility' && best?.problem === 'facility' ? { study, plan: best.plan } : null;
}

export function jobPlan({ study, best }: Standing): JobPlan | null {
  return study.problem === 'schedule' && best?.problem === 'schedule' ? { study, plan: best.plan } : null;
}

/** The first is the base. */
export function scenariosTable(standings: readonly Standing[]): DataTable {
  const [base] = standings;
  const solved = standings.find(isSolved);
  const parts = solved ? costParts(solved.study, solved.best).map(([name]) => name) : [];
  const against = ({ best }: SolvedStanding): Value =>
    base.best ? shortDifference(difference(base.best, best)) : null;
  return {
    title: 'Scenarios',
    headings: ['Scenario', 'Cost', 'Lower bound', 'Gap (%)', ...parts, `Against ${base.name}`],
    rows: standings.map((standing) => {
      if (!isSolved(standing))
        return [standing.name, null, null, null, ...parts.map(() => null), 'not solved'];
      const { name, study, best } = standing;
      return [
        name,
        best.cost,
        best.bound,
        gapPercent(best.cost, best.bound),
        ...costParts(study, best).map(([, cost]) => cost),
        standing === base ? null : against(standing),
      ];
    }),
  };
}

export function changesTable(standings: readonly Standing[]): DataTable {
  return {
    title: 'Changes',
    headings: ['Scenario', 'Change'],
    rows: standings.flatMap(({ name, inputs }) => describeChanges(inputs).map((line) => [name, line])),
  };
}

/** The changes of `own` from where its list parts from the other's. Their order matters, so no later one is shared. */
export function changesBeyond(own: Inputs, other: Inputs): string[] {
  const parting = own.changes.findIndex((change, k) => !isEqual(change, other.changes[k]));
  return parting < 0 ? [] : describeChanges(own).slice(parting);
}

function figuresOf({ study, best }: SolvedStanding): [string, number][] {
  const costs: [string, number][] = [['Cost', best.cost], ...costParts(study, best)];
  if (study.problem === 'schedule') {
    const { jobs } = study;
    const end = best.problem === 'schedule' ? best.plan.end[best.plan.order[jobs.length - 1]] : 0;
    return [
      ...costs,
      ['Jobs', jobs.length],
      ['Total duration', sum(jobs.map((job) => job.duration))],
      ['Last job finishes', end],
    ];
  }
  const { plan } = sitePlan({ study, best } as Standing) as SitePlan;
  const demand = sum(study.clients.map((client) => client.demand));
  const figures: [string, number][] = [
    ...costs,
    ['Open sites', plan.open.length],
    ['Clients', study.clients.length],
    ['Demand', demand],
  ];
  if (study.table?.holds === 'cost') return figures;
  const carried = sum(
    deliveriesOf(plan).map(({ client, share, distance }) => share * study.clients[client].demand * distance),
  );
  return [
    ...figures,
    [distanceHeading(study).replace('Distance', 'Mean distance'), demand > 0 ? carried / demand : 0],
  ];
}

export function pairTable(a: SolvedStanding, b: SolvedStanding): DataTable {
  const [first, second] = [a, b].map(figuresOf);
  return {
    title: 'Side by side',
    mixed: true,
    headings: ['Figure', a.name, b.name, 'Difference'],
    rows: first.map(([name, value], k) => {
      const change = second[k][1] - value;
      return [name, value, second[k][1], Math.abs(change) <= 1e-12 * value ? 0 : change];
    }),
  };
}

/** What B does differently, in a line or three. */
export function describeMoves(a: SolvedStanding, b: SolvedStanding): string[] {
  const [sitesA, sitesB, jobsA, jobsB] = [sitePlan(a), sitePlan(b), jobPlan(a), jobPlan(b)];
  if (sitesA && sitesB) {
    const names = (own: SitePlan, other: SitePlan): string[] =>
      siteChanges(own, other).sites.map((site) => own.study.sites[site].name);
    const [opened, closed] = [names(sitesB, sitesA), names(sitesA, sitesB)];
    const moved = siteChanges(sitesB, sitesA).clients.length;
    return [
      ...(opened.length > 0 ? [`${b.name} opens ${listSome(opened, 8)}.`] : []),
      ...(closed.length > 0 ? [`${b.name} closes ${listSome(closed, 8)}.`] : []),
      ...(opened.length + closed.length === 0 ? ['The same sites are open.'] : []),
      moved === 0
        ? 'No client moves to another site.'
        : `${count(moved, 'client')} ${moved === 1 ? 'moves' : 'move'} to another site.`,
    ];
  }
  const shifts = jobsA && jobsB ? jobShifts(jobsA, jobsB).map(({ shift }) => shift ?? 0) : [];
  const [later, sooner] = [1, -1].map((sign) => shifts.filter((shift) => sign * shift > 0).length);
  return [`In ${b.name}, finishing later: ${count(later, 'job')}; sooner: ${count(sooner, 'job')}.`];
}

export function movesTable(a: SolvedStanding, b: SolvedStanding): DataTable {
  const [sitesA, sitesB, jobsA, jobsB] = [sitePlan(a), sitePlan(b), jobPlan(a), jobPlan(b)];
  if (sitesA && sitesB) {
    const before = new Map(
      sitesA.study.clients.map(({ id }, j) => [id, sitesA.study.sites[sitesA.plan.siteOf[j]].name]),
    );
    return {
      title: 'Clients moved',
      headings: ['Client', `Served in ${a.name} by`, `Served in ${b.name} by`],
      rows: siteChanges(sitesB, sitesA).clients.map((j) => {
        const { id, name } = sitesB.study.clients[j];
        return [name, before.get(id) ?? null, sitesB.study.sites[sitesB.plan.siteOf[j]].name];
      }),
    };
  }
  const shifts = jobsA && jobsB ? jobShifts(jobsA, jobsB).filter(({ shift }) => shift !== 0) : [];
  return {
    title: 'Jobs shifted',
    headings: ['Job', `Finish in ${a.name}`, `Finish in ${b.name}`, 'Later by'],
    rows: shifts.map((job) => [job.name, job.a?.[1] ?? null, job.b?.[1] ?? null, job.shift]),
  };
}

/** Null where there are no distances. */
export function distanceTable(standings: readonly SolvedStanding[]): DataTable | null {
  const plans = standings.flatMap((standing) => sitePlan(standing) ?? []);
  const found = plans.length > 0 ? demandByDistance(plans) : null;
  return (
    found && {
      title: 'Demand by distance',
      headings: [distanceHeading(plans[0].study), ...standings.map(({ name }) => name)],
      rows: found.bands.map((band, k) => [band, ...found.demand.map((totals) => totals[k])]),
    }
  );
}

/** Which sites each scenario opens. */
export function openSitesTable(standings: readonly SolvedStanding[]): DataTable | null {
  const plans = standings.flatMap((standing) => sitePlan(standing) ?? []);
  if (plans.length === 0) return null;
  return {
    title: 'Open sites',
    headings: ['Site', ...standings.map(({ name }) => name)],
    rows: openAcross(plans).map(({ name, open }) => [name, ...open.map((isOpen) => (isOpen ? 'open' : ''))]),
  };
}

/** Each site that some plan opens, those open most often first. */
export function openAcross(plans: readonly SitePlan[]): { name: string; open: boolean[] }[] {
  const sites = new Map<number | undefined, { name: string; open: boolean[] }>();
  plans.forEach(({ study, plan }, k) => {
    for (const site of plan.open) {
      const { id, name } = study.sites[site];
      const entry = sites.get(id) ?? { name, open: plans.map(() => false) };
      entry.open[k] = true;
      sites.set(id, entry);
    }
  });
  const times = ({ open }: { open: boolean[] }): number => open.filter(Boolean).length;
  return [...sites.values()].sort(
    (a, b) => times(b) - times(a) || a.open.indexOf(true) - b.open.indexOf(true),
  );
}
