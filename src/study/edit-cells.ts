/** Typing or pasting into the input tables. A cell that cannot be taken leaves its old value, and says why. */
import { findLoop } from '../graph/dag.ts';
import { cleanText } from '../import/sheet.ts';
import { parseNumber, splitQuantity, weighMarks, type DecimalMark } from '../import/values/numbers.ts';
import { NameIndex, splitNames } from '../import/values/references.ts';
import { quote } from '../text.ts';
import { addRows, canAddRows, rowCount, spellLoop, type RowKind } from './edit.ts';
import { LARGEST_NUMBER, type Client, type Job, type Site, type Study } from './types.ts';

/** `heading` is the column's, as `inputTables` gives it. */
export interface CellEdit {
  row: number;
  heading: string;
  text: string;
}

export interface CellFault extends CellEdit {
  message: string;
}

type AnyRow = Partial<Site & Client & Job> & { name: string };
type Reject = (edit: CellEdit, message: string) => void;

const AMOUNTS: Partial<Record<string, [field: keyof AnyRow, whenEmpty?: number | null]>> = {
  'Fixed cost': ['fixedCost'],
  Capacity: ['capacity', null],
  Demand: ['demand'],
  Duration: ['duration'],
  Weight: ['weight', 1],
  Release: ['release', 0],
};
const AXES: Partial<Record<string, [axis: 'x' | 'y', limit: number]>> = {
  X: ['x', LARGEST_NUMBER],
  Y: ['y', LARGEST_NUMBER],
  Longitude: ['x', 360],
  Latitude: ['y', 90],
};

/** Rows past the end are added. `usualMark` decides where the texts of a column do not show their decimal mark. */
export function editCells(
  original: Study,
  kind: RowKind,
  given: readonly CellEdit[],
  usualMark: DecimalMark,
): { study: Study; faults: CellFault[] } {
  const existing = rowCount(original, kind);
  const edits = given
    .filter(({ row }) => row < existing || canAddRows(original))
    .map((edit) => ({ ...edit, text: cleanText(edit.text) }));
  const wanted = edits.reduce((rows, { row }) => Math.max(rows, row + 1), existing);
  const study = wanted > existing ? addRows(original, kind, wanted - existing) : original;
  const before: readonly AnyRow[] =
    study.problem === 'schedule' ? study.jobs : study[kind as 'sites' | 'clients'];
  const rows = [...before];
  const faults: CellFault[] = [];
  const reject: Reject = (edit, message) => void faults.push({ ...edit, message });
  const inColumn = (heading: string): CellEdit[] => edits.filter((edit) => edit.heading === heading);

  rename(rows, [...inColumn('Name'), ...inColumn('Job')], reject);
  for (const edit of inColumn('Status')) {
    const status = edit.text.toLowerCase() || 'free';
    if (status === 'open' || status === 'closed' || status === 'free')
      rows[edit.row] = { ...rows[edit.row], status };
    else reject(edit, 'Status must be open, closed or empty.');
  }
  for (const heading of Object.keys({ ...AMOUNTS, ...AXES }))
    setNumbers(rows, inColumn(heading), usualMark, reject);
  relink(rows, inColumn('Predecessors'), reject);

  const isSame = (row: AnyRow, k: number): boolean =>
    row === before[k] || JSON.stringify(row) === JSON.stringify(before[k]);
  return { study: rows.every(isSame) ? study : { ...study, [kind]: rows }, faults };
}

/** All at once, so that a paste may exchange names. */
function rename(rows: AnyRow[], edits: CellEdit[], reject: Reject): void {
  let accepted = edits.filter((edit) => edit.text !== '' || reject(edit, 'A name cannot be empty.'));
  for (let settled = accepted.length === 0; !settled;) {
    const renamed = new Set(accepted.map(({ row }) => row));
    const taken = new Set(rows.flatMap(({ name }, row) => (renamed.has(row) ? [] : name)));
    const free = accepted.filter(
      (edit) =>
        taken.size < taken.add(edit.text).size || reject(edit, `Another row is named ${quote(edit.text)}.`),
    );
    settled = free.length === accepted.length;
    accepted = free;
  }
  for (const { row, text } of accepted) rows[row] = { ...rows[row], name: text };
}

function setNumbers(rows: AnyRow[], edits: CellEdit[], usualMark: DecimalMark, reject: Reject): void {
  const { point, comma } = weighMarks(edits.map(({ text }) => text));
  for (const edit of edits) {
    const { row, heading, text } = edit;
    const [amount, axis] = [AMOUNTS[heading], AXES[heading]];
    if (amount?.[1] === null && text === '') {
      if (typeof rows[row][amount[0]] === 'number') rows[row] = { ...rows[row], [amount[0]]: null };
      continue;
    }
    // Degrees never reach 1,000, so their mark is a decimal one.
    const inDegrees = axis !== undefined && axis[1] <= 360;
    const mark = point
      ? 'point'
      : comma
        ? 'comma'
        : inDegrees
          ? text.includes(',')
            ? 'comma'
            : 'point'
          : usualMark;
    const quantity = splitQuantity(text);
    const typed =
      quantity && (quantity.unit === '' || quantity.isMoney) ? parseNumber(quantity.digits, mark) : NaN;
    const value = text === '' ? (amount?.[1] ?? NaN) : typed + 0;
    const limit = axis?.[1] ?? LARGEST_NUMBER;
    if (Number.isNaN(value)) reject(edit, `${heading} must be a number.`);
    else if (amount && value < 0) reject(edit, `${heading} cannot be negative.`);
    else if (Math.abs(value) > limit)
      reject(
        edit,
        inDegrees ? `${heading} must be between -${limit} and ${limit}.` : `${heading} is too large.`,
      );
    else if (axis) rows[row] = { ...rows[row], at: { x: 0, y: 0, ...rows[row].at, [axis[0]]: value } };
    else if (amount) rows[row] = { ...rows[row], [amount[0]]: value };
  }
}

function relink(rows: AnyRow[], edits: CellEdit[], reject: Reject): void {
  if (edits.length === 0) return;
  const index = new NameIndex(
    'job',
    rows.map(({ name }) => name),
  );
  const links = rows.map(({ predecessors }) => predecessors ?? []);
  let explained = 0;
  const accepted = edits.filter((edit) => {
    const names = splitNames(edit.text, (name) => index.find(name) !== undefined);
    const unknown = names.find((name) => index.find(name) === undefined);
    // Looking for a near match is slow, so a paste full of unknown names gets only a few.
    if (unknown !== undefined)
      return reject(
        edit,
        explained++ < 20
          ? index.unknown(unknown).replace('t', 'T')
          : `There is no job named ${quote(unknown)}.`,
      );
    return (links[edit.row] = [...new Set(names.map((name) => index.find(name) as number))]);
  });
  const loop = findLoop(links);
  for (const edit of accepted) {
    if (loop) reject(edit, `That would close a loop: ${spellLoop(rows as Job[], loop)}.`);
    else rows[edit.row] = { ...rows[edit.row], predecessors: links[edit.row] };
  }
}
