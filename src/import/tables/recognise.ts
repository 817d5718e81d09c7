/** Finds each sheet's header row, and from it what kind of table the sheet holds and what its columns are. */
import { ROLES_OF, type Role, type TableKind } from '../roles.ts';
import { cellText, filledCells, type Row, type Sheet } from '../sheet.ts';
import type { Choices } from './choices.ts';
import { readHeading, type Heading, type Subject } from './headings.ts';

export type Columns = Partial<Record<Role, number>>;

export function rolesByColumn(columns: Columns): Map<number, Role> {
  return new Map(Object.entries(columns).map(([role, column]) => [column, role as Role]));
}

export interface Header {
  /** Of its row, among the sheet's. */
  index: number;
  kind: TableKind;
  columns: Columns;
  /** The roles that the planner chose. */
  chosen: Role[];
  /** The columns that the planner said to leave out. */
  ignored: number[];
}

interface Column extends Heading {
  column: number;
  chosen: boolean;
}

/** Titles and notes above the header may take this many rows. */
export const HEADER_SEARCH_ROWS = 30;

export const SAYS_SITES = /site|facilit|warehouse|depot|plant|candidate|hub|\bdcs?\b/i;
export const SAYS_CLIENTS = /client|customer|demand/i;

/** The first row that is as full as any, but for one cell such as the corner of a matrix. */
export function firstFullRow({ rows }: Sheet): number {
  const filled = rows.slice(0, HEADER_SEARCH_ROWS).map(filledCells);
  const most = Math.max(...filled);
  const hasCorner = (index: number): boolean => rows[index].cells[0] !== '';
  return filled.findIndex(
    (cells, index) => cells === most || (cells === most - 1 && (most > 2 || !hasCorner(index))),
  );
}

/** Null for a sheet that is none of the tables with headings; it may still be a matrix. */
export function recognise(sheet: Sheet, choices: Choices, forced?: TableKind): Header | null {
  let best: Header | null = null;
  let mostKnown = 0;
  const fullRow = firstFullRow(sheet);
  for (const [index, row] of sheet.rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    // A choice by letter fits every row alike, so only the headings may tell which row is the header.
    const known = readColumns(row).filter(({ role }) => role).length + (index === fullRow ? 0.5 : 0);
    if (known <= mostKnown) continue;
    const columns = readColumns(row).map((column) => {
      const choice = choices.roleOf(sheet, column.column, cellText(row.cells[column.column]));
      if (!choice) return column;
      return {
        ...column,
        role: choice.role === 'ignore' ? undefined : choice.role,
        subject: undefined,
        rank: -1 - choice.order,
        chosen: true,
      };
    });
    const kind = forced ?? kindOf(columns, sheet.title);
    if (!kind) continue;
    mostKnown = known;
    best = {
      index,
      kind,
      columns: assignRoles(kind, columns),
      chosen: columns.flatMap(({ role, chosen }) => (chosen && role) || []),
      ignored: columns.flatMap(({ role, chosen, column }) => (chosen && !role ? column : [])),
    };
  }
  return best;
}

export function readColumns({ cells }: Row): Column[] {
  return cells
    .slice(0, 500)
    .map((cell, column) => ({ ...readHeading(typeof cell === 'string' ? cell : ''), column, chosen: false }));
}

export function hasRole(columns: Column[], ...roles: Role[]): boolean {
  return columns.some(({ role }) => role && roles.includes(role));
}

export function kindOf(columns: Column[], title: string): TableKind | null {
  const has = (...roles: Role[]): boolean => hasRole(columns, ...roles);
  const about = (...subjects: Subject[]): boolean =>
    columns.some(({ subject }) => subject && subjects.includes(subject));
  const naming = columns.filter(
    ({ role }) => role === 'name' || role === 'id' || role === 'site' || role === 'client',
  ).length;
  const located = has('latitude', 'longitude', 'coordinates', 'city') || (has('x') && has('y'));
  if (has('setting') && has('value')) return 'settings';
  const twoEnds = (about('site') && about('client')) || about('from', 'to') || has('site', 'client');
  if (has('distance', 'cost') && naming >= 2 && twoEnds && !has('fixed-cost')) return 'distances';
  if (naming === 0 && !located) return null;

  const placed = located || has('fixed-cost', 'demand');
  const surelyTimed =
    has('likely') || columns.some(({ role, words }) => role === 'duration' && /^(dur|proc|dau)/.test(words));
  const jobLike =
    about('job') ||
    has('predecessors', 'successors') ||
    (!placed && (surelyTimed || has('weight', 'release')));
  if (jobLike && has('duration', 'likely') && naming > 0) return 'jobs';
  if (has('fixed-cost')) return has('demand') ? 'places' : 'sites';

  // No fixed cost: the wording must tell. A bare list of names needs its title to say what they are.
  const sites = about('site') || (SAYS_SITES.test(title) && !SAYS_CLIENTS.test(title) && !about('client'));
  const clients = about('client') || (SAYS_CLIENTS.test(title) && !SAYS_SITES.test(title));
  if (!located && !has('demand', 'capacity', 'cost') && (columns.length > 2 || !(sites || clients)))
    return null;
  if (has('demand') && (clients || !sites || !has('capacity'))) return 'clients';
  if (!clients && (sites || has('capacity') || (has('cost') && located))) return 'sites';
  return clients || located ? 'clients' : null;
}

function assignRoles(kind: TableKind, found: Column[]): Columns {
  const columns: Columns = {};
  const free = new Set(found.toSorted((a, b) => a.rank - b.rank));
  const take = (role: Role, fits: (column: Column) => boolean): void => {
    const column = columns[role] === undefined ? [...free].find(fits) : undefined;
    if (!column) return;
    columns[role] = column.column;
    free.delete(column);
  };
  const own: Subject | undefined = ({ sites: 'site', clients: 'client', jobs: 'job' } as const)[
    kind as 'sites'
  ];
  for (const role of ROLES_OF[kind]) {
    // A Warehouse column in a table of clients does not name the clients.
    take(role, (column) => column.role === role && (!column.subject || !own || column.subject === own));
  }
  const guessed =
    (...roles: Role[]) =>
    (column: Column) =>
      !column.chosen && column.role !== undefined && roles.includes(column.role);
  if (kind === 'distances') {
    take('site', ({ subject }) => subject === 'site');
    take('client', ({ subject }) => subject === 'client');
    take('site', ({ subject }) => subject === 'from');
    take('client', ({ subject }) => subject === 'to');
    for (const end of ['site', 'client'] as const) take(end, guessed('name', 'id', 'city'));
    const costChosen = found.some(({ role, chosen }) => role === 'cost' && chosen);
    if (columns.distance !== undefined && columns.cost !== undefined)
      delete columns[costChosen ? 'distance' : 'cost'];
  } else if (kind !== 'settings' && columns.id === undefined) take('name', guessed('name', 'id'));
  if (kind === 'sites' || kind === 'places') take('fixed-cost', guessed('cost'));
  if (kind === 'clients' || kind === 'places') take('demand', guessed('weight'));
  if (columns.latitude !== undefined || columns.x !== undefined || columns.coordinates !== undefined) {
    // With coordinates a city is at most a name.
    if (columns.name === undefined && columns.city !== undefined) columns.name = columns.city;
    for (const role of ['city', 'region', 'country'] as const) delete columns[role];
  }
  if (columns.latitude !== undefined)
    for (const role of ['x', 'y', 'coordinates'] as const) delete columns[role];
  return columns;
}
