import { quote } from '../../text.ts';
import { readHeading } from '../tables/headings.ts';
import type { Table } from '../tables/table.ts';
import type { ImportOptions } from '../types.ts';

/** A Settings table lets a workbook carry its own rate and unit. */
export function readSettings(table: Table): Pick<ImportOptions, 'rate' | 'unit'> {
  const settings: ImportOptions = {};
  const valueColumn = table.column('value');
  for (const row of table.layout.rows) {
    const name = table.text(row, table.column('setting'), 'the setting') ?? '';
    const key = readHeading(name).words;
    if (key === 'rate') settings.rate = table.number(row, valueColumn, 'Rate');
    else if (key === 'unit') {
      const unit = table.text(row, valueColumn, 'Unit')?.toLowerCase();
      if (unit === 'km' || unit === 'mi') settings.unit = unit;
      else if (unit !== undefined)
        table.fault(row, valueColumn, `Unit must be km or mi, but is ${quote(unit)}.`);
    } else
      table.findings.notice(
        `${table.sheet.source}: the setting ${quote(name)} is unknown, and was not used.`,
      );
  }
  return settings;
}
