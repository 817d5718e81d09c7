import type { CellObject, WorkBook } from '@e965/xlsx';
import { sum } from '../../arrays.ts';
import { inputError, messageOf, PlanboundError } from '../../errors.ts';
import type { Findings } from '../findings.ts';
import { MOST_ROWS, requireTableLimits } from '../limits.ts';
import { cleanText, toRow, type Cell, type Sheet } from '../sheet.ts';
import type { NamedFile } from '../types.ts';
import { DAYS_TO_1970 } from '../values/dates.ts';
import { verifiedArchive } from './archive.ts';

type Library = typeof import('@e965/xlsx');

/** Workbooks from old Macs count their days from 1904. */
const DAYS_TO_1904 = 1462;

/** By content: xlsx and ods are zip archives, xls is a compound file, and web exports named .xls are markup. */
export function isWorkbook(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  return (
    start.startsWith('PK\x03\x04') ||
    start.startsWith('\xd0\xcf\x11\xe0') ||
    /^(\xef\xbb\xbf)?\s*<(\?xml|html|table|!doctype html)/i.test(start)
  );
}

export async function readWorkbook({ name, bytes }: NamedFile, findings: Findings): Promise<Sheet[]> {
  // Loaded on first use: it is large, and text files do not need it.
  const library = await import('@e965/xlsx');
  let book: WorkBook;
  try {
    // `nodim`, because the range that a sheet declares may be wrong.
    book = library.read(bytes[0] === 0x50 ? verifiedArchive(name, bytes) : bytes, {
      dense: true,
      nodim: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
      sheetRows: MOST_ROWS,
      // Text in markup stays text.
      raw: true,
    });
  } catch (error) {
    if (error instanceof PlanboundError) throw error;
    throw inputError(
      /password/i.test(messageOf(error))
        ? `${name} is protected by a password. Save a copy without one.`
        : `${name} is damaged, or is not a workbook. Open it in a spreadsheet program and save it again as xlsx.`,
    );
  }
  const grids = book.SheetNames.map(
    (title) => (book.Sheets[title]?.['!data'] ?? []) as (CellObject | undefined)[][],
  );
  // A row counts up to its last cell, since that is how it is held.
  requireTableLimits(name, 0, sum(grids.map((grid) => grid.reduce((cells, line) => cells + line.length, 0))));
  return book.SheetNames.flatMap((title, index) => {
    const source = `${name}, sheet ${title}`;
    if (book.Workbook?.Sheets?.[index]?.Hidden) {
      findings.notice(`${source} is hidden, and was not read.`);
      return [];
    }
    const epoch = DAYS_TO_1970 - (book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0);
    const rows = grids[index].flatMap(
      (line, row) =>
        toRow(
          row + 1,
          Array.from(line, (cell) => readCell(cell, library, epoch)),
          cleanText,
        ) ?? [],
    );
    return rows.length > 0 ? [{ source, file: name, title, separator: null, rows }] : [];
  });
}

const ERROR_NAMES: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

function readCell(cell: CellObject | undefined, library: Library, epoch: number): Cell {
  if (!cell) return '';
  if (cell.t === 'e') {
    const shown = ERROR_NAMES[Number(cell.v)] ?? '#ERROR';
    return { shown, problem: `holds the error ${shown}` };
  }
  if (cell.t === 'z' || cell.v === undefined || Number.isNaN(cell.v)) {
    const problem = 'is a formula with no stored value; recalculate the workbook and save it again';
    return cell.f ? { shown: `=${cell.f}`, problem } : '';
  }
  if (typeof cell.v === 'boolean') return cell.v ? 'TRUE' : 'FALSE';
  if (typeof cell.v === 'string') return cell.v;
  const formats = library.SSF as {
    is_date(format: string): boolean;
    format(format: string, value: unknown): string;
  };
  const format = String(cell.z ?? 'General');
  if (typeof cell.v !== 'number' || (format !== 'General' && formats.is_date(format))) {
    const shown = formats.format(format, cell.v);
    return {
      shown,
      problem: `is stored as a date or time (${shown}); format it as a number or as text and type it again`,
      ...(typeof cell.v === 'number' &&
        (/[dy]|mmm/i.test(format.replace(/\[.*?\]|".*?"/g, ''))
          ? { date: cell.v - epoch }
          : { span: cell.v })),
    };
  }
  return /^0[0-]+$/.test(format) ? { shown: formats.format(format, cell.v), value: cell.v } : cell.v;
}
