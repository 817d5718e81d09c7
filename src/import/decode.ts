import iconv from 'iconv-lite';
import { inputError } from '../errors.ts';
import { count } from '../text.ts';
import type { Findings } from './findings.ts';
import type { NamedFile } from './types.ts';

/** The text of a file, in whichever usual encoding it was saved, with every line ending as a line feed. */
export function decodeText({ name, bytes }: NamedFile, findings: Findings): string {
  const text = decodeBytes(name, bytes, findings);
  if (text.includes('\0')) {
    throw inputError(`${name} is not a spreadsheet or a text file. Save it as xlsx or CSV and try again.`);
  }
  // The last character may be the DOS end-of-file mark.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r+\n?/g, '\n');
}

function decodeBytes(name: string, bytes: Uint8Array, findings: Findings): string {
  const wide = wideEncoding(bytes);
  if (wide) return iconv.decode(bytes, wide);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder('utf-8').decode(bytes);
    const unreadable = lenient.split('\ufffd').length - 1;
    if (3 * unreadable <= lenient.replace(/[\p{ASCII}\ufffd]/gu, '').length) {
      findings.notice(`${name} has ${count(unreadable, 'damaged character')}, shown as \ufffd.`);
      return lenient;
    }
    findings.notice(
      `${name} is not UTF-8, so it was read as Western European (Windows-1252). If names look wrong, save it as CSV UTF-8.`,
    );
    return iconv.decode(bytes, 'windows-1252');
  }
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
