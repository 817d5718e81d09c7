/** One parameter over a range, with a run at each value. */
import type { DataTable } from '../export/tables.ts';
import { FIELD_NAMES, formatFactor } from '../project/describe.ts';
import { SCALABLE, type Change, type Solved, type Sweep } from '../project/types.ts';
import { count, listSome } from '../text.ts';
import { gapPercent } from './algorithms.ts';
import type { SitePlan } from './plans.ts';
import { openAcross } from './scenarios.ts';

export const MOST_STEPS = 25;
type Swept = Pick<Sweep, 'field' | 'ids'>;

export function evenSteps(from: number, to: number, steps: number): number[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const values = Array.from({ length: steps }, (_, k) => low + ((high - low) * k) / (steps - 1));
  return [...new Set(values.map((value) => Number(value.toPrecision(4))))];
}

/** What takes the sweep's inputs to one of its points. */
export function sweepChanges({ field, ids }: Swept, value: number): Change[] {
  return value === 1 ? [] : [{ kind: 'scale', field, factor: value, ids }];
}

export function sweepTitle({ field, ids }: Swept): string {
  const rows = SCALABLE[field];
  return `${FIELD_NAMES[field]}${ids && rows ? ` of ${count(ids.length, rows.slice(0, -1))}` : ''}`;
}

export function sweepLabel(_sweep: Swept, value: number): string {
  return formatFactor(value);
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

export function sweepTable(sweep: Sweep): DataTable {
  const isMap = sweep.inputs.base.problem === 'facility';
  return {
    title: 'Sensitivity',
    headings: [sweepTitle(sweep), 'Cost', 'Lower bound', 'Gap (%)', ...(isMap ? ['Open sites'] : [])],
    rows: solvedPoints(sweep).map(({ value, run: { result } }) => [
      sweepLabel(sweep, value),
      result.cost,
      result.bound,
      gapPercent(result.cost, result.bound),
      ...(result.problem === 'facility' ? [result.plan.open.length] : []),
    ]),
  };
}
