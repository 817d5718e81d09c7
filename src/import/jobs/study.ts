import type { Job, ScheduleStudy } from '../../study/types.ts';
import { linkFault } from '../../study/validate.ts';
import { count, listSome, quote } from '../../text.ts';
import { readNames } from '../tables/names.ts';
import type { Table } from '../tables/table.ts';
import { blankRepeats, NameIndex } from '../values/references.ts';
import { readLinks } from './links.ts';
import { readOutline } from './outline.ts';
import { readTimes } from './times.ts';

const MOST_LINKS = 5_000_000;

export function readJobs(name: string, table: Table): ScheduleStudy {
  const { findings, sheet, layout } = table;
  const { end, summaries, inactive } = readOutline(table);
  const jobRows = layout.rows.flatMap((_, row) => (summaries.has(row) || inactive.has(row) ? [] : row));
  const tasks = table.withRows(jobRows.map((row) => layout.rows[row]));
  const { names } = readNames(tasks);
  const { durations, releases } = readTimes(tasks);
  const weights = tasks.numbers('weight', { blank: 1 });
  const jobs = names.map((job, k): Job => ({
    name: job,
    duration: durations[k],
    weight: weights[k],
    release: releases[k],
    predecessors: [],
  }));

  const labels = table.texts(table.has('name') ? 'name' : 'id');
  const leftOut = (rows: Set<number>, noun: string, rest: string): void => {
    const listed = listSome([...rows].map((row) => quote(labels[row])));
    if (rows.size > 0)
      findings.notice(`${sheet.source}: left out ${count(rows.size, noun)} (${listed}). ${rest}`);
  };
  leftOut(summaries, 'summary row', 'A link to a summary was passed to its tasks.');
  leftOut(inactive, 'inactive task', 'Links to an inactive task were dropped.');
  if (jobs.length === 0 && layout.rows.length > 0)
    findings.fault(`${sheet.source} has only summaries and inactive tasks.`);

  // The jobs beneath a row are a stretch of the list, which starts at the number of jobs above it.
  const jobsAbove = new Int32Array(layout.rows.length + 1);
  layout.rows.forEach(
    (_, row) => (jobsAbove[row + 1] = jobsAbove[row] + Number(jobRows[jobsAbove[row]] === row)),
  );
  let made = 0;
  for (const [earlier, later] of readLinks(table, rowIndex(table))) {
    const [from, to] = [earlier, later].map((row) => [jobsAbove[row], jobsAbove[end[row]]]);
    const lost = [earlier, later].find((row) => summaries.has(row) && end[row] === row + 1);
    if (lost !== undefined)
      findings.fault(
        `${sheet.source}: the summary ${quote(labels[lost])} has links, but nothing shows which tasks are its own. Add the Outline Level column.`,
      );
    if ((made += (from[1] - from[0]) * (to[1] - to[0])) > MOST_LINKS) {
      findings.fault(
        `${sheet.source} has more than ${count(MOST_LINKS, 'link')}, counting those passed on from summaries. Link large summaries through a milestone.`,
      );
      break;
    }
    for (let job = to[0]; job < to[1]; job++)
      for (let before = from[0]; before < from[1]; before++) jobs[job].predecessors.push(before);
  }
  for (const job of jobs) if (job.predecessors.length > 1) job.predecessors = [...new Set(job.predecessors)];
  const loop = linkFault(jobs);
  if (loop) findings.fault(`${sheet.source}: ${loop}`);
  return { problem: 'schedule', name, jobs };
}

/** Links name rows by ID, by name or by outline number. A text that fits several rows fits none. */
function rowIndex(table: Table): NameIndex {
  const lists = (['id', 'name', 'outline'] as const)
    .filter((role) => table.has(role))
    .map((role) => table.texts(role));
  if (lists.length === 1) return new NameIndex('job', ...lists);
  return new NameIndex('job', ...lists.map(blankRepeats));
}
