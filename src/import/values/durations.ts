import type { TimeUnit } from '../types.ts';

const UNIT_WORDS: [TimeUnit, RegExp][] = [
  ['minutes', /^e?(m|mins?|minute[ns]?|minutos?)$/],
  ['hours', /^e?(h|hrs?|hours?|std|stunden?|heures?|horas?)$/],
  ['days', /^e?(d|dys?|days?|working ?days?|workdays?|t|tage?n?|j|jours?|d[ií]as?)$/],
  ['weeks', /^e?(w|wks?|weeks?|wochen?|sem|semaines?|semanas?)$/],
  ['months', /^e?(mo|mons?|mths?|months?|monate?|mois|mes|meses)$/],
];

/** Also takes MS Project's elapsed units, such as "edays". */
export function timeUnitOf(word: string): TimeUnit | undefined {
  const plain = word.toLowerCase().replace(/^in |\.$/g, '');
  return UNIT_WORDS.find(([, pattern]) => pattern.test(plain))?.[0];
}

export type Calendar = 'working' | 'continuous';

/** The working calendar is MS Project's default. */
export const HOURS_IN: Record<Calendar, Record<TimeUnit, number>> = {
  working: { minutes: 1 / 60, hours: 1, days: 8, weeks: 40, months: 160 },
  continuous: { minutes: 1 / 60, hours: 1, days: 24, weeks: 168, months: 720 },
};

export const CALENDAR_WORDS: Record<Calendar, string> = {
  working: '8 hours a day, 5 days a week and 20 days a month',
  continuous: '24 hours a day, 7 days a week and 30 days a month',
};

/** An optimistic, a most likely and a pessimistic value in one cell: "(6, 12, 18)", "6/12/18 days". */
export function threePoints(text: string): { points: string[]; unit: string } | null {
  const match = /^([([]?)\s*(\d[^()[\]\p{L}]*\d)\s*[)\]]?\s*(\p{L}*)$/u.exec(text);
  if (!match) return null;
  const [, bracket, list, unit] = match;
  // Without brackets or spaces, 1,200,300 is one number.
  const separator = /[;/–-]|, /.exec(list)?.[0] ?? (bracket || !/^\d{1,3}(,\d{3})+$/.test(list) ? ',' : '|');
  const points = list.split(separator).map((point) => point.trim());
  return points.length === 3 && points.every((point) => /^\d{1,3}([.,]\d+)?$/.test(point))
    ? { points, unit }
    : null;
}

/** A length of time as a sum of terms. The digits are left as text, for the column's decimal mark. */
export interface Term {
  digits: string;
  factor: number;
  unit: TimeUnit | undefined;
}

export const PERT_WEIGHTS = [1 / 6, 4 / 6, 1 / 6];

/** Reads "2,8 wks", "1 day?", "1d 4h", "1:30", "PT8H0M0S" and three-point estimates. Null for anything else. */
export function splitDuration(whole: string): Term[] | null {
  if (/^[\d.]+$/.test(whole)) return [{ digits: whole, factor: 1, unit: undefined }];
  const text = whole.normalize('NFKC').replace(/\s*\?$/, '');
  const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? /^PT(\d+)H(\d+)M(\d+)S$/.exec(text);
  if (clock)
    return [1, 60, 3600].map((per, k) => ({
      digits: clock.at(k + 1) ?? '0',
      factor: 1 / per,
      unit: 'hours',
    }));
  const three = threePoints(text);
  if (three) {
    const unit = timeUnitOf(three.unit);
    return three.unit && !unit
      ? null
      : three.points.map((digits, k) => ({ digits, factor: PERT_WEIGHTS[k], unit }));
  }
  if (/^[-+]?[\d.,][\d.,' ]*(e[-+]?\d+)?$/i.test(text)) return [{ digits: text, factor: 1, unit: undefined }];
  const parts = [...text.matchAll(/\s*(-?\d[\d.,]*)\s*(\p{L}+\.?)/guy)];
  const terms = parts.map(([, digits, word]) => ({ digits, factor: 1, unit: timeUnitOf(word) }));
  const complete = parts.map(([part]) => part).join('') === text;
  return complete && terms.length > 0 && terms.every(({ unit }) => unit) ? terms : null;
}
