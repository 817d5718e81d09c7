/** Accounts for the columns that were given no role: each continues another, rivals it, or is reported unused. */
import { listSome, quote } from '../../text.ts';
import type { Findings } from '../findings.ts';
import { POSITION_ROLES, ROLE_LABELS, type Role } from '../roles.ts';
import { cellText, columnLetters, filledColumns, type Row, type Sheet } from '../sheet.ts';
import { readHeading } from './headings.ts';
import { rolesByColumn, type Header } from './recognise.ts';

export interface OtherColumns {
  /** Columns that go on with the list of links in another, as Predecessor 2 does. */
  continuing: Map<number, Role>;
  /** The roles that the planner must still give to one of two columns. */
  contested: Role[];
}

export function accountForColumns(
  sheet: Sheet,
  found: Header,
  rows: Row[],
  findings: Findings,
): OtherColumns {
  const { columns, chosen, ignored } = found;
  const texts = sheet.rows[found.index].cells.map(cellText);
  const continuing = continuingColumns(texts, found, rows);
  const used = rolesByColumn(columns);
  const [unused, contested]: [string[], Role[]] = [[], []];
  filledColumns([sheet.rows[found.index], ...rows]).forEach((filled, column) => {
    const [text, carried] = [texts.at(column), continuing.get(column)];
    if (carried && !text)
      findings.notice(
        `${sheet.source}: column ${columnLetters(column)} has no heading, and was read as more ${carried}.`,
        'columns',
      );
    if (!filled || used.has(column) || carried) return;
    if (!text) return void unused.push(`column ${columnLetters(column)}`);
    const heading = readHeading(text);
    // However it is spelled, a second position may be that of other places, such as each client's warehouse.
    const isTwin = ([other, role]: [number, Role]): boolean =>
      !chosen.includes(role) &&
      (readHeading(texts[other] ?? '').words === heading.words ||
        (role === heading.role && POSITION_ROLES.includes(role)));
    const twin = ignored.includes(column) ? undefined : [...used].find(isTwin);
    if (!twin) return void unused.push(quote(text));
    contested.push(twin[1]);
    const letters = [twin[0], column].sort((a, b) => a - b).map(columnLetters);
    findings.fault(
      `${sheet.source}: columns ${letters.join(' and ')} are both ${ROLE_LABELS[twin[1]]}. Say which to use, or give each table its own sheet.`,
      'columns',
    );
  });
  if (unused.length > 0)
    findings.notice(`${sheet.source}: these columns were not used: ${listSome(unused, 12)}.`);
  return { continuing, contested };
}

/** Those under the same heading but for a number; and, as under a merged heading, the next that carry the list on. */
function continuingColumns(texts: string[], { columns, ignored }: Header, rows: Row[]): Map<number, Role> {
  const continuing = new Map<number, Role>();
  const taken = new Set([...Object.values(columns), ...ignored]);
  const stem = (text = ''): string => readHeading(text.replace(/\d+/g, '')).words.replace(/s$/, '');
  const valuesIn = (column = -1): string[] =>
    rows.map(({ cells }) => cellText(cells[column])).filter((text) => text !== '');
  let jobs: Set<string> | undefined;
  const carriesOn = (column: number): boolean => {
    const filled = rows.filter(({ cells }) => cellText(cells[column]) !== '');
    const isJob = (text: string): boolean =>
      (jobs ??= new Set([...valuesIn(columns.name), ...valuesIn(columns.id)])).has(text);
    // Figures can match IDs by chance, but a list never goes on after an empty cell.
    return (
      filled.length > 0 &&
      filled.every(({ cells }) => cells[column - 1] !== '' && isJob(cellText(cells[column])))
    );
  };
  for (const role of ['predecessors', 'successors'] as const) {
    const first = columns[role];
    if (first === undefined) continue;
    const wanted = stem(texts[first]);
    texts.forEach((text, column) => {
      if (wanted && !taken.has(column) && stem(text) === wanted) continuing.set(column, role);
    });
    for (let column = first + 1; !texts[column] && !taken.has(column) && carriesOn(column); column++)
      continuing.set(column, role);
  }
  return continuing;
}
