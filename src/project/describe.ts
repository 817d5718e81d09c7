import type { RowKind } from '../study/edit.ts';
import { CAPACITY_WORDS, describeSiteCount, formatDistance, sourcingOf } from '../study/rules.ts';
import type { FacilityStudy, Rules, Study } from '../study/types.ts';
import { count, formatNumber } from '../text.ts';
import { idOf, kindsOf, rowsOf, valueOf } from './rows.ts';
import { SCALABLE, type Change, type Inputs, type Row, type Scalable } from './types.ts';

export const FIELD_NAMES: Record<Scalable, string> = {
  demand: 'Demand',
  rate: 'Transport rate',
  fixedCost: 'Fixed cost',
  capacity: 'Capacity',
  duration: 'Duration',
  weight: 'Weight',
  release: 'Release time',
};

const STATUS_WORDS = { open: 'forced open', closed: 'forced closed', free: 'left to the plan' };
const NO_EFFECT = 'No effect now: its rows are gone';

/** A table of total costs already has the demand and the rate in it. */
export function scalableFields(study: Study): Scalable[] {
  if (study.problem === 'schedule') return ['duration', 'weight', 'release'];
  const fields: Scalable[] = study.table?.holds === 'cost' ? ['fixedCost'] : ['demand', 'rate', 'fixedCost'];
  return sourcingOf(study) ? [...fields, 'capacity'] : fields;
}

export function formatFactor(factor: number): string {
  const percent = Number((100 * (factor - 1)).toPrecision(10));
  return percent === 0 ? '±0%' : `${percent < 0 ? '−' : '+'}${formatNumber(Math.abs(percent))}%`;
}

/** A line for each change. */
export function describeChanges({ base, changes }: Inputs): string[] {
  if (changes.length === 0) return [];
  const known = new Map<number, Row>();
  for (const kind of kindsOf(base)) for (const row of rowsOf(base, kind)) known.set(idOf(row), row);
  return changes.map((change) => {
    if (change.kind === 'add') for (const row of change.added) known.set(idOf(row), row);
    const line =
      change.kind === 'rules' ? describeRuleChange(change.rules, base) : describeChange(change, known);
    if (change.kind === 'remove') for (const id of change.ids) known.delete(id);
    if (change.kind === 'set' && change.field === 'name') {
      change.ids.forEach((id, k) => {
        const row = known.get(id);
        if (row) known.set(id, { ...row, name: change.values[k] as string });
      });
    }
    return line;
  });
}

function describeRuleChange({ maxDistance, capacityRule, ...sites }: Rules, base: Study): string {
  if (maxDistance === null) return 'No greatest distance';
  if (maxDistance !== undefined)
    return `Every client within ${formatDistance(base as FacilityStudy, maxDistance)}`;
  if (capacityRule !== undefined)
    return `Capacities: ${CAPACITY_WORDS[capacityRule ?? 'single'].toLowerCase()}`;
  return `Open ${describeSiteCount(sites) ?? 'any number of sites'}`;
}

function describeChange(change: Exclude<Change, { kind: 'rules' }>, known: ReadonlyMap<number, Row>): string {
  const named = (ids: readonly number[], kind: RowKind): string | null => {
    const rows = ids.flatMap((id) => known.get(id) ?? []);
    if (rows.length === 0) return null;
    return rows.length > 2
      ? count(rows.length, kind.slice(0, -1))
      : rows.map(({ name }) => name).join(' and ');
  };
  switch (change.kind) {
    case 'rate':
      return `${FIELD_NAMES.rate} set to ${formatNumber(change.value)}`;
    case 'scale': {
      const what = `${FIELD_NAMES[change.field]} ${formatFactor(change.factor)}`;
      const kind = SCALABLE[change.field];
      if (!change.ids || !kind) return what;
      const whom = named(change.ids, kind);
      return whom === null ? NO_EFFECT : `${what} for ${whom}`;
    }
    case 'add':
      return `${named(change.added.map(idOf), change.rows)} added`;
    case 'remove': {
      const whom = named(change.ids, change.rows);
      return whom === null ? NO_EFFECT : `${whom} removed`;
    }
    case 'set': {
      const whom = named(change.ids, change.rows);
      return whom === null ? NO_EFFECT : describeSetting(change, whom, known.get(change.ids[0]));
    }
    default: {
      const pairs = change.pairs.filter((pair) => pair.every((id) => known.has(id)));
      if (pairs.length === 0) return NO_EFFECT;
      if (pairs.length > 1)
        return `${count(pairs.length, 'link')} ${change.kind === 'link' ? 'added' : 'removed'}`;
      const [before, after] = pairs[0].map((id) => known.get(id)?.name);
      return `${after} ${change.kind === 'link' ? 'waits' : 'no longer waits'} for ${before}`;
    }
  }
}

function describeSetting({ field, values }: Change & { kind: 'set' }, whom: string, first?: Row): string {
  const [value] = values;
  const alike = values.every((other) => other === value);
  if (field === 'at') return `${whom} moved`;
  if (field === 'name') return `${whom} renamed${values.length === 1 ? ` to ${value as string}` : ''}`;
  if (field === 'status')
    return alike
      ? `${whom} ${STATUS_WORDS[value as keyof typeof STATUS_WORDS]}`
      : `Status of ${whom} changed`;
  if (!alike) return `${FIELD_NAMES[field]} of ${whom} changed`;
  if (value === null) return `${FIELD_NAMES[field]} of ${whom} made unlimited`;
  const old = first && values.length === 1 ? valueOf(first, field) : null;
  const from = typeof old === 'number' && old !== value ? ` (from ${formatNumber(old)})` : '';
  return `${FIELD_NAMES[field]} of ${whom} set to ${formatNumber(value as number)}${from}`;
}
