import type { SchedulePlan, ScheduleTrace } from '../../src/run/result.ts';
import type { ScheduleStudy } from '../../src/study/types.ts';

export const KEY = [
  ['job', 'Job'],
  ['odd-block', 'Next block'],
  ['weightless', 'No weight'],
  ['before', 'Predecessor'],
  ['after', 'Successor'],
  ['waiting', 'Released, waiting'],
  ['idle', 'Idle'],
  ['piece', 'In the relaxation'],
  ['point', 'Its time in the relaxation, which sets the order'],
] as const;

/** A stretch of time in one row of the chart. */
export interface Mark {
  kind: (typeof KEY)[number][0] | 'link-from' | 'link-through' | 'link-to';
  from: number;
  to: number;
  strength?: number;
}

const MOST_LINKS_DRAWN = 40;

/** What to draw in the row at each position, with the links of the job in `focus`, if any. */
export function rowMarks(
  { jobs }: ScheduleStudy,
  { order, start, end }: SchedulePlan,
  focus: number,
  trace?: ScheduleTrace,
): (position: number) => Mark[] {
  const before = new Set(focus < 0 ? [] : jobs[focus].predecessors);
  const after = new Set(
    focus < 0 ? [] : jobs.flatMap(({ predecessors }, job) => (predecessors.includes(focus) ? job : [])),
  );
  const links = [...[...before].map((job) => [job, focus]), ...[...after].map((job) => [focus, job])]
    .slice(0, MOST_LINKS_DRAWN)
    .map(([first, second]) => ({
      top: order.indexOf(first),
      bottom: order.indexOf(second),
      from: end[first],
      to: start[second],
    }));
  const piecesOf = new Map<number, number[]>();
  trace?.pieces?.job.forEach((job, k) => piecesOf.get(job)?.push(k) ?? piecesOf.set(job, [k]));

  return (position) => {
    const job = order[position];
    const { release, weight } = jobs[job];
    const marks: Mark[] = [];
    const free = position > 0 ? end[order[position - 1]] : 0;
    if (start[job] > free) marks.push({ kind: 'idle', from: free, to: start[job] });
    if (release > 0) marks.push({ kind: 'waiting', from: release, to: start[job] });
    for (const { top, bottom, from, to } of links) {
      if (position === bottom) marks.push({ kind: 'link-to', from, to });
      else if (position >= top && position < bottom)
        marks.push({ kind: position === top ? 'link-from' : 'link-through', from, to: from });
    }
    const own = trace?.blockOf
      ? trace.blockOf[job] % 2
        ? 'odd-block'
        : 'job'
      : weight === 0
        ? 'weightless'
        : 'job';
    marks.push({
      kind: before.has(job) ? 'before' : after.has(job) ? 'after' : own,
      from: start[job],
      to: end[job],
    });
    if (trace) marks.push(...relaxationMarks(trace, job, piecesOf.get(job) ?? []));
    return marks;
  };
}

function relaxationMarks(
  { pieces, alpha = 1, completion }: ScheduleTrace,
  job: number,
  own: number[],
): Mark[] {
  const point = (time: number): Mark => ({ kind: 'point', from: time, to: time });
  if (completion) return [point(completion[job])];
  if (!pieces) return [];
  const { from, upTo, start, end } = pieces;
  const reached = own.find((k) => upTo[k] >= alpha - 1e-9) ?? own[0];
  const through = Math.min(1, (alpha - from[reached]) / (upTo[reached] - from[reached]));
  return [
    ...own.map((k): Mark => ({
      kind: 'piece',
      from: start[k],
      to: end[k],
      strength: 0.35 + 0.65 * (upTo[k] - from[k]),
    })),
    point(start[reached] + through * (end[reached] - start[reached])),
  ];
}
