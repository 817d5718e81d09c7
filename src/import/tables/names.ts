import { quote } from '../../text.ts';
import type { Role } from '../roles.ts';
import { cellText, isUnusable, lineName, type Row } from '../sheet.ts';
import { blankRepeats } from '../values/references.ts';
import type { Table } from './table.ts';

export interface Names {
  names: string[];
  /** What else another table may call each row: its ID, or a name that was passed over. Empty if nothing. */
  aliases: string[];
}

const isDistinct = (texts: readonly string[]): boolean =>
  !texts.includes('') && new Set(texts).size === texts.length;

/** Each row's name, which must be present and unlike the others. IDs stand in for names that are not. */
export function readNames(table: Table): Names {
  const { layout, sheet, findings } = table;
  const role = (['name', 'city', 'id'] as const).find((candidate) => table.has(candidate));
  if (!role) {
    findings.notice(`${sheet.source} has no Name column, so each row is named by its number.`);
    return { names: layout.rows.map((row) => `Row ${row.number}`), aliases: [] };
  }
  const own = table.texts(role);
  const ids = role !== 'id' && table.has('id') ? table.texts('id') : [];
  if (isDistinct(own) || layout.chosen.includes(role))
    return { names: checked(table, role), aliases: isDistinct(ids) ? ids : [] };
  if (ids.length > 0 && isDistinct(ids)) {
    const heading = (of: Role): string => quote(cellText(layout.header.cells[table.column(of)]));
    findings.notice(
      `${sheet.source}: ${heading(role)} is not different in every row, so the rows are named by ${heading('id')}.`,
    );
    return { names: checked(table, 'id'), aliases: blankRepeats(own) };
  }
  if (role === 'city') {
    const [regions, countries] = [table.texts('region'), table.texts('country')];
    const full = own.map((city, k) => city && [city, regions[k], countries[k]].filter(Boolean).join(', '));
    if (isDistinct(full)) return { names: full, aliases: [] };
  }
  return { names: checked(table, role), aliases: [] };
}

function checked(table: Table, role: Role): string[] {
  const column = table.column(role);
  const firstRow = new Map<string, Row>();
  return table.layout.rows.map((row) => {
    const cell = row.cells[column];
    // A name that a spreadsheet took for a date is still a name, as it shows.
    const isDate = isUnusable(cell) && (cell.date ?? cell.span) !== undefined;
    const name = isDate ? cell.shown : table.text(row, column, 'the name');
    if (name === '') table.fault(row, column, 'the name is empty. Fill it in, or delete the row.');
    else if (name !== null && firstRow.has(name)) {
      table.fault(
        row,
        column,
        `${quote(name)} is also the name in ${lineName(firstRow.get(name) as Row)}. Rename one of them.`,
      );
    } else if (name !== null) firstRow.set(name, row);
    return name ?? '';
  });
}
