import type { Client, Site } from '../../study/types.ts';
import { quote } from '../../text.ts';
import { readHeading } from '../tables/headings.ts';
import type { Table } from '../tables/table.ts';

const STATUSES: Record<string, Site['status'] | undefined> = {
  '': 'free',
  free: 'free',
  candidate: 'free',
  optional: 'free',
  open: 'open',
  closed: 'closed',
};

/** One table of both kinds of place, told apart by a Type column; null if it has no such column. */
export function splitByType(table: Table): { sites: Table; clients: Table } | null {
  const types = table.texts('type');
  const subjects = new Map(
    [...new Set(types)]
      .slice(0, 100)
      .map((type) => [type, /^(store|shop|demand)s?$/i.test(type) ? 'client' : readHeading(type).subject]),
  );
  const known = [...subjects.values()];
  if (!known.includes('site') || !known.includes('client')) return null;
  const { rows } = table.layout;
  rows.forEach((row, k) => {
    const subject = subjects.get(types[k]);
    if (subject !== 'site' && subject !== 'client')
      table.fault(row, table.column('type'), `Type must be site or client, but is ${quote(types[k])}.`);
  });
  const only = (subject: string): Table =>
    table.withRows(rows.filter((_, k) => subjects.get(types[k]) === subject));
  return { sites: only('site'), clients: only('client') };
}

export function readSites(table: Table, names: string[]): Site[] {
  const { options, findings, sheet, layout } = table;
  const hasCosts = table.has('fixed-cost') || options.fixedCost !== undefined;
  if (!hasCosts)
    findings.fault(
      `${sheet.source} has no Fixed cost column. Add one, or give one cost for all sites.`,
      'fixedCost',
    );
  const fixedCosts = table.numbers('fixed-cost', {
    blank: hasCosts ? options.fixedCost : 0,
    option: 'fixedCost',
  });
  const unit = layout.units[table.column('fixed-cost')] ?? '';
  if (/million|thousand|billion|\b[km]\b|000/.test(unit)) {
    findings.notice(
      `${sheet.source}: Fixed cost is in ${quote(unit)}, and was not converted. Give the rate in the same unit.`,
      'rate',
    );
  }
  if (table.texts('capacity').some((text) => text !== '')) {
    if (options.capacity === 'ignore')
      findings.notice(`${sheet.source}: the capacities are ignored.`, 'capacity');
    else
      findings.fault(
        `${sheet.source} gives capacities, which Planbound cannot honour. Choose to ignore them, or remove the column.`,
        'capacity',
      );
  }
  return layout.rows.map((row, k) => {
    const text = table.text(row, table.column('status'), 'Status') ?? '';
    const status = Object.hasOwn(STATUSES, text.toLowerCase()) ? STATUSES[text.toLowerCase()] : undefined;
    if (!status)
      table.fault(
        row,
        table.column('status'),
        `Status must be open, closed or empty, but is ${quote(text)}.`,
        'columns',
      );
    return { name: names[k], at: null, fixedCost: fixedCosts[k], status: status ?? 'free' };
  });
}

export function readClients(table: Table, names: string[]): Client[] {
  if (table.texts('demand').some((text) => text !== '')) {
    return table.numbers('demand').map((demand, k) => ({ name: names[k], at: null, demand }));
  }
  table.findings.notice(`${table.sheet.source} gives no Demand, so every demand is 1.`);
  return names.map((name) => ({ name, at: null, demand: 1 }));
}
