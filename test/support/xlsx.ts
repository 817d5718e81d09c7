import * as XLSX from '@e965/xlsx';

/** A workbook from rows of values, or of the library's own cell objects. */
export function workbook(sheets, bookType = 'xlsx') {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: 'buffer', bookType });
}

/** Comma-separated lines as rows for a workbook, with whole numbers stored as numbers. */
export function cells(text) {
  return text
    .split('\n')
    .map((line) => line.split(',').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
}

/** Rewrites the first sheet's XML, to make what only other programs write. */
export function editSheetXml(bytes, edit) {
  const archive = XLSX.CFB.read(bytes, { type: 'buffer' });
  const entry = XLSX.CFB.find(archive, '/xl/worksheets/sheet1.xml');
  entry.content = Buffer.from(edit(Buffer.from(entry.content).toString()));
  entry.size = entry.content.length;
  return XLSX.CFB.write(archive, { type: 'buffer', fileType: 'zip', compression: true });
}
