/** Durations and release times, brought to one unit. */
import { sum } from '../../arrays.ts';
import { quote } from '../../text.ts';
import { ROLE_LABELS, type Role } from '../roles.ts';
import { cellText, isUnusable, type Row } from '../sheet.ts';
import type { Table } from '../tables/table.ts';
import type { TimeUnit } from '../types.ts';
import { DAYS_TO_1970, isoDate, parseDate, workingDays } from '../values/dates.ts';
import {
  CALENDAR_WORDS,
  HOURS_IN,
  PERT_WEIGHTS,
  splitDuration,
  threePoints,
  timeUnitOf,
} from '../values/durations.ts';

/** A cell as a sum of amounts; a unit is absent where neither the cell nor its heading gives one. */
type Amounts = { value: number; unit: TimeUnit | undefined }[];

const ESTIMATES: Role[] = ['optimistic', 'likely', 'pessimistic'];
const MEANS_MILESTONE = /^(gate|milestone|event|start|finish|end)$/i;

/** Conversions and sixths leave noise in the last digits, which would spoil a common time unit. */
const tidy = (value: number): number => Number(value.toPrecision(15));

export const isYes = (text: string): boolean => /^(yes|y|true|1|x|ja|oui|s[ií])$/i.test(text);

export function readTimes(table: Table): { durations: number[]; releases: number[] } {
  const { layout, options, findings, sheet } = table;
  const { rows } = layout;
  const estimated = !table.has('duration') && ESTIMATES.every((role) => table.has(role));
  const role: Role = table.has('duration') ? 'duration' : 'likely';
  const column = table.column(role);
  if (column < 0) {
    findings.fault(`${sheet.source} has no Duration column. Say which column it is.`, 'columns');
    return { durations: [], releases: [] };
  }
  const [types, flags] = [table.texts('type'), table.texts('milestone')];
  const milestones = new Set(
    rows.filter(
      (row, k) => cellText(row.cells[column]) === '' && (MEANS_MILESTONE.test(types[k]) || isYes(flags[k])),
    ),
  );
  table.noticeRows([...milestones], column, 'a milestone without a duration takes no time.');
  const triples = estimated ? rows : rows.filter((row) => threePoints(cellText(row.cells[column])));
  table.noticeRows(
    triples,
    column,
    'a three-point estimate was read as (optimistic + 4 × most likely + pessimistic) / 6.',
  );

  const lengths = rows.map((row): Amounts => {
    if (milestones.has(row)) return [];
    if (!estimated) return readAmounts(table, row, role);
    return ESTIMATES.flatMap((estimate, k) =>
      readAmounts(table, row, estimate).map(({ value, unit }) => ({ value: value * PERT_WEIGHTS[k], unit })),
    );
  });
  const dates = readDates(table);
  const starts = rows.map((row) =>
    dates || cellText(row.cells[table.column('release')]) === '' ? [] : readAmounts(table, row, 'release'),
  );

  const unitsIn = (cells: Amounts[]): Set<TimeUnit> =>
    new Set(cells.flatMap((amounts) => amounts.flatMap(({ unit }) => unit ?? [])));
  const units = unitsIn(lengths);
  const common =
    units.size > 1
      ? ['days', 'weeks', 'months'].some((long) => units.has(long as TimeUnit))
        ? 'days'
        : 'hours'
      : [...units].at(0);
  const base = timeUnitOf(layout.units[column] ?? '') ?? common;
  const needsUnit = !base && (dates !== null || unitsIn(starts).size > 0);
  if (needsUnit)
    findings.fault(
      `${sheet.source}: the release times have dates or units, but the durations do not. Say what unit the durations are in.`,
      'timeUnit',
    );
  const variesByHour =
    dates !== null &&
    new Set(dates.flatMap((date) => (date === null ? [] : Math.round(1440 * date) % 1440))).size > 1;
  const calendar = options.calendar ?? (variesByHour ? 'continuous' : 'working');
  const hours = HOURS_IN[calendar];
  const convert = (amounts: Amounts): number => {
    const total = sum(
      amounts.map(({ value, unit }) =>
        unit && base && unit !== base ? (value * hours[unit]) / hours[base] : value,
      ),
    );
    return amounts.length === 1 && (amounts[0].unit ?? base) === base ? total : tidy(total);
  };
  if (base && [...units, ...unitsIn(starts)].some((unit) => unit !== base)) {
    findings.notice(
      `${sheet.source}: all times were converted to ${base}, at ${CALENDAR_WORDS[calendar]}.`,
      'calendar',
    );
  }
  if (units.size > 1) {
    rows.forEach((row, k) => {
      if (!lengths[k].some(({ value, unit }) => !unit && value > 0)) return;
      table.fault(
        row,
        column,
        `Duration is ${quote(cellText(row.cells[column]))}, but the others have different units. Say which this one has.`,
        'timeUnit',
      );
    });
  }
  const durations = lengths.map(convert);
  if (!dates || !base) return { durations, releases: starts.map(convert) };

  const first = dates.reduce<number>(
    (least, date) => (date !== null && date < least ? date : least),
    Infinity,
  );
  if (first < Infinity) {
    findings.notice(
      `${sheet.source}: release dates count from ${isoDate(first)}, in ${base}, at ${CALENDAR_WORDS[calendar]}.`,
      'calendar',
    );
  }
  const elapsed = (date: number): number =>
    calendar === 'working' ? workingDays(date) - workingDays(first) : date - first;
  // To the second, since a date's fraction is not exact.
  const inBase = (days: number): number => tidy(Math.round(days * hours.days * 3600) / 3600 / hours[base]);
  return { durations, releases: dates.map((date) => (date === null ? 0 : inBase(elapsed(date)))) };
}

function readAmounts(table: Table, row: Row, role: Role): Amounts {
  const column = table.column(role);
  const label = ROLE_LABELS[role];
  const cell = row.cells[column] ?? '';
  const given = timeUnitOf(table.layout.units[column] ?? '') ?? table.options.timeUnit;
  if (isUnusable(cell) && cell.span !== undefined)
    return [{ value: tidy(Math.round(cell.span * 86_400) / 3600), unit: 'hours' }];
  if (typeof cell !== 'string' || cell === '')
    return [{ value: table.number(row, column, label), unit: given }];
  const terms = splitDuration(cell);
  if (!terms)
    return [
      {
        value: table.fault(
          row,
          column,
          `${label} must be a number, or a time such as "3 days" or "1:30", but is ${quote(cell)}.`,
        ),
        unit: given,
      },
    ];
  const values = terms.map(({ digits }) =>
    table.inRange(row, column, label, table.digits(row, column, label, digits)),
  );
  if (terms[0].factor === PERT_WEIGHTS[0] && (values[0] > values[1] || values[1] > values[2])) {
    table.fault(
      row,
      column,
      `${label} is ${quote(cell)}, but the three estimates must not fall: optimistic, most likely, pessimistic.`,
    );
  }
  return terms.map(({ factor, unit }, k) => ({ value: factor * values[k], unit: unit ?? given }));
}

/** Each row's release date, or null where it has none. Null altogether if the column does not hold dates. */
function readDates(table: Table): (number | null)[] | null {
  const column = table.column('release');
  const { rows } = table.layout;
  const saysDate = /date/i.test(cellText(table.layout.header.cells[column]));
  const readings = rows.map((row) => {
    const cell = row.cells[column] ?? '';
    // A date that has lost its format shows as a count of days, between 1995 and 2064 here.
    const serial = saysDate && typeof cell !== 'object' ? Number(cell) : NaN;
    if (serial > 35_000 && serial < 60_000) return { dmy: serial - DAYS_TO_1970, mdy: serial - DAYS_TO_1970 };
    if (cell === '' || cell === 'NA') return null;
    if (isUnusable(cell)) return { dmy: cell.date ?? NaN, mdy: cell.date ?? NaN };
    return typeof cell === 'string'
      ? { dmy: parseDate(cell, 'dmy'), mdy: parseDate(cell, 'mdy') }
      : { dmy: NaN, mdy: NaN };
  });
  const fits = (order: 'dmy' | 'mdy'): number =>
    readings.filter((reading) => reading && !Number.isNaN(reading[order])).length;
  if (fits('dmy') + fits('mdy') === 0) return null;
  const order = table.options.dateOrder ?? (fits('dmy') >= fits('mdy') ? 'dmy' : 'mdy');
  const doubtful = readings.findIndex((reading) => reading && Math.abs(reading.dmy - reading.mdy) > 0);
  const reading = readings[doubtful];
  if (reading && !table.options.dateOrder && fits('dmy') === fits('mdy')) {
    const shown = quote(cellText(rows[doubtful].cells[column]));
    table.fault(
      rows[doubtful],
      column,
      `${shown} could be ${isoDate(reading.dmy)} or ${isoDate(reading.mdy)}. Say whether the day or the month comes first.`,
      'dateOrder',
    );
  }
  return readings.map((dates, k) => {
    if (!dates || !Number.isNaN(dates[order])) return dates && dates[order];
    return table.fault(
      rows[k],
      column,
      `Release is ${quote(cellText(rows[k].cells[column]))}, but the rest of the column holds dates. Write it as they are.`,
    );
  });
}
