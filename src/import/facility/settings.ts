import { RULE_SETTINGS } from '../../study/rules.ts';
import { CAPACITY_RULES } from '../../study/types.ts';
import { quote, suggestion } from '../../text.ts';
import { cellText, type Row } from '../sheet.ts';
import { readHeading } from '../tables/headings.ts';
import type { Table } from '../tables/table.ts';
import type { ImportOptions } from '../types.ts';

export type Settings = Pick<ImportOptions, 'rate' | 'unit' | 'sites' | 'maxDistance' | 'capacity'>;

const KNOWN = ['Rate', 'Unit', ...RULE_SETTINGS.map(([, label]) => label)];

/** A Settings table lets a workbook carry its own rate, unit and rules. A rule left empty does not apply. */
export function readSettings(table: Table): Settings {
  const settings: Settings = {};
  const column = table.column('value');
  const word = <Word extends string>(row: Row, label: string, words: readonly Word[]): Word | undefined => {
    const text = table.text(row, column, label)?.toLowerCase();
    if (text === undefined || words.includes(text as Word)) return text as Word | undefined;
    table.fault(row, column, `${label} must be ${words.join(' or ')}, but is ${quote(text)}.`);
    return undefined;
  };
  const siteCount = (row: Row, label: string): number => {
    const value = table.number(row, column, label, { least: 1, most: Number.MAX_SAFE_INTEGER });
    return value % 1 > 0 ? table.fault(row, column, `${label} must be a whole number.`) : value;
  };
  const limitSites = (limit: Partial<Settings['sites']>): void => {
    settings.sites = { leastSites: null, mostSites: null, ...settings.sites, ...limit };
  };
  let limitIn: { row: Row; unit: string } | undefined;

  for (const row of table.layout.rows) {
    const name = table.text(row, table.column('setting'), 'the setting') ?? '';
    const { words, unit } = readHeading(name);
    const key = words.replace(/^(maximum|max|greatest)/, 'most').replace(/^(minimum|min)/, 'least');
    if (key === 'rate') settings.rate = table.number(row, column, 'Rate');
    else if (key === 'unit') settings.unit = word(row, 'Unit', ['km', 'mi']);
    else if (cellText(row.cells[column]) === '') continue;
    else if (key === 'leastsites') limitSites({ leastSites: siteCount(row, name) });
    else if (key === 'mostsites') limitSites({ mostSites: siteCount(row, name) });
    else if (key === 'sites' || key === 'numberofsites') {
      const exactly = siteCount(row, name);
      limitSites({ leastSites: exactly, mostSites: exactly });
    } else if (key === 'mostdistance') {
      settings.maxDistance = table.number(row, column, name);
      const stated = /(?<![a-z])(km|kilomet|mi\b|mile)/i.exec(`${unit} ${cellText(row.cells[column])}`);
      if (stated) limitIn = { row, unit: /^k/i.test(stated[0]) ? 'km' : 'mi' };
    } else if (key === 'capacities') settings.capacity = word(row, name, CAPACITY_RULES);
    else
      table.findings.notice(
        `${table.sheet.source}: the setting ${quote(name)} is unknown, and was not used.${suggestion(name, KNOWN)}`,
      );
  }
  const unit = table.options.unit ?? settings.unit ?? 'km';
  if (limitIn && limitIn.unit !== unit)
    table.fault(
      limitIn.row,
      column,
      `the greatest distance is in ${limitIn.unit}, but the Unit is ${unit}.`,
      'unit',
    );
  return settings;
}
