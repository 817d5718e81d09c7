export interface Angle {
  /** Degrees, minutes and seconds, as far as they are given. */
  parts: string[];
  negative: boolean;
  /** Which axis a compass letter puts it on. */
  axis: 'latitude' | 'longitude' | null;
}

const NUMBER = '(\\d+(?:[.,]\\d+)?)';
const ANGLE = new RegExp(
  `^([NSEW]?)\\s*([-+]?)${NUMBER}\\s*(?:[°º˚:]|deg)?(?:\\s*(?<!\\d)${NUMBER}\\s*['′’:]?(?:\\s*(?<!\\d)${NUMBER}\\s*(?:["″”]|['′’]{2})?)?)?\\s*([NSEW]?)$`,
  'i',
);

/** Reads "48.85 N", "W 2°21'", "48°51'24\"N" and "48 51 24 N". Null for anything else. */
export function splitAngle(text: string): Angle | null {
  const match = ANGLE.exec(text.replace('−', '-'));
  if (!match) return null;
  const [, before, sign] = match;
  const letter = (before + match[6]).toUpperCase();
  if (letter.length > 1 || (letter && sign === '-')) return null;
  return {
    parts: (match.slice(3, 6) as (string | undefined)[]).filter((part) => part !== undefined),
    negative: sign === '-' || letter === 'S' || letter === 'W',
    axis: letter ? ('NS'.includes(letter) ? 'latitude' : 'longitude') : null,
  };
}

/** The two halves of "48.85, 2.35", "(48,85; 2,35)" or "48°51'N 2°21'E". */
export function splitPair(whole: string): string[] | null {
  const text = whole.replace(/^[([]\s*|\s*[)\]]$/g, '');
  const halves = [/\s*;\s*/, /,\s+/, /,/, /(?<=[NS])\s+/i, /\s+/].map((separator) => text.split(separator));
  return halves.find((parts) => parts.length === 2 && parts.every((part) => splitAngle(part))) ?? null;
}
