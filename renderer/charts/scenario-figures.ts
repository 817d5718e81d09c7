import { costParts, type JobPlan, type JobShift } from '../../src/compare/plans.ts';
import { distanceTable, type SolvedStanding } from '../../src/compare/scenarios.ts';
import { solvedPoints, sweepLabel, sweepTitle } from '../../src/compare/sweep.ts';
import type { Sweep } from '../../src/project/types.ts';
import { count, formatNumber } from '../../src/text.ts';
import { DATA_COLOURS } from '../ui/theme.svelte.ts';
import { barChart, lineChart, type Bars, type Figure } from './chart.ts';

const PART_COLOURS = ['data-0', 'data-2', 'data-5'];
const MOST_GANTT_ROWS = 400;

export function partsFigure(standings: readonly SolvedStanding[]): Figure {
  const parts = standings.map(({ study, best }) => costParts(study, best));
  return {
    title: 'Cost by part',
    height: 26 * standings.length + 70,
    summary: standings.map(({ name, best }) => `${name}: ${formatNumber(best.cost)}`).join('. '),
    config: () =>
      barChart({
        labels: standings.map(({ name }) => name),
        series: parts[0].map(([name], k) => ({
          name,
          colour: PART_COLOURS[k],
          values: parts.map((own) => own[k][1]),
        })),
        layout: 'stacked',
        axis: { min: 0 },
      }),
  };
}

export function distanceFigure(standings: readonly SolvedStanding[]): Figure | null {
  const table = distanceTable(standings);
  return (
    table && {
      title: `Demand by ${table.headings[0].toLowerCase()}`,
      height: 220,
      summary: table.rows
        .map(
          ([band, ...demand]) => `${band}: ${demand.map((value) => formatNumber(Number(value))).join(', ')}`,
        )
        .join('. '),
      config: () =>
        barChart({
          labels: table.rows.map(([band]) => String(band)),
          series: standings.map(({ name }, k) => ({
            name,
            colour: `data-${k % DATA_COLOURS}`,
            values: table.rows.map((row) => Number(row[k + 1])),
          })),
          upright: true,
          axis: { min: 0 },
        }),
    }
  );
}

export function sweepFigure(sweep: Sweep, chosen?: number): Figure {
  const points = solvedPoints(sweep);
  const along = (y: (run: (typeof points)[number]['run']) => number): { x: number; y: number }[] =>
    points.map(({ value, run }) => ({ x: value, y: y(run) }));
  const parts = points.length > 0 && sweep.inputs.base.problem === 'facility' ? ['Fixed', 'Service'] : [];
  const format = (value: number): string => sweepLabel(sweep, value);
  return {
    title: `Cost against ${sweepTitle(sweep).toLowerCase()}`,
    height: 300,
    summary: points.map(({ value, run }) => `${format(value)}: ${formatNumber(run.result.cost)}`).join('. '),
    config: () =>
      sweep.field === 'sites'
        ? barChart({
            labels: points.map(({ value }) => format(value)),
            series: parts.map((name, k) => ({
              name,
              colour: PART_COLOURS[k],
              values: along(({ study, result }) => costParts(study, result)[k][1]).map(({ y }) => y),
            })),
            curve: { name: 'Lower bound', values: points.map(({ run }) => run.result.bound) },
            upright: true,
            layout: 'stacked',
            axis: { min: 0 },
            chosen,
          })
        : lineChart({
            series: [
              { name: 'Cost', colour: 'gap', points: along(({ result }) => result.cost) },
              {
                name: 'Lower bound',
                colour: 'text',
                points: along(({ result }) => result.bound),
                dashed: true,
                band: true,
              },
              ...parts.map((name, k) => ({
                name,
                colour: PART_COLOURS[k],
                points: along(({ study, result }) => costParts(study, result)[k][1]),
              })),
            ],
            x: {
              title: sweepTitle(sweep),
              min: sweep.points[0].value,
              max: sweep.points.at(-1)?.value,
              format,
            },
            y: {},
            chosen,
          }),
  };
}

/** A long schedule is shown by evenly spaced jobs. */
function timeBars<Job>(
  all: readonly Job[],
  nameOf: (job: Job) => string,
  series: (jobs: Job[]) => Bars['series'],
): Figure {
  const stride = Math.ceil(all.length / MOST_GANTT_ROWS);
  const jobs = all.filter((_, k) => k % stride === 0);
  return {
    title: 'Gantt chart',
    height: Math.min(720, 15 * jobs.length + 60),
    summary: count(all.length, 'job'),
    config: () =>
      barChart({
        labels: jobs.map(nameOf),
        series: series(jobs),
        axis: { min: 0, title: stride > 1 ? `Time. One job in ${stride} is shown.` : 'Time' },
      }),
  };
}

export function ganttFigure({ study, plan }: JobPlan): Figure {
  return timeBars(
    Array.from(plan.order),
    (job) => study.jobs[job].name,
    (jobs) => [
      { name: 'Runs', colour: 'data-0', values: jobs.map((job) => [plan.start[job], plan.end[job]]) },
    ],
  );
}

export function pairedGanttFigure(names: readonly string[], shifts: readonly JobShift[]): Figure {
  return timeBars(
    shifts,
    ({ name }) => name,
    (jobs) => [
      { name: names[0], colour: 'line-strong', values: jobs.map(({ a }) => a) },
      { name: names[1], colour: 'data-0', values: jobs.map(({ b }) => b) },
    ],
  );
}
