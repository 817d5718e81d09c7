import { NO_ROWS, removeRows, type RowKind } from '../study/edit.ts';
import { withRules } from '../study/rules.ts';
import { LARGEST_NUMBER, type ScheduleStudy, type Study } from '../study/types.ts';
import { idOf, indexById, kindsOf, remembered, rowsOf, valueOf } from './rows.ts';
import { SCALABLE, type Change, type Inputs, type Row } from './types.ts';

const applyOnce = remembered((base: Study, changes: readonly Change[]): Study => {
  const study = changes.reduce(applyChange, base);
  const names = changes.some(
    (change) => change.kind === 'add' || (change.kind === 'set' && change.field === 'name'),
  );
  return names ? withDistinctNames(study, base) : study;
});

/** The same object each time for the same inputs. */
export function studyOf({ base, changes }: Inputs): Study {
  return applyOnce(base, changes);
}

export function extended({ base, changes }: Inputs, more: readonly Change[]): Inputs {
  return { base, changes: [...changes, ...more] };
}

/** To 15 digits, so that 100 × 1.1 is 110 and times keep their common unit. */
function scaled(value: number, factor: number): number {
  const product = value * factor;
  return Math.min(LARGEST_NUMBER, Number.isInteger(product) ? product : Number(product.toPrecision(15)));
}

export function applyChange(study: Study, change: Change): Study {
  switch (change.kind) {
    case 'rate':
      return study.problem === 'facility' ? { ...study, rate: change.value } : study;
    case 'rules':
      return study.problem === 'facility' ? withRules(study, change.rules) : study;
    case 'scale': {
      const { field, factor, ids } = change;
      if (field === 'rate')
        return study.problem === 'facility' ? { ...study, rate: scaled(study.rate, factor) } : study;
      const chosen = ids && new Set(ids);
      return mapRows(study, SCALABLE[field], (row) => {
        const value = valueOf(row, field);
        return typeof value === 'number' && (chosen?.has(idOf(row)) ?? true)
          ? { ...row, [field]: scaled(value, factor) }
          : row;
      });
    }
    case 'set': {
      const values = new Map(change.ids.map((id, k) => [id, change.values[k]]));
      return mapRows(study, change.rows, (row) =>
        values.has(idOf(row)) ? { ...row, [change.field]: values.get(idOf(row)) } : row,
      );
    }
    case 'add':
      return { ...study, [change.rows]: [...rowsOf(study, change.rows), ...change.added] };
    case 'remove': {
      const index = indexById(rowsOf(study, change.rows));
      const gone = change.ids.flatMap((id) => index.get(id) ?? []);
      return gone.length === 0 ? study : removeRows(study, { ...NO_ROWS, [change.rows]: gone });
    }
    default:
      return study.problem === 'schedule' ? relink(study, change.pairs, change.kind === 'link') : study;
  }
}

function mapRows(study: Study, kind: RowKind, change: (row: Row) => Row): Study {
  return kindsOf(study).includes(kind) ? { ...study, [kind]: rowsOf(study, kind).map(change) } : study;
}

function relink(study: ScheduleStudy, pairs: readonly [number, number][], present: boolean): ScheduleStudy {
  const index = indexById(study.jobs);
  const jobs = [...study.jobs];
  for (const pair of pairs) {
    const [from, to] = pair.map((id) => index.get(id));
    if (from === undefined || to === undefined) continue;
    const { predecessors } = jobs[to];
    if (predecessors.includes(from) === present) continue;
    jobs[to] = {
      ...jobs[to],
      predecessors: present ? [...predecessors, from] : predecessors.filter((before) => before !== from),
    };
  }
  return { ...study, jobs };
}

/** The base may come to use a name that the scenario gave to another row, which then gets a number. */
function withDistinctNames(study: Study, base: Study): Study {
  for (const kind of kindsOf(study)) {
    const baseName = new Map(rowsOf(base, kind).map((row) => [idOf(row), row.name]));
    const isBase = (row: Row): boolean => baseName.get(idOf(row)) === row.name;
    const taken = new Set(rowsOf(study, kind).flatMap((row) => (isBase(row) ? row.name : [])));
    study = mapRows(study, kind, (row) => {
      if (isBase(row)) return row;
      const name = freeName(row.name, (candidate) => taken.has(candidate));
      taken.add(name);
      return name === row.name ? row : { ...row, name };
    });
  }
  return study;
}

export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted} (${number})`;
  return name;
}
