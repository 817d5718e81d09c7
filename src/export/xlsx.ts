import writeExcelFile, { type Cell } from 'write-excel-file/node';
import { inputError } from '../errors.ts';
import { formatNumber } from '../text.ts';
import { columnFormats } from './column-format.ts';
import { MOST_SHEET_ROWS, type DataTable, type Value } from './tables.ts';

const NARROWEST_COLUMN = 12;
const WIDEST_COLUMN = 90;
const LONGEST_TEXT = 32_767;

/** One sheet a table. Text is stored as text, so a name that looks like a formula is never calculated. */
export async function writeWorkbook(tables: readonly DataTable[]): Promise<Uint8Array> {
  const sheets = tables.map((table) => {
    const { title, headings, rows } = table;
    if (rows.length > MOST_SHEET_ROWS) {
      throw inputError(
        `The ${title} sheet would need ${formatNumber(rows.length)} rows, more than a workbook holds. Export CSV instead.`,
      );
    }
    const formats = columnFormats(table);
    const header = headings.map((value, column): Cell => ({
      value,
      type: String,
      fontWeight: 'bold',
      backgroundColor: '#E9EEF4',
      align: formats[column].numeric ? 'right' : 'left',
    }));
    const toCell = (value: Value, column: number): Cell => {
      if (value === null || value === '') return null;
      if (typeof value === 'string') {
        if (value.length > LONGEST_TEXT)
          throw inputError(
            `A cell of the ${title} sheet would be longer than a workbook allows. Export CSV instead.`,
          );
        return { type: String, value, format: '@' };
      }
      // Among text, as in the summary, each number has its own format and lines up with the text.
      if (!formats[column].numeric)
        return {
          type: Number,
          value,
          align: 'left',
          format: numberFormat(value, Number.isInteger(value) ? 0 : 2),
        };
      return { type: Number, value, format: numberFormat(value, formats[column].decimals) };
    };
    const widest = (column: number): number =>
      rows.reduce(
        (most, row, k) => (k < 2000 ? Math.max(most, formats[column].show(row[column]).length) : most),
        headings[column].length,
      );
    return {
      sheet: title,
      stickyRowsCount: 1,
      data: [header, ...rows.map((row) => row.map(toCell))],
      columns: headings.map((_, column) => ({
        width: Math.max(NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, widest(column) + 4)),
      })),
    };
  });
  return new Uint8Array(await writeExcelFile(sheets).toBuffer());
}

/** None for a value that would show as zero. */
function numberFormat(value: number, decimals: number): string | undefined {
  if (value !== 0 && Math.abs(value) < 10 ** -decimals) return undefined;
  return decimals === 0 ? '#,##0' : `#,##0.${'0'.repeat(decimals)}`;
}
