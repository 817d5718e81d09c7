import type { Client, Site } from '../../study/types.ts';
import { quote } from '../../text.ts';
import { Findings } from '../findings.ts';
import type { Row } from '../sheet.ts';
import { readHeading } from '../tables/headings.ts';
import { Table } from '../tables/table.ts';
import type { ImportOptions } from '../types.ts';

const STATUSES: Record<string, Site['status'] | undefined> = {
  '': 'free',
  free: 'free',
  candidate: 'free',
  optional: 'free',
  open: 'open',
  closed: 'closed',
};

const NO_LIMIT = /^(|unlimited|no limit|uncapacitated|inf|infinite|infinity|∞)$/i;
const SCALED = /million|thousand|billion|\b[km]\b|000/;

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

/** For sites in a table without that column. Only a limit on their number makes sense of sites that are free. */
function commonFixedCost(lack: string, given: ImportOptions, findings: Findings): number {
  if (given.fixedCost !== undefined) return given.fixedCost;
  findings.offered.add('sites');
  if (typeof given.sites?.mostSites === 'number')
    findings.notice(`${lack}, so sites cost nothing to open, and only their number is limited.`, 'fixedCost');
  else findings.fault(`${lack}. Give one cost for all sites, or say how many may open.`, 'fixedCost');
  return 0;
}

/** `given` is the options with the workbook's own settings. */
export function readSites(table: Table, names: string[], given: ImportOptions): Site[] {
  const { findings, sheet, layout } = table;
  const fixedCosts = table.numbers('fixed-cost', {
    blank: table.has('fixed-cost')
      ? given.fixedCost
      : commonFixedCost(`${sheet.source} has no Fixed cost column`, given, findings),
    option: 'fixedCost',
  });
  const unit = layout.units[table.column('fixed-cost')] ?? '';
  if (SCALED.test(unit)) {
    findings.notice(
      `${sheet.source}: Fixed cost is in ${quote(unit)}, and was not converted. Give the rate in the same unit.`,
      'rate',
    );
  }
  const capacities = readCapacities(table, given.capacity);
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
    const capacity = capacities.at(k) ?? null;
    return {
      name: names[k],
      at: null,
      fixedCost: fixedCosts[k],
      ...(capacity !== null && { capacity }),
      status: status ?? 'free',
    };
  });
}

/** Null for a site without a limit. Ignored capacities are kept if they can be read, so that a scenario can use them. */
function readCapacities(table: Table, rule: ImportOptions['capacity']): (number | null)[] {
  const { sheet, layout, options, findings } = table;
  const texts = table.texts('capacity');
  if (texts.every((text) => text === '')) return [];
  const column = table.column('capacity');
  const isLimited = (_: Row, k: number): boolean => !NO_LIMIT.test(texts[k]);
  const rows = layout.rows.filter(isLimited);
  const limited = new Table(
    sheet,
    { ...layout, rows },
    options,
    rule === 'ignore' ? new Findings() : findings,
  );
  const values = limited.numbers('capacity', { option: 'capacity' });
  findings.offered.add('capacity');
  if (rule === 'ignore') findings.notice(`${sheet.source}: the capacities are ignored.`);
  else {
    table.noticeRows(
      layout.rows.filter((_, k) => texts[k] === ''),
      column,
      'Capacity is empty, and was taken as no limit.',
    );
    if (!rule)
      findings.notice(`${sheet.source} gives capacities. They are kept to, with one site for each client.`);
  }
  if (values.some(Number.isNaN)) return [];
  let next = 0;
  return layout.rows.map((row, k) => (isLimited(row, k) ? values[next++] : null));
}

/** Capacity and demand are compared as they stand. */
export function noteCapacityUnit(sites: Table, clients: Table): void {
  const capacity = sites.layout.units[sites.column('capacity')] ?? '';
  const demand = clients.layout.units[clients.column('demand')] ?? '';
  if (capacity !== demand && (demand !== '' ? capacity !== '' : SCALED.test(capacity))) {
    sites.findings.notice(
      `${sites.sheet.source}: Capacity is in ${quote(capacity)}${demand && ` and Demand in ${quote(demand)}`}, and was not converted. Give both in one unit.`,
    );
  }
}

export function readClients(table: Table, names: string[]): Client[] {
  if (table.texts('demand').some((text) => text !== '')) {
    return table.numbers('demand').map((demand, k) => ({ name: names[k], at: null, demand }));
  }
  table.findings.notice(`${table.sheet.source} gives no Demand, so every demand is 1.`);
  return names.map((name) => ({ name, at: null, demand: 1 }));
}
