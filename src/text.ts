import { distance } from 'fastest-levenshtein';

const twoDecimals = new Intl.NumberFormat('en-US', {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  trailingZeroDisplay: 'stripIfInteger',
});
const fourDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });

/** For reading, not for calculating: small values keep four digits so that none looks like zero. */
export function formatNumber(value: number): string {
  return (Math.abs(value) < 100 ? fourDigits : twoDecimals).format(value);
}

export function formatSeconds(seconds: number): string {
  return seconds < 0.01 ? '< 0.01 s' : `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}

export function count(amount: number, noun: string): string {
  return `${formatNumber(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}

/** The first few items, and how many more there are. */
export function listSome(items: readonly string[], most = 5, separator = ', '): string {
  const shown = items.slice(0, most).join(separator);
  return items.length > most ? `${shown} and ${formatNumber(items.length - most)} more` : shown;
}

/** A sentence to append to an error, or nothing when no known name is close. */
export function suggestion(unknown: string, known: Iterable<string>): string {
  const wanted = unknown.toLowerCase();
  let nearest: string | undefined;
  let least = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  for (const name of known) {
    if (Math.abs(name.length - wanted.length) >= least) continue;
    const edits = distance(wanted, name.toLowerCase());
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
}

const PLAIN_LETTERS: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd', ß: 'ss', æ: 'ae', ı: 'i' };

/** Without case, accents or punctuation. */
export function fold(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[łøđßæı]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/\bsaint\b/, 'st')
    .replace(/[^\p{L}\p{N}]/gu, '');
}
