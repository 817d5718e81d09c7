import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { inputError } from '../../errors.ts';
import { count, quote } from '../../text.ts';
import type { Findings } from '../findings.ts';
import type { NamedFile } from '../types.ts';

const NON_LATIN = /^(windows-(125[1356]|874)|Shift_JIS|GB18030|Big5|EUC-KR)$/;

/** The text of a file, in whichever usual encoding it was saved, with every line ending as a line feed. */
export function decodeText(
  { name, bytes }: NamedFile,
  encoding: string | undefined,
  findings: Findings,
): string {
  const text = decodeBytes(name, bytes, encoding, findings);
  if (text.includes('\0')) {
    throw inputError(`${name} is not a spreadsheet or a text file. Save it as xlsx or CSV and try again.`);
  }
  // The last character may be the DOS end-of-file mark.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r+\n?/g, '\n');
}

function decodeBytes(
  name: string,
  bytes: Uint8Array,
  chosen: string | undefined,
  findings: Findings,
): string {
  const wide = wideEncoding(bytes);
  if (wide) return iconv.decode(bytes, wide);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (chosen !== undefined) {
      if (!iconv.encodingExists(chosen))
        throw inputError(`There is no encoding named ${quote(chosen)}. Try one such as windows-1250.`);
      findings.notice(`${name} was read as ${chosen}.`, 'encoding');
      return iconv.decode(bytes, chosen);
    }
    const lenient = new TextDecoder('utf-8').decode(bytes);
    const unreadable = lenient.split('\ufffd').length - 1;
    if (3 * unreadable <= lenient.replace(/[\p{ASCII}\ufffd]/gu, '').length) {
      findings.notice(`${name} has ${count(unreadable, 'damaged character')}, shown as \ufffd.`);
      return lenient;
    }
    const guess = guessCodePage(bytes);
    findings.notice(
      `${name} is not UTF-8, and was read as ${guess}. If names look wrong, choose another encoding.`,
      'encoding',
    );
    return iconv.decode(bytes, guess);
  }
}

/**
 * A file does not say its code page, so this is a guess. Accents stand alone among plain letters, and other
 * scripts come in runs. Statistics on the words that matter then choose within each group.
 */
function guessCodePage(bytes: Uint8Array): string {
  const words =
    iconv.decode(bytes.subarray(0, 2 ** 20), 'latin1').match(/[^\s,;|"\d]*[\x80-\xff][^\s,;|"]*/g) ?? [];
  const sample = words.join(' ').slice(0, 20_000);
  const share = (pattern: RegExp): number =>
    (sample.match(pattern)?.join('').length ?? 0) / sample.replace(/[ -~]/g, '').length;
  const inRuns = share(/[\x80-\xff]{3,}/g) > 0.5;
  // Ł, ł, Ą, ą and Ź of Central Europe would be pound signs, powers and gaps in Western Europe.
  if (!inRuns && /[a-z][\xb3\xb9\xbf\x9f][a-z]|\xa3[a-z\xf3]|[\x8d\x8f\x9d]/.test(sample))
    return 'windows-1250';
  if (!inRuns) return 'windows-1252';
  const bytesOfSample = iconv.encode(sample, 'latin1');
  // A wrong code page gives gaps, half-width kana or private-use characters.
  const fits = (page: string): boolean =>
    iconv.encodingExists(page) && !/[\ufffd\uff61-\uff9f\p{Co}]/u.test(iconv.decode(bytesOfSample, page));
  const likely = analyse(bytesOfSample).find(
    ({ name, confidence }) => confidence > 10 && NON_LATIN.test(name) && fits(name),
  );
  if (likely) return likely.name;
  if (share(/[\xc0-\xff]/g) > 0.95) return 'windows-1251';
  if (fits('Shift_JIS') && /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(iconv.decode(bytesOfSample, 'Shift_JIS')))
    return 'Shift_JIS';
  if (/^[ -~\p{sc=Hangul}]+$/u.test(iconv.decode(bytesOfSample, 'cp949'))) return 'cp949';
  return ['Shift_JIS', 'GB18030'].find(fits) ?? 'windows-1252';
}

/** By byte-order mark, or by the zero bytes that digits and separators have in UTF-16. */
function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | null {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  const sample = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, k) => byte === 0 && zeros[k % 2]++);
  if (Math.max(...zeros) < sample.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 10) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
