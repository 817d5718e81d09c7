import Papa from 'papaparse';
import type { Result } from '../run/result.ts';
import type { Study } from '../study/types.ts';
import type { ExportFormat } from './formats.ts';
import { writeGeoJson } from './geojson.ts';
import { writeHtml, type Block } from './html.ts';
import { costingTables, flatTable, inputTables, planTables, summaryTable, type DataTable } from './tables.ts';
import { writeWorkbook } from './xlsx.ts';

export async function exportPlan(study: Study, result: Result, format: ExportFormat): Promise<Uint8Array> {
  const report = (): DataTable[] => [summaryTable(study, result), ...planTables(study, result)];
  const encoder = new TextEncoder();
  switch (format) {
    case 'xlsx':
      return writeWorkbook([...report(), ...inputTables(study), ...costingTables(study)]);
    case 'csv':
      return encoder.encode(writeCsv(flatTable(study, result)));
    case 'html':
      return encoder.encode(
        writeHtml(
          study.name,
          report().flatMap((table): Block[] => [
            { kind: 'heading', text: table.title },
            { kind: 'table', table },
          ]),
        ),
      );
    case 'geojson':
      return encoder.encode(writeGeoJson(study, result));
  }
}

/** With a byte-order mark, by which Excel knows UTF-8, and an apostrophe before text that it would calculate. */
function writeCsv({ headings, rows }: DataTable): string {
  return `\ufeff${Papa.unparse([headings, ...rows], { escapeFormulae: /^'*[=+\-@\t\r]/ })}\r\n`;
}
