import Papa from 'papaparse';
import { inputError } from '../../errors.ts';
import { requireTableLimits } from '../limits.ts';
import { readHeading } from '../tables/headings.ts';
import { cleanText, toRow, type Sheet } from '../sheet.ts';

const SEPARATORS = [',', ';', '\t', '|'];

/** Reads CSV and its kind. Every cell stays text: what is a number is decided later, column by column. */
export function readDelimited(file: string, whole: string): Sheet {
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const body = declared ? whole.slice(declared[0].length) : whole;
  const separator = declared?.[1] ?? guessSeparator(body);
  requireTableLimits(file, occurrences(body, '\n'), occurrences(body, separator));
  const { data, errors } = parse(body, separator);
  const unclosed = errors.find(({ type }) => type === 'Quotes');
  if (unclosed) {
    throw inputError(
      `${file}, row ${(unclosed.row ?? 0) + 1}: a quotation mark is not closed, or text follows the closing one.`,
    );
  }
  const rows = data.flatMap((fields, index) => toRow(index + 1, fields, cleanField) ?? []);
  return { source: file, file, title: file.replace(/\.\w+$/, ''), separator, rows };
}

function occurrences(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // A space after the separator would hide an opening quotation mark from the parser.
  const spaced = text.includes(`${delimiter} "`);
  const tidy = spaced
    ? text.replace(/"(?:[^"]|"")*"| +(?=")/g, (match) => (match[0] === '"' ? match : ''))
    : text;
  return Papa.parse<string[]>(tidy, { delimiter, newline: '\n', preview });
}

/** Undoes the two ways of keeping text from being calculated: ="007", and an apostrophe before a formula sign. */
function cleanField(field: string): string {
  const text = cleanText(field);
  if (text[0] === '=') return /^="(.*)"$/.exec(text)?.[1] ?? text;
  return text[0] === "'" && /^'+[=+\-@]/.test(text) ? text.slice(1) : text;
}

/** The separator that reveals the most known headings; failing that, the most even columns. */
function guessSeparator(text: string): string {
  const scores = SEPARATORS.map((separator) => {
    const rows = parse(text.slice(0, 200_000), separator, 40).data.filter((row) => row.length > 1);
    const headings = Math.max(
      0,
      ...rows.map((row) => row.filter((cell) => readHeading(cleanText(cell)).role).length),
    );
    const even = Math.max(
      0,
      ...rows.map((row) => rows.filter((other) => other.length === row.length).length),
    );
    return (headings > 1 ? 100 * headings : 0) + even;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}
