import Papa from 'papaparse';
import type { Value } from '../../src/export/tables.ts';

/** The mark that this computer's spreadsheets write and expect. */
export const DECIMAL_MARK = (0.5).toLocaleString().includes(',') ? 'comma' : 'point';

export function plainText(value: Value): string {
  return typeof value === 'number' && DECIMAL_MARK === 'comma'
    ? String(value).replace('.', ',')
    : String(value ?? '');
}

/** As Excel copies cells. An apostrophe keeps it from calculating a name. */
export function toClipboard(rows: Value[][]): string {
  const guarded = (value: Value): string =>
    typeof value === 'string' && /^'*[=+\-@]/.test(value) ? `'${value}` : plainText(value);
  return Papa.unparse(
    rows.map((row) => row.map(guarded)),
    { delimiter: '\t' },
  );
}

/** Excel ends its last row with a line break, which is not one more row. */
export function fromClipboard(text: string): string[][] {
  const { data } = Papa.parse<string[]>(text.replace(/\r\n?/g, '\n').replace(/\n$/, ''), {
    delimiter: '\t',
    newline: '\n',
  });
  return data.map((row) => row.map((cell) => (/^'+[=+\-@]/.test(cell) ? cell.slice(1) : cell)));
}
