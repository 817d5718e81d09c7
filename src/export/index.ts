import Papa from 'papaparse';
import type { Result } from '../run/result.ts';
import type { Study } from '../study/types.ts';
import type { ExportFormat } from './formats.ts';
import { writeHtml } from './html.ts';
import { costingTables, inputTables, planTables, summaryTable, type DataTable } from './tables.ts';
import { writeWorkbook } from './xlsx.ts';

export async function exportPlan(study: Study, result: Result, format: ExportFormat): Promise<Uint8Array> {
  const plan = planTables(study, result);
  const report = [summaryTable(study, result), ...plan];
  if (format === 'xlsx') return writeWorkbook([...report, ...inputTables(study), ...costingTables(study)]);
  return new TextEncoder().encode(
    format === 'html' ? writeHtml(study.name, report) : writeCsv(plan[plan.length - 1]),
  );
}

/** With a byte-order mark, by which Excel knows UTF-8, and an apostrophe before text that it would calculate. */
function writeCsv({ headings, rows }: DataTable): string {
  return `\ufeff${Papa.unparse([headings, ...rows], { escapeFormulae: /^'*[=+\-@\t\r]/ })}\r\n`;
}
