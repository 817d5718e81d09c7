import { columnFormats } from '../../src/export/column-format.ts';
import { planTables, type DataTable } from '../../src/export/tables.ts';
import type { Result } from '../../src/run/result.ts';
import { describeGap, describeGuarantee } from '../../src/run/wording.ts';
import { describeCost, describeSize } from '../../src/study/describe.ts';
import { describeRules } from '../../src/study/rules.ts';
import type { Study } from '../../src/study/types.ts';
import { count, formatSeconds } from '../../src/text.ts';
import { alignColumns } from './terminal.ts';

const MOST_ROWS = 40;

/** No thousands separators, so that it can be pasted anywhere. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(value < 1e10 ? 10 : 15)));
}

export function textTable(table: DataTable, mostRows = Infinity): string {
  const formats = columnFormats(table);
  const shown = table.rows
    .slice(0, mostRows)
    .map((row) => row.map((value, column) => formats[column].show(value)));
  return alignColumns(
    [table.headings, ...shown],
    formats.map(({ numeric }) => numeric),
  );
}

export function textReport(study: Study, result: Result): string {
  const facts = [
    ['Cost', figure(result.cost)],
    ...(result.rawCost === null ? [] : [['Unpolished', figure(result.rawCost)]]),
    ['Lower bound', figure(result.bound)],
    ['Algorithm', `${result.algorithm}, ${formatSeconds(result.seconds)}`],
    ['Guarantee', describeGuarantee(result)],
    ['Cost means', describeCost(study)],
    ...(study.problem === 'facility' ? describeRules(study).map((rule) => ['Rule', rule]) : []),
  ];
  const [plan] = planTables(study, result);
  const { rows } = plan;
  const table = textTable(plan, MOST_ROWS);
  const rest =
    rows.length > MOST_ROWS ? `\n${count(rows.length - MOST_ROWS, 'more row')}: use --json or --out.` : '';
  return `${study.name}: ${describeSize(study)}\n${describeGap(result)}.\n\n${alignColumns(facts)}\n\n${table}${rest}`;
}
