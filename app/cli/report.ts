import { columnFormats } from '../../src/export/column-format.ts';
import { planTables, type DataTable } from '../../src/export/tables.ts';
import { deliveriesOf } from '../../src/facility/deliveries.ts';
import type { Result } from '../../src/run/result.ts';
import { describeGap, describeGuarantee } from '../../src/run/wording.ts';
import { describeCost, describeSize } from '../../src/study/describe.ts';
import { describeRules } from '../../src/study/rules.ts';
import type { Study } from '../../src/study/types.ts';
import { count, formatSeconds } from '../../src/text.ts';
import { alignColumns } from './terminal.ts';

const MOST_ROWS = 40;

/** Scripts depend on this object: add fields to it, but never change or remove one. */
export function jsonReport(study: Study, result: Result): object {
  const { problem, algorithm, status, cost, bound, gap, bounds, guarantee, seconds } = result;
  const common = {
    ...{ problem, algorithm, status, cost, bound, gap, bounds, guarantee, seconds },
    ...(result.guaranteeWithheld !== null && { guaranteeWithheld: result.guaranteeWithheld }),
    ...(result.rawCost !== null && { rawCost: result.rawCost }),
  };
  if (study.problem === 'facility' && result.problem === 'facility') {
    return {
      ...common,
      open: Array.from(result.plan.open, (i) => study.sites[i].name),
      assignments: deliveriesOf(result.plan).map(({ client, site, share }) => ({
        client: study.clients[client].name,
        site: study.sites[site].name,
        share,
      })),
    };
  }
  if (study.problem === 'schedule' && result.problem === 'schedule') {
    const { order, start, end } = result.plan;
    return {
      ...common,
      schedule: Array.from(order, (j) => ({ job: study.jobs[j].name, start: start[j], end: end[j] })),
    };
  }
  throw new Error('the result belongs to another kind of study.');
}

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
