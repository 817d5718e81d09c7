/** The flags for the same choices that the import dialog offers. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { inputError } from '../../src/errors.ts';
import { isMatrix, KIND_LABELS, ROLE_LABELS, ROLES, TABLE_KINDS } from '../../src/import/roles.ts';
import {
  WORD_OPTIONS,
  type ImportOptions,
  type ImportReport,
  type TablePreview,
  type WordOption,
} from '../../src/import/types.ts';
import type { Study } from '../../src/study/types.ts';
import { count, formatNumber, quote } from '../../src/text.ts';
import { amount, siteCount } from './flags.ts';

export type ImportFlags = Omit<ImportOptions, 'tables' | 'columns' | 'places'> & {
  table?: ImportOptions['tables'];
  column?: ImportOptions['columns'];
  place?: ImportOptions['places'];
};

const WORD_HELP: Record<WordOption, string> = {
  unit: 'unit of great-circle distances (default: km)',
  capacity: 'one site for each client, clients split as needed, or no capacities (default: single)',
  candidates: 'where to make sites when the files give none (default: clients)',
  decimal: 'decimal mark of numbers written as text',
  longitude: 'which way longitudes are positive (default: east)',
  pairs: 'whether the table holds distances, which demand and rate multiply, or total costs',
  timeUnit: 'unit of durations that give none',
  dateOrder: 'whether the day or the month comes first in dates',
  calendar: '8-hour weekdays, or round the clock',
};

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const CURES: Partial<Record<keyof ImportOptions, string>> = {
  ...Object.fromEntries(
    Object.entries(WORD_OPTIONS).map(([option, words]) => [option, `${flagOf(option)} ${words.join('|')}`]),
  ),
  fixedCost: '--fixed-cost x',
  tables: '--table name=kind',
  columns: '--column heading=role',
  places: '--place name=id, or --place "*=largest"',
};

/** Collects each "name=value" of a repeatable flag. */
function assignments<Value extends string, Entry>(
  allowed: readonly Value[] | null,
  make: (name: string, value: Value) => Entry,
): (text: string, earlier?: Entry[]) => Entry[] {
  return (text, earlier = []) => {
    const at = text.lastIndexOf('=');
    const value = text.slice(at + 1) as Value;
    if (at < 1 || value === '') throw new InvalidArgumentError('It must have the form name=value.');
    if (allowed && !allowed.includes(value))
      throw new InvalidArgumentError(`After "=" must come one of: ${allowed.join(', ')}.`);
    return [...earlier, make(text.slice(0, at), value)];
  };
}

export function addImportFlags(command: Command): Command {
  command
    .optionsGroup('The study, and how to read its files:')
    .option('--fixed-cost <x>', 'fixed cost of sites that have none', amount)
    .option('--rate <x>', 'cost of one unit of demand over one unit of distance (default: 1)', amount)
    .option(
      '--sites <n|min..max>',
      'how many sites to open; either end of a range may be left out',
      siteCount,
    )
    .option('--max-distance <d>', 'greatest distance from a client to a site that serves it', amount)
    .option(
      '--table <name=kind>',
      `what a file or sheet is: ${TABLE_KINDS.join(', ')} or ignore`,
      assignments([...TABLE_KINDS, 'ignore' as const], (table, kind) => ({ table, kind })),
    )
    .option(
      '--column <[table!]heading=role>',
      'what a column is, such as demand, fixed-cost or ignore; $C means column C',
      assignments([...ROLES, 'ignore' as const], (name, role) => {
        const at = name.indexOf('!');
        return at > 0 && at < name.length - 1
          ? { table: name.slice(0, at), column: name.slice(at + 1), role }
          : { column: name, role };
      }),
    )
    .option(
      '--place <name=id>',
      'which of several cities is meant; "*=largest" takes the largest of each',
      assignments(null, (place, id) => ({ place, id })),
    )
    .option('--encoding <name>', 'code page of text files that are not Unicode, such as windows-1250');
  for (const [option, words] of Object.entries(WORD_OPTIONS)) {
    command.addOption(
      new Option(`${flagOf(option)} <choice>`, WORD_HELP[option as WordOption]).choices(words),
    );
  }
  return command;
}

export function importOptionsOf({ table, column, place, ...rest }: ImportFlags): ImportOptions {
  return { ...rest, tables: table, columns: column, places: place };
}

function describeTable({ source, kind, columns, rowCount }: TablePreview): string[] {
  // A table in the plain layout leaves nothing to guess.
  if (!kind || columns.every(({ header, role }) => role && header === ROLE_LABELS[role])) return [];
  const roles = columns.flatMap(({ header, role }) => {
    if (!role || isMatrix(kind)) return [];
    return header === ROLE_LABELS[role] ? header : `${ROLE_LABELS[role]} from ${quote(header)}`;
  });
  return [
    `Read ${source} as ${KIND_LABELS[kind].toLowerCase()}, ${count(rowCount, 'row')}${roles.length > 0 ? `: ${roles.join(', ')}` : ''}.`,
  ];
}

/** Prints what was guessed, and returns the study; or throws all that is wrong as one error. */
export function importedStudy(
  { study, tables, notices, faults, faultCount, questions }: ImportReport,
  tell: (line: string) => void,
): Study {
  if (study) {
    for (const line of [...tables.flatMap(describeTable), ...notices.map((notice) => `Notice: ${notice}`)])
      tell(line);
    return study;
  }
  const lines = faults.map(({ message, option }) =>
    option && CURES[option] ? `${message} (${CURES[option]})` : message,
  );
  if (faultCount > lines.length) lines.push(`… and ${formatNumber(faultCount - lines.length)} more.`);
  const answers = faults.some(({ option }) => option === 'places')
    ? questions.flatMap(({ place, candidates }) =>
        candidates.map(({ id, label }) => `--place "${place}=${id}" for ${label}`),
      )
    : [];
  throw faultCount === 1
    ? inputError(lines[0], answers)
    : inputError(`The input has ${count(faultCount, 'fault')}:`, [...lines, ...answers]);
}
