import { ROLE_LABELS } from '../roles.ts';
import type { Row } from '../sheet.ts';
import type { Table } from '../tables/table.ts';
import { splitNames, type NameIndex } from '../values/references.ts';

const MEANS_NONE = /^(-+|–|—|none|n\/?a|nil|\[\])$/i;
/** "3FS+2 days", "A.1 SS", "7+50%". A bare "-2" is no lag, since names such as DC-2 end so. */
const QUALIFIED =
  /^(.+?)\s*(FS|SS|FF|SF)?\s*(\+\s*\d[\d.,]*\s*[\p{L}%?]*|-\s*\d[\d.,]*\s*[\p{L}%?]+|(?<=FS|SS|FF|SF)\s*-\s*\d[\d.,]*)?$/u;

/** Each link as [earlier row, later row], from the Predecessors and Successors columns. */
export function readLinks(table: Table, index: NameIndex): [number, number][] {
  const links: [number, number][] = [];
  const isName = (text: string): boolean => index.find(text) !== undefined;
  const lists = (['predecessors', 'successors'] as const).flatMap((role) =>
    table.columns(role).map((column) => ({ role, column })),
  );
  for (const { role, column } of lists) {
    const [lagged, unusual] = [new Set<Row>(), new Set<Row>()];
    table.layout.rows.forEach((row, own) => {
      const text = table.text(row, column, ROLE_LABELS[role]) ?? '';
      if (text === '' || ((MEANS_NONE.test(text) || text === '0') && !isName(text))) return;
      for (const reference of references(text, isName)) {
        const [, name, type, lag] = (isName(reference) ? null : QUALIFIED.exec(reference)) ?? [
          reference,
          reference,
        ];
        const other = index.find(name);
        if (other === undefined) table.fault(row, column, () => index.unknown(name));
        else links.push(role === 'predecessors' ? [other, own] : [own, other]);
        if (/[1-9]/.test(lag ?? '')) lagged.add(row);
        if (type && type !== 'FS') unusual.add(row);
      }
    });
    table.noticeRows(
      [...lagged],
      column,
      'a lag cannot be planned for, so the link was read as plain order.',
    );
    table.noticeRows(
      [...unusual],
      column,
      'a start-to-start, finish-to-finish or start-to-finish link was read as plain order.',
    );
  }
  return links;
}

/** Lists also come in brackets, or separated only by spaces, bars or slashes. */
function references(text: string, isName: (name: string) => boolean): string[] {
  const listed = splitNames(text, isName);
  if (listed.every(isName)) return listed;
  const loose = text.split(/[\s,;|/&[\]()']+/).filter((part) => part !== '');
  return loose.length > 0 && loose.every(isName) ? loose : listed;
}
