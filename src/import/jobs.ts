import type { Job, ScheduleStudy } from '../study/types.ts';
import { linkFault } from '../study/validate.ts';
import { NameIndex, splitNames } from './references.ts';
import type { Table } from './table.ts';

const MEANS_NONE = /^(-+|–|—|none)$/i;

export function readJobs(name: string, table: Table): ScheduleStudy {
  const names = table.names();
  const durations = table.numbers('duration');
  const weights = table.numbers('weight', { blank: 1 });
  const releases = table.numbers('release', { blank: 0 });
  const index = new NameIndex(names, 'job');
  const isName = (text: string): boolean => index.find(text) !== undefined;
  const column = table.column('predecessors');

  const jobs = table.layout.rows.map((row, k): Job => {
    const text = table.text(row, column, 'Predecessors') ?? '';
    const predecessors = new Set<number>();
    for (const reference of MEANS_NONE.test(text) && !isName(text) ? [] : splitNames(text, isName)) {
      const before = index.find(reference);
      if (before === undefined) table.fault(row, column, () => index.unknown(reference));
      else predecessors.add(before);
    }
    return {
      name: names[k],
      duration: durations[k],
      weight: weights[k],
      release: releases[k],
      predecessors: [...predecessors],
    };
  });
  const loop = linkFault(jobs);
  if (loop) table.findings.fault(`${table.sheet.source}: ${loop}`);
  return { problem: 'schedule', name, jobs };
}
