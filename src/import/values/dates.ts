export type DateOrder = 'dmy' | 'mdy';

/** Spreadsheets count days from the end of 1899. */
export const DAYS_TO_1970 = 25_569;
const DAY_MS = 86_400_000;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/**
 * Days since 1970, with the time of day as the fraction; NaN if the text is no date in this order.
 * Reads 2026-01-05, 5/1/26, 05.01.2026, "5 Jan 2026" and "January 5, 2026", with a weekday before or a time after.
 */
export function parseDate(whole: string, order: DateOrder): number {
  const time = /[T\s]+(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(am|pm)?Z?$/i.exec(whole);
  const text = whole
    .slice(0, time?.index)
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i, '')
    .toLowerCase();
  const parts = /^(\d{1,4}|[a-z]{3,9})[-/. ]+(\d{1,2}|[a-z]{3,9})[-/., ]+'?(\d{1,4})$/.exec(text)?.slice(1);
  if (!parts) return NaN;
  const named = parts.findIndex((part) => /^[a-z]/.test(part));
  const [a, b, c] = parts.map((part, k) =>
    k === named ? MONTHS.indexOf(part.slice(0, 3)) + 1 : Number(part),
  );
  const yearFirst = /^\d{4}$/.test(parts[0]);
  if (!yearFirst && parts[2].length % 2 !== 0) return NaN;
  // Nobody writes the month first with dots.
  const monthFirst = named === 0 || (named < 0 && order === 'mdy' && !text.includes('.'));
  const [year, month, day] = yearFirst
    ? [a, b, c]
    : [c < 100 ? 2000 + c : c, monthFirst ? a : b, monthFirst ? b : a];
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return NaN;
  if (!time) return date.getTime() / DAY_MS;
  const half = time.at(4)?.toLowerCase();
  const hour = half ? (Number(time[1]) % 12) + (half === 'pm' ? 12 : 0) : Number(time[1]);
  return date.getTime() / DAY_MS + (hour + Number(time[2]) / 60 + Number(time.at(3) ?? 0) / 3600) / 24;
}

/** Weekdays since a Monday in 1969. A working day runs from 8:00 for 8 hours, and a weekend counts as the next Monday. */
export function workingDays(days: number): number {
  const sinceMonday = Math.floor(days) + 3;
  const weeks = Math.floor(sinceMonday / 7);
  const weekday = sinceMonday - 7 * weeks;
  const worked = Math.min(1, Math.max(0, ((days - Math.floor(days)) * 24 - 8) / 8));
  return 5 * weeks + Math.min(5, weekday + worked);
}

export function isoDate(days: number): string {
  return new Date(Math.round(days * 1440) * 60_000)
    .toISOString()
    .slice(0, 16)
    .replace('T00:00', '')
    .replace('T', ' ');
}
