/** One parameter over a range, with a run at each value. */
import type { DataTable } from '../export/tables.ts';
import { FIELD_NAMES, formatFactor } from '../project/describe.ts';
import { SCALABLE, type Change, type Solved, type Sweep } from '../project/types.ts';
import { count, formatNumber, listSome } from '../text.ts';
import { gapPercent } from './algorithms.ts';
import type { SitePlan } from './plans.ts';
import { openAcross } from './scenarios.ts';
import { difference } from './verdict.ts';

export const MOST_STEPS = 25;
type Swept = Pick<Sweep, 'field' | 'ids'>;

export function evenSteps(from: number, to: number, steps: number): number[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const values = Array.from({ length: steps }, (_, k) => low + ((high - low) * k) / (steps - 1));
  return [...new Set(values.map((value) => Number(value.toPrecision(4))))];
}

/** Every number in the range, or as many as a sweep takes. */
export function wholeSteps(from: number, to: number): number[] {
  const [low, span] = [Math.min(from, to), Math.abs(to - from)];
  const gaps = Math.min(span, MOST_STEPS - 1);
  return Array.from({ length: gaps + 1 }, (_, k) => low + (k && Math.round((span * k) / gaps)));
}

/** What takes the sweep's inputs to one of its points. */
export function sweepChanges({ field, ids }: Swept, value: number): Change[] {
  if (field === 'sites') return [{ kind: 'rules', rules: { leastSites: value, mostSites: value } }];
  return value === 1 ? [] : [{ kind: 'scale', field, factor: value, ids }];
}

export function sweepTitle({ field, ids }: Swept): string {
  if (field === 'sites') return 'Number of sites';
  const rows = SCALABLE[field];
  return `${FIELD_NAMES[field]}${ids && rows ? ` of ${count(ids.length, rows.slice(0, -1))}` : ''}`;
}

export function sweepLabel({ field }: Swept, value: number): string {
  return field === 'sites' ? formatNumber(value) : formatFactor(value);
}

export function pointName(sweep: Swept, value: number): string {
  return sweep.field === 'sites' ? count(value, 'site') : `${sweepTitle(sweep)} ${sweepLabel(sweep, value)}`;
}

export function solvedPoints({ points }: Sweep): { value: number; run: Solved }[] {
  return points.flatMap(({ value, run }) => (run ? { value, run } : []));
}

/** For each site that is ever open, whether it is at each solved point. */
export function sweepSites(sweep: Sweep): ReturnType<typeof openAcross> {
  return openAcross(
    solvedPoints(sweep).flatMap(({ run: { study, result } }): SitePlan[] =>
      study.problem === 'facility' && result.problem === 'facility' ? [{ study, plan: result.plan }] : [],
    ),
  );
}

export function describeStaying(sweep: Sweep): string | null {
  const sites = sweepSites(sweep);
  if (sites.length === 0) return null;
  const staying = sites.filter(({ open }) => open.every(Boolean)).map(({ name }) => name);
  return staying.length === 0
    ? 'No site is open in all of these plans.'
    : `Open in all of these plans: ${listSome(staying, 12)}.`;
}

/** Which number of sites is cheapest, and which others the bounds have not ruled out. */
export function describeCheapest(sweep: Sweep): string | null {
  const points = solvedPoints(sweep).toSorted((a, b) => a.run.result.cost - b.run.result.cost);
  if (sweep.field !== 'sites' || points.length < 2) return null;
  const [best, ...others] = points;
  const rivals = others
    .filter(({ run }) => difference(best.run.result, run.result).outcome !== 'dearer')
    .map(({ value }) => value)
    .sort((a, b) => a - b);
  const opening = `Of the plans shown, the cheapest has ${count(best.value, 'site')}, at ${formatNumber(best.run.result.cost)}.`;
  return rivals.length === 0
    ? `${opening} The bounds prove that every other number shown costs more.`
    : `${opening} The bounds do not rule out ${listSome(rivals.map(String), 8)}.`;
}

export function sweepTable(sweep: Sweep): DataTable {
  const isMap = sweep.inputs.base.problem === 'facility';
  const counts = isMap && sweep.field !== 'sites';
  return {
    title: sweep.field === 'sites' ? 'Number of sites' : 'Sensitivity',
    headings: [
      sweepTitle(sweep),
      'Cost',
      'Lower bound',
      'Gap (%)',
      ...(isMap ? ['Fixed', 'Service'] : []),
      ...(counts ? ['Open sites'] : []),
    ],
    rows: solvedPoints(sweep).map(({ value, run: { result } }) => [
      sweepLabel(sweep, value),
      result.cost,
      result.bound,
      gapPercent(result.cost, result.bound),
      ...(result.problem === 'facility'
        ? [result.plan.fixedTotal, result.plan.serviceTotal, ...(counts ? [result.plan.open.length] : [])]
        : []),
    ]),
  };
}
