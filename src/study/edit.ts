/** Edits return a new study that shares all else with the old, so that undo is cheap and a run knows its inputs. */
import { findLoop } from '../graph/dag.ts';
import type { FacilityStudy, Job, PairTable, Point, ScheduleStudy, Site, Study } from './types.ts';

export type RowKind = 'sites' | 'clients' | 'jobs';
export type Rows = Record<RowKind, readonly number[]>;
export const NO_ROWS: Rows = { sites: [], clients: [], jobs: [] };

export function blankStudy(kind: 'globe' | 'plane' | 'jobs'): Study {
  if (kind === 'jobs') return { problem: 'schedule', name: 'New job network', jobs: [] };
  return {
    problem: 'facility',
    name: 'New map',
    surface: kind,
    sites: [],
    clients: [],
    table: null,
    rate: 1,
    unit: 'km',
  };
}

export function rowCount(study: Study, kind: RowKind): number {
  return study.problem === 'schedule'
    ? kind === 'jobs'
      ? study.jobs.length
      : 0
    : kind === 'jobs'
      ? 0
      : study[kind].length;
}

/** What it still needs before it can be solved. */
export function whatIsMissing(study: Study): string | null {
  if (study.problem === 'schedule') return study.jobs.length === 0 ? 'Add a job.' : null;
  if (study.sites.length > 0 && study.clients.length > 0) return null;
  return `Add ${[study.sites.length === 0 ? 'a site' : [], study.clients.length === 0 ? 'a client' : []].flat().join(' and ')}.`;
}

/** A new place would have no distances. */
export function canAddRows(study: Study): boolean {
  return study.problem === 'schedule' || study.table === null;
}

function freshNames(rows: readonly { name: string }[], stem: string, wanted: number): string[] {
  const taken = new Set(rows.map(({ name }) => name));
  const names: string[] = [];
  for (let number = rows.length + 1; names.length < wanted; number++)
    if (!taken.has(`${stem} ${number}`)) names.push(`${stem} ${number}`);
  return names;
}

/** For a first site, until the planner types another. */
export function usualFixedCost({ surface }: FacilityStudy): number {
  return surface === 'globe' ? 1000 : 50;
}

/** New rows take after the last one. Places go `at` a point, or else where the last one is. */
export function addRows(study: Study, kind: RowKind, amount: number, at?: Point): Study {
  if (study.problem === 'schedule') {
    const added = freshNames(study.jobs, 'Job', amount).map((name): Job => ({
      name,
      duration: 1,
      weight: 1,
      release: 0,
      predecessors: [],
    }));
    return { ...study, jobs: [...study.jobs, ...added] };
  }
  const { sites, clients } = study;
  const place = at ?? (kind === 'sites' ? sites : clients).at(-1)?.at ?? { x: 0, y: 0 };
  if (kind === 'clients') {
    const demand = clients.at(-1)?.demand ?? 1;
    return {
      ...study,
      clients: [
        ...clients,
        ...freshNames(clients, 'Client', amount).map((name) => ({ name, at: place, demand })),
      ],
    };
  }
  const { fixedCost, capacity } = sites.at(-1) ?? { fixedCost: usualFixedCost(study) };
  return {
    ...study,
    sites: [
      ...sites,
      ...freshNames(sites, 'Site', amount).map((name): Site => ({
        name,
        at: place,
        fixedCost,
        ...(typeof capacity === 'number' && { capacity }),
        status: 'free',
      })),
    ],
  };
}

export function without<T>(items: readonly T[], gone: readonly number[]): T[] {
  const dropped = new Set(gone);
  return Array.from(items).filter((_, index) => !dropped.has(index));
}

/** From old index to new; −1 for a row that is gone. */
function renumbering(length: number, gone: readonly number[]): Int32Array {
  const next = new Int32Array(length);
  for (const index of gone) next[index] = -1;
  let kept = 0;
  return next.map((mark) => (mark < 0 ? -1 : kept++));
}

export function removeRows(study: Study, rows: Rows): Study {
  if (study.problem === 'schedule') {
    const next = renumbering(study.jobs.length, rows.jobs);
    const relink = (job: Job): Job => ({
      ...job,
      predecessors: job.predecessors.map((before) => next[before]).filter((before) => before >= 0),
    });
    return { ...study, jobs: without(study.jobs, rows.jobs).map(relink) };
  }
  const table =
    study.table &&
    shrinkTable(study.table, renumbering(study.sites.length, rows.sites), new Set(rows.clients));
  return {
    ...study,
    table,
    sites: without(study.sites, rows.sites),
    clients: without(study.clients, rows.clients),
  };
}

function shrinkTable(table: PairTable, nextSite: Int32Array, goneClients: Set<number>): PairTable {
  const [site, value] = [table.site.slice(), table.value.slice()];
  const start = [0];
  let size = 0;
  for (let j = 0; j + 1 < table.start.length; j++) {
    if (goneClients.has(j)) continue;
    for (let k = table.start[j]; k < table.start[j + 1]; k++) {
      if (nextSite[table.site[k]] < 0) continue;
      site[size] = nextSite[table.site[k]];
      value[size++] = table.value[k];
    }
    start.push(size);
  }
  return {
    holds: table.holds,
    start: Int32Array.from(start),
    site: site.slice(0, size),
    value: value.slice(0, size),
  };
}

function changed<T>(items: readonly T[], indices: readonly number[], change: (item: T) => T): T[] {
  const copy = [...items];
  for (const index of indices) copy[index] = change(copy[index]);
  return copy;
}

export function movePlaces(study: FacilityStudy, rows: Rows, move: (at: Point) => Point): FacilityStudy {
  const moved = <T extends { at: Point | null }>(place: T): T => ({
    ...place,
    at: place.at && move(place.at),
  });
  return {
    ...study,
    sites: changed(study.sites, rows.sites, moved),
    clients: changed(study.clients, rows.clients, moved),
  };
}

export function setStatus(
  study: FacilityStudy,
  sites: readonly number[],
  status: Site['status'],
): FacilityStudy {
  return { ...study, sites: changed(study.sites, sites, (site) => ({ ...site, status })) };
}

export function setLink(study: ScheduleStudy, from: number, to: number, present: boolean): ScheduleStudy {
  if (study.jobs[to].predecessors.includes(from) === present) return study;
  const relink = (job: Job): Job => ({
    ...job,
    predecessors: present
      ? [...job.predecessors, from]
      : job.predecessors.filter((before) => before !== from),
  });
  return { ...study, jobs: changed(study.jobs, [to], relink) };
}

/** The loop that a link would close, each job before the next; or null. */
export function loopIfLinked(study: ScheduleStudy, from: number, to: number): number[] | null {
  return findLoop(setLink(study, from, to, true).jobs.map((job) => job.predecessors));
}

export function spellLoop(jobs: readonly Job[], loop: readonly number[]): string {
  const names = [...loop, loop[0]].map((job) => jobs[job].name);
  if (names.length > 30) names.splice(15, names.length - 29, '…');
  return names.join(' → ');
}
