import { LARGEST_NUMBER, type Client, type FacilityStudy, type Point, type Site } from '../study/types.ts';
import { quote } from '../text.ts';
import { labelOf, type Role } from './columns.ts';
import { cellText } from './sheet.ts';
import type { Table } from './table.ts';

export function surfaceOf(table: Table): FacilityStudy['surface'] {
  if (table.has('latitude') || table.has('longitude')) return 'globe';
  return table.has('x') || table.has('y') ? 'plane' : null;
}

/** Unless coordinates are `needed` for costing, a row may go without. */
export function readPoints(table: Table, needed: boolean): (Point | null)[] {
  const surface = surfaceOf(table);
  const axes: Role[] = surface === 'globe' ? ['longitude', 'latitude'] : ['x', 'y'];
  const absent = axes.find((axis) => !table.has(axis));
  if (absent) {
    if (surface) table.findings.fault(`${table.sheet.source} has no ${labelOf(absent)} column.`);
    return table.layout.rows.map(() => null);
  }
  const limits = surface === 'globe' ? [360, 90] : [LARGEST_NUMBER, LARGEST_NUMBER];
  return table.layout.rows.map((row) => {
    if (!needed && axes.every((axis) => cellText(row.cells[table.column(axis)]) === '')) return null;
    const [x, y] = axes.map((axis, k) =>
      table.number(row, table.column(axis), labelOf(axis), { least: -limits[k], most: limits[k] }),
    );
    return { x, y };
  });
}

export function readSites(table: Table, names: string[]): Site[] {
  const { options, findings, sheet, layout } = table;
  const hasCosts = table.has('fixedCost') || options.fixedCost !== undefined;
  if (!hasCosts)
    findings.fault(
      `${sheet.source} has no Fixed cost column. Add one, or give one cost for all sites.`,
      'fixedCost',
    );
  const fixedCosts = table.numbers('fixedCost', {
    blank: hasCosts ? options.fixedCost : 0,
    option: 'fixedCost',
  });
  if (layout.rows.some((row) => cellText(row.cells[table.column('capacity')]) !== '')) {
    if (options.capacity === 'ignore') findings.notice(`${sheet.source}: the capacities are ignored.`);
    else {
      findings.fault(
        `${sheet.source} gives capacities, which Planbound cannot honour. Choose to ignore them, or remove the column.`,
        'capacity',
      );
    }
  }
  return layout.rows.map((row, k) => {
    const text = table.text(row, table.column('status'), 'Status') ?? '';
    const status = text.toLowerCase() || 'free';
    const known = status === 'open' || status === 'closed' || status === 'free';
    if (!known)
      table.fault(
        row,
        table.column('status'),
        `Status must be open, closed or empty, but is ${quote(text)}.`,
      );
    return { name: names[k], at: null, fixedCost: fixedCosts[k], status: known ? status : 'free' };
  });
}

export function readClients(table: Table, names: string[]): Client[] {
  if (!table.has('demand'))
    table.findings.notice(`${table.sheet.source} has no Demand column, so every demand is 1.`);
  return table.numbers('demand', { blank: 1 }).map((demand, k) => ({ name: names[k], at: null, demand }));
}
