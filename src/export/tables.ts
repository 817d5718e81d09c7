/** A study and its result as plain tables, which every export format and the window's grids share. */
import { deliveriesOf, siteLoads } from '../facility/deliveries.ts';
import { joinNames } from '../import/values/references.ts';
import { algorithmName } from '../registry/index.ts';
import type { FacilityPlan, Result, SchedulePlan } from '../run/result.ts';
import { describeEnding, describeGap, describeGuarantee } from '../run/wording.ts';
import { describeCost, describeSize, distanceHeading } from '../study/describe.ts';
import { describeRules, RULE_SETTINGS, sourcingOf } from '../study/rules.ts';
import type { FacilityStudy, Point, ScheduleStudy, Study } from '../study/types.ts';

export type Value = string | number | null;

export const MOST_SHEET_ROWS = 1_048_575;

export interface DataTable {
  title: string;
  headings: string[];
  rows: Value[][];
  /** Each row is another kind of figure, so a column has no one number of decimals. */
  mixed?: boolean;
}

export function summaryTable(study: Study, result: Result): DataTable {
  const rows: Value[][] = [
    ['Study', `${study.name} (${describeSize(study)})`],
    ['Verdict', describeGap(result)],
    ['Cost', result.cost],
    ['Lower bound', result.bound],
    ['Gap (%)', result.gap === null ? null : 100 * result.gap],
    ['Cost means', describeCost(study)],
    ['Algorithm', `${algorithmName(study.problem, result.algorithm)} (${result.algorithm})`],
    ['Guarantee', describeGuarantee(result)],
    ['Seed', result.seed],
    ['Seconds', result.seconds],
  ];
  if (study.problem === 'facility') for (const rule of describeRules(study)) rows.push(['Rule', rule]);
  if (result.rawCost !== null) rows.push(['Cost before polishing', result.rawCost]);
  for (const note of [describeEnding(result), ...result.notes]) if (note) rows.push(['Note', note]);
  return { title: 'Summary', headings: ['Item', 'Result'], rows };
}

/** A result, or the planner's own plan. */
type Planned = { problem: 'facility'; plan: FacilityPlan } | { problem: 'schedule'; plan: SchedulePlan };

export function planTables(study: Study, result: Planned): DataTable[] {
  if (study.problem === 'facility' && result.problem === 'facility')
    return facilityPlanTables(study, result.plan);
  if (study.problem === 'schedule' && result.problem === 'schedule')
    return [scheduleTable(study, result.plan)];
  throw new Error('the result belongs to another kind of study.');
}

function facilityPlanTables(study: FacilityStudy, plan: FacilityPlan): DataTable[] {
  const { sites, clients } = study;
  const ifLimited = <T>(...cells: T[]): T[] => (limited ? cells : []);
  const ifSplit = <T>(cell: T): T[] => (plan.splits.length > 0 ? [cell] : []);
  const limited = sourcingOf(study) !== null;
  return [
    {
      title: 'Open sites',
      headings: [
        'Open site',
        'Clients',
        'Demand served',
        ...ifLimited('Capacity', 'Utilisation (%)'),
        'Fixed cost',
        'Service cost',
      ],
      rows: siteLoads(study, plan).map((load) => [
        load.name,
        load.clients,
        load.demand,
        ...ifLimited(load.capacity, load.utilisation),
        load.fixedCost,
        load.serviceCost,
      ]),
    },
    {
      title: 'Assignments',
      headings: [
        'Client',
        'Served by',
        ...ifSplit('Share (%)'),
        'Demand served',
        distanceHeading(study),
        'Service cost',
      ],
      rows: deliveriesOf(plan).map(({ client, site, share, distance, cost }) => [
        clients[client].name,
        sites[site].name,
        ...ifSplit(100 * share),
        share * clients[client].demand,
        Number.isNaN(distance) ? null : distance,
        cost,
      ]),
    },
  ];
}

function scheduleTable({ jobs }: ScheduleStudy, { order, start, end }: SchedulePlan): DataTable {
  return {
    title: 'Schedule',
    headings: ['Position', 'Job', 'Start', 'Finish', 'Weight', 'Weight × finish'],
    rows: Array.from(order, (j, k) => [
      k + 1,
      jobs[j].name,
      start[j],
      end[j],
      jobs[j].weight,
      jobs[j].weight * end[j],
    ]),
  };
}

/** The study in the plain layout, without its distances. */
export function inputTables(study: Study): DataTable[] {
  if (study.problem === 'schedule') {
    const { jobs } = study;
    const rows = jobs.map((job) => {
      const predecessors = joinNames(job.predecessors.map((before) => jobs[before].name));
      return [job.name, job.duration, job.weight, job.release, predecessors];
    });
    return [{ title: 'Jobs', headings: ['Job', 'Duration', 'Weight', 'Release', 'Predecessors'], rows }];
  }
  const { surface, sites, clients } = study;
  const axes = surface === 'globe' ? ['Latitude', 'Longitude'] : surface === 'plane' ? ['X', 'Y'] : [];
  const place = (at: Point | null): Value[] =>
    !at || !surface ? axes.map(() => null) : surface === 'globe' ? [at.y, at.x] : [at.x, at.y];
  return [
    {
      title: 'Sites',
      headings: ['Name', ...axes, 'Fixed cost', 'Capacity', 'Status'],
      rows: sites.map(({ name, at, fixedCost, capacity, status }) => [
        name,
        ...place(at),
        fixedCost,
        capacity ?? null,
        status === 'free' ? '' : status,
      ]),
    },
    {
      title: 'Clients',
      headings: ['Name', ...axes, 'Demand'],
      rows: clients.map(({ name, at, demand }) => [name, ...place(at), demand]),
    },
  ];
}

/** The plan as one table. For jobs it has the inputs too, so that it imports again. */
export function flatTable(study: Study, result: Result): DataTable {
  if (result.problem === 'facility') return planTables(study, result)[1];
  const [{ headings, rows }] = inputTables(study);
  const { order, start, end } = result.plan;
  return {
    title: 'Schedule',
    headings: ['Position', headings[0], 'Start', 'Finish', ...headings.slice(1)],
    rows: Array.from(order, (j, k) => [k + 1, rows[j][0], start[j], end[j], ...rows[j].slice(1)]),
  };
}

/** The rest of what an import needs to arrive at the same study. */
export function costingTables(study: Study): DataTable[] {
  if (study.problem === 'schedule') return [];
  const { table, sites, clients, rate, unit } = study;
  const settings: DataTable = {
    title: 'Settings',
    headings: ['Setting', 'Value'],
    rows: [
      ['Rate', rate],
      ['Unit', unit],
      ...RULE_SETTINGS.map(([rule, label]) => [label, study[rule] ?? null]),
    ],
  };
  if (!table) return [settings];
  if (table.site.length > MOST_SHEET_ROWS) {
    const matrix = clients.map(({ name }, j) => {
      const row: Value[] = [name, ...sites.map(() => null)];
      for (let k = table.start[j]; k < table.start[j + 1]; k++) row[1 + table.site[k]] = table.value[k];
      return row;
    });
    const title = table.holds === 'cost' ? 'Total costs' : 'Distances';
    return [{ title, headings: ['Client', ...sites.map(({ name }) => name)], rows: matrix }, settings];
  }
  const rows = clients.flatMap(({ name }, j) =>
    Array.from(table.site.subarray(table.start[j], table.start[j + 1]), (i, k) => [
      sites[i].name,
      name,
      table.value[table.start[j] + k],
    ]),
  );
  return [
    {
      title: 'Distances',
      headings: ['Site', 'Client', table.holds === 'cost' ? 'Total cost' : 'Distance'],
      rows,
    },
    settings,
  ];
}
