import type { CellObject, WorkBook } from '@e965/xlsx';
import { inputError, messageOf } from '../errors.ts';
import type { Findings } from './findings.ts';
import { cleanText, type Cell, type Row, type Sheet } from './sheet.ts';
import type { NamedFile } from './types.ts';

type Library = typeof import('@e965/xlsx');

/** By content: xlsx and ods are zip archives, and xls is a compound file. */
export function isWorkbook([a, b, c, d]: Uint8Array): boolean {
  return (
    (a === 0x50 && b === 0x4b && c === 3 && d === 4) || (a === 0xd0 && b === 0xcf && c === 0x11 && d === 0xe0)
  );
}

export async function readWorkbook({ name, bytes }: NamedFile, findings: Findings): Promise<Sheet[]> {
  // Loaded on first use: it is large, and text files do not need it.
  const library = await import('@e965/xlsx');
  let book: WorkBook;
  try {
    // `nodim`, because the range that a sheet declares may be wrong.
    book = library.read(bytes, {
      dense: true,
      nodim: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
  } catch (error) {
    throw inputError(
      /password/i.test(messageOf(error))
        ? `${name} is protected by a password. Save a copy without one.`
        : `${name} is damaged, or is not a workbook. Open it in a spreadsheet program and save it again as xlsx.`,
    );
  }
  return book.SheetNames.flatMap((title, index) => {
    const source = `${name}, sheet ${title}`;
    if (book.Workbook?.Sheets?.[index]?.Hidden) {
      findings.notice(`${source} is hidden, and was not read.`);
      return [];
    }
    const rows: Row[] = [];
    const grid = (book.Sheets[title]?.['!data'] ?? []) as (CellObject | undefined)[][];
    grid.forEach((line, row) => {
      const cells = Array.from(line, (cell) => readCell(cell, library));
      while (cells.at(-1) === '') cells.pop();
      if (cells.length > 0) rows.push({ number: row + 1, cells });
    });
    return rows.length > 0 ? [{ source, title, separator: null, rows }] : [];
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

function readCell(cell: CellObject | undefined, library: Library): Cell {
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
  if (typeof cell.v === 'string') return cleanText(cell.v);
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
    };
  }
  return /^0[0-]+$/.test(format) ? { shown: formats.format(format, cell.v), value: cell.v } : cell.v;
}
