import writeExcelFile, { type Cell } from 'write-excel-file/node';
import { inputError } from '../errors.ts';
import { formatNumber } from '../text.ts';
import type { DataTable, Value } from './tables.ts';

const MOST_ROWS = 1_048_575;
const WIDEST_COLUMN = 70;

/** One sheet a table. Text is stored as text, so a name that looks like a formula is never calculated. */
export async function writeWorkbook(tables: readonly DataTable[]): Promise<Uint8Array> {
  const sheets = tables.map(({ title, headings, rows }) => {
    if (rows.length > MOST_ROWS) {
      throw inputError(
        `The ${title} sheet would need ${formatNumber(rows.length)} rows, more than a workbook holds. Export CSV instead.`,
      );
    }
    const header = headings.map((value, column): Cell => ({
      value,
      fontWeight: 'bold',
      align: rows.every((row) => typeof row[column] !== 'string') ? 'right' : 'left',
    }));
    return {
      sheet: title,
      stickyRowsCount: 1,
      data: [header, ...rows.map((row) => row.map(toCell))],
      columns: headings.map((heading, column) => ({
        width: Math.min(
          WIDEST_COLUMN,
          3 + rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), heading.length),
        ),
      })),
    };
  });
  return new Uint8Array(await writeExcelFile(sheets).toBuffer());
}

function toCell(value: Value): Cell {
  if (value === null || value === '') return null;
  return typeof value === 'number' ? { type: Number, value } : { type: String, value, format: '@' };
}

function widthOf(value: Value): number {
  return typeof value === 'number' ? Math.min(12, String(value).length) : (value?.length ?? 0);
}
