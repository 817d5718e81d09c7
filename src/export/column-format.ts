import { formatNumber } from '../text.ts';
import type { DataTable, Value } from './tables.ts';

export interface ColumnFormat {
  numeric: boolean;
  decimals: number;
  show: (value: Value) => string;
}

/** One number of decimals for each column, so that its digits line up: what its values need, within reason. */
export function columnFormats({ headings, rows, mixed }: DataTable): ColumnFormat[] {
  return headings.map((heading, column) => {
    const numbers = rows.map((row) => row[column]).filter((value) => typeof value === 'number');
    const numeric =
      (numbers.length > 0 || heading === 'Capacity') && rows.every((row) => typeof row[column] !== 'string');
    const most = /^(Latitude|Longitude|Gap \(%\))$/.test(heading)
      ? 4
      : numbers.some((value) => Math.abs(value) >= 10)
        ? 2
        : 4;
    let decimals = 0;
    for (const value of numbers)
      while (decimals < most && Number(value.toFixed(decimals)) !== value) decimals++;
    const fixed = new Intl.NumberFormat('en-US', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
    const show = (value: Value): string => {
      if (typeof value !== 'number') return value ?? '';
      const wouldVanish = value !== 0 && Math.abs(value) < 10 ** -decimals;
      return numeric && !mixed && !wouldVanish ? fixed.format(value) : formatNumber(value);
    };
    return { numeric, decimals, show };
  });
}
