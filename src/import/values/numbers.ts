export type DecimalMark = 'point' | 'comma';

/** Thousands may be grouped by the other mark, a space or an apostrophe; in threes, or the Indian way. */
const PATTERNS: Record<DecimalMark, RegExp> = {
  point:
    /^[+-]?(?:\d*|[1-9]\d{0,2}([, '’])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:\d*|[1-9]\d{0,2}([. '’])(?:\d{3}\1)*\d{3})(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/** NaN unless the whole text is one number written with this decimal mark. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (/^-?\d+$/.test(text) || (mark === 'point' && /^-?\d+\.\d+$/.test(text))) return Number(text);
  if (!/\d/.test(text) || !PATTERNS[mark].test(text)) return NaN;
  return Number(
    mark === 'point' ? text.replace(/[, '’]/g, '') : text.replace(/[. '’]/g, '').replace(',', '.'),
  );
}

export interface Quantity {
  /** With its sign, ready for `parseNumber`. */
  digits: string;
  /** In lower case; empty if there is none. */
  unit: string;
  isMoney: boolean;
}

const MONEY = '[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|Rp\\.?|Rs\\.?|kr\\.?|Fr\\.?|zł|Kč|Ft';
const ONLY_MONEY = new RegExp(`^(${MONEY})$`, 'u');
const QUANTITY = new RegExp(
  `^(?<lead>[-+(]?) ?(?<money>${MONEY})? ?(?<digits>[-+]?[\\d.,](?:[\\d.,'’ ]*\\d)?\\.?(?:[eE][-+]?\\d+)?) ?(?<unit>[\\p{L}\\p{Sc}][\\p{L}\\p{Sc}\\d/ .]*)?(?<tail>[-)]?)$`,
  'u',
);
/** Dropping one of these as if it were a unit would be wrong by a factor of a thousand or more. */
const MULTIPLIER =
  /^(k|K|M|MM|mm|mn|B|bn|[Mm]io|[Mm]rd|[Tt]sd|[Tt]housands?|[Mm]illions?|[Bb]illions?|lakhs?|crores?)\.?( |\p{Sc}|[A-Z]{3}$|$)/u;

/** Separates a number from its currency sign or unit, and reads accountants' negatives. Null if it is no number. */
export function splitQuantity(text: string): Quantity | null {
  if (/^-?[\d.,]+$/.test(text)) return { digits: text, unit: '', isMoney: false };
  const parts: Partial<Record<string, string>> | undefined = QUANTITY.exec(
    text.normalize('NFKC').replace('−', '-'),
  )?.groups;
  if (!parts) return null;
  const { lead, money = '', digits = '', unit = '', tail } = parts;
  if (MULTIPLIER.test(unit) || (money && unit) || (lead === '(') !== (tail === ')')) return null;
  const negative = lead === '-' || tail !== '';
  return {
    digits: (negative ? '-' : '') + digits,
    unit: (money || unit)
      .trim()
      .toLowerCase()
      .replace(/s?\.?$/, ''),
    isMoney: ONLY_MONEY.test(money || unit),
  };
}

export interface MarkEvidence {
  /** A text that can be read only with this mark. */
  point?: string;
  comma?: string;
  /** A text such as 1,234, whose value depends on the mark. */
  doubtful?: string;
}

/** Looks at every number within the texts, so units, degrees and ranges do not hide them. */
export function weighMarks(texts: Iterable<string>): MarkEvidence {
  const evidence: MarkEvidence = {};
  for (const text of texts) {
    if (evidence.point && !text.includes(',')) continue;
    for (const digits of (/[０-９]/.test(text) ? text.normalize('NFKC') : text).match(/\d*[.,][\d.,]*\d/g) ??
      []) {
      const asPoint = !Number.isNaN(parseNumber(digits, 'point'));
      const asComma = !Number.isNaN(parseNumber(digits, 'comma'));
      if (asPoint || asComma)
        evidence[asPoint && asComma ? 'doubtful' : asPoint ? 'point' : 'comma'] ??= digits;
    }
  }
  return evidence;
}
