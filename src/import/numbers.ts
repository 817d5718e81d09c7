export type DecimalMark = 'point' | 'comma';

/** Thousands may be grouped by the other mark, a space or an apostrophe; in threes, or the Indian way. */
const PATTERNS: Record<DecimalMark, RegExp> = {
  point:
    /^[+-]?(?:\d*|[1-9]\d{0,2}([, '’])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:\d*|[1-9]\d{0,2}([. '’])(?:\d{3}\1)*\d{3})(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/** NaN unless the whole text is one number written with this decimal mark. */
export function parseNumber(text: string, mark: DecimalMark): number {
  const bare = (/[０-９]/.test(text) ? text.normalize('NFKC') : text)
    .replace('−', '-')
    .replace(/^(-?)[$€£¥₹] ?| ?[$€£¥₹]$/, '$1');
  if (!/\d/.test(bare) || !PATTERNS[mark].test(bare)) return NaN;
  return Number(
    mark === 'point' ? bare.replace(/[, '’]/g, '') : bare.replace(/[. '’]/g, '').replace(',', '.'),
  );
}

export interface MarkEvidence {
  /** A text that can be read only with this mark. */
  point?: string;
  comma?: string;
  /** A text such as 1,234, whose value depends on the mark. */
  doubtful?: string;
}

export function weighMarks(texts: Iterable<string>): MarkEvidence {
  const evidence: MarkEvidence = {};
  for (const text of texts) {
    if (!text.includes('.') && !text.includes(',')) continue;
    const asPoint = !Number.isNaN(parseNumber(text, 'point'));
    const asComma = !Number.isNaN(parseNumber(text, 'comma'));
    if (asPoint || asComma) evidence[asPoint && asComma ? 'doubtful' : asPoint ? 'point' : 'comma'] ??= text;
  }
  return evidence;
}
