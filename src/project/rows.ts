import type { RowKind } from '../study/edit.ts';
import type { Study } from '../study/types.ts';
import type { FieldValue, Row, RowField } from './types.ts';

export function kindsOf(study: Study): RowKind[] {
  return study.problem === 'facility' ? ['sites', 'clients'] : ['jobs'];
}

export function rowsOf(study: Study, kind: RowKind): readonly Row[] {
  return (study as Partial<Record<RowKind, Row[]>>)[kind] ?? [];
}

export function idOf(row: Row): number {
  return row.id ?? -1;
}

export function valueOf(row: Row, field: RowField): FieldValue {
  return (row as Partial<Record<RowField, FieldValue>>)[field] ?? null;
}

export function indexById(rows: readonly Row[]): Map<number, number> {
  const index = new Map<number, number>();
  rows.forEach((row, k) => index.set(idOf(row), k));
  return index;
}

/** Gives an id to each row that has none. */
export function withIds(study: Study, nextId: number): { study: Study; nextId: number } {
  for (const kind of kindsOf(study)) {
    const rows = rowsOf(study, kind);
    if (rows.some(({ id }) => id === undefined))
      study = {
        ...study,
        [kind]: rows.map((row) => (row.id === undefined ? { ...row, id: nextId++ } : row)),
      };
  }
  return { study, nextId };
}

/** For plain data and typed arrays. A key that is absent equals one that is null. */
export function isEqual(a: unknown, b: unknown): boolean {
  if ((a ?? null) === (b ?? null)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [left, right] = [a, b] as unknown[][];
    return left.length === right.length && left.every((item, k) => isEqual(item, right[k]));
  }
  const [left, right] = [a, b] as Record<string, unknown>[];
  for (const key in left) if (!isEqual(left[key], right[key])) return false;
  for (const key in right) if (!(key in left) && !isEqual(right[key], null)) return false;
  return true;
}

/** Remembers a function of two objects for as long as both live. */
export function remembered<A extends object, B extends object, T>(
  compute: (a: A, b: B) => T,
): (a: A, b: B) => T {
  const known = new WeakMap<A, WeakMap<B, T>>();
  return (a, b) => {
    const inner = known.get(a) ?? new WeakMap<B, T>();
    known.set(a, inner);
    if (!inner.has(b)) inner.set(b, compute(a, b));
    return inner.get(b) as T;
  };
}

/** By content, so a run is current again however its inputs came back. */
export const sameStudy = remembered<Study, Study, boolean>(isEqual);
