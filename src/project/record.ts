/** Turns any edit of a scenario's study into changes, and keeps their list as short as what it does. */
import type { RowKind } from '../study/edit.ts';
import type { ScheduleStudy, Study } from '../study/types.ts';
import { applyChange, studyOf } from './apply.ts';
import { idOf, indexById, isEqual, kindsOf, rowsOf, valueOf } from './rows.ts';
import { ROW_FIELDS, RULE_GROUPS, type Change, type Inputs } from './types.ts';

/** `edited` has ids on all its rows. */
export function recordEdit({ base, changes }: Inputs, edited: Study): readonly Change[] {
  const edits = differences(studyOf({ base, changes }), edited);
  if (edits.length === 0) return changes;
  const kept = changes.flatMap((earlier) => edits.reduce<Change | null>(supersede, earlier) ?? []);
  const untouched = kept.length === changes.length && kept.every((change, k) => change === changes[k]);
  // Measured again without what it replaces, so that an edit back to the base's value leaves no change at all.
  return [...kept, ...(untouched ? edits : differences(kept.reduce(applyChange, base), edited))];
}

function differences(before: Study, after: Study): Change[] {
  const changes = kindsOf(after).flatMap((kind) => rowDifferences(before, after, kind));
  if (before.problem === 'schedule' && after.problem === 'schedule')
    changes.push(...linkDifferences(before, after));
  if (before.problem === 'facility' && after.problem === 'facility') {
    if (before.rate !== after.rate) changes.push({ kind: 'rate', value: after.rate });
    for (const group of RULE_GROUPS) {
      if (group.every((rule) => isEqual(before[rule], after[rule]))) continue;
      changes.push({
        kind: 'rules',
        rules: Object.fromEntries(group.map((rule) => [rule, after[rule] ?? null])),
      });
    }
  }
  return changes;
}

function rowDifferences(before: Study, after: Study, rows: RowKind): Change[] {
  const [old, now] = [rowsOf(before, rows), rowsOf(after, rows)];
  if (old === now) return [];
  const [oldIndex, nowIndex] = [indexById(old), indexById(now)];
  const changes: Change[] = [];
  const removed = old.map(idOf).filter((id) => !nowIndex.has(id));
  if (removed.length > 0) changes.push({ kind: 'remove', rows, ids: removed });
  const added = now
    .filter((row) => !oldIndex.has(idOf(row)))
    .map((row) => ('predecessors' in row ? { ...row, predecessors: [] } : row));
  if (added.length > 0) changes.push({ kind: 'add', rows, added });
  const pairs = now.flatMap((row) => {
    const was = old[oldIndex.get(idOf(row)) ?? -1] ?? row;
    return was === row ? [] : { was, row };
  });
  for (const field of ROW_FIELDS[rows]) {
    const set = pairs.filter(({ was, row }) => !isEqual(valueOf(was, field), valueOf(row, field)));
    if (set.length === 0) continue;
    const [ids, values] = [set.map(({ row }) => idOf(row)), set.map(({ row }) => valueOf(row, field))];
    changes.push({ kind: 'set', rows, field, ids, values });
  }
  return changes;
}

function linkDifferences(before: ScheduleStudy, after: ScheduleStudy): Change[] {
  const linksOf = ({ jobs }: ScheduleStudy): [number, number][] =>
    jobs.flatMap((job) => job.predecessors.map((k): [number, number] => [idOf(jobs[k]), idOf(job)]));
  const [old, now] = [linksOf(before), linksOf(after)];
  const alive = indexById(after.jobs);
  const changes = [
    { kind: 'unlink', pairs: exceptPairs(old, now).filter((pair) => pair.every((id) => alive.has(id))) },
    { kind: 'link', pairs: exceptPairs(now, old) },
  ] satisfies Change[];
  return changes.filter(({ pairs }) => pairs.length > 0);
}

function exceptPairs(pairs: [number, number][], others: [number, number][]): [number, number][] {
  const known = new Set(others.map(String));
  return pairs.filter((pair) => !known.has(String(pair)));
}

/** What is left of an earlier change once a later one has overridden part of it. */
function supersede(earlier: Change | null, later: Change): Change | null {
  if (!earlier) return null;
  if (earlier.kind === 'rate') return later.kind === 'rate' ? null : earlier;
  if (earlier.kind === 'rules')
    return later.kind === 'rules' && Object.keys(earlier.rules).every((rule) => rule in later.rules)
      ? null
      : earlier;
  if ('pairs' in earlier) {
    const gone = new Set(later.kind === 'remove' ? later.ids : []);
    const pairs = exceptPairs(earlier.pairs, 'pairs' in later ? later.pairs : []).filter(
      (pair) => !pair.some((id) => gone.has(id)),
    );
    return pairs.length === earlier.pairs.length ? earlier : pairs.length > 0 ? { ...earlier, pairs } : null;
  }
  if (earlier.kind === 'add' && later.kind === 'remove') {
    const gone = new Set(later.ids);
    const added = earlier.added.filter((row) => !gone.has(idOf(row)));
    return added.length === earlier.added.length ? earlier : added.length > 0 ? { ...earlier, added } : null;
  }
  if (
    earlier.kind === 'set' &&
    (later.kind === 'remove' || (later.kind === 'set' && later.field === earlier.field))
  ) {
    const gone = new Set(later.ids);
    const stays = (_: unknown, k: number): boolean => !gone.has(earlier.ids[k]);
    const ids = earlier.ids.filter(stays);
    if (ids.length === earlier.ids.length) return earlier;
    return ids.length > 0 ? { ...earlier, ids, values: earlier.values.filter(stays) } : null;
  }
  return earlier;
}
