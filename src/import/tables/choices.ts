import { quote } from '../../text.ts';
import type { Findings } from '../findings.ts';
import type { Role, TableKind } from '../roles.ts';
import { columnLetters, type Sheet } from '../sheet.ts';
import type { ImportOptions } from '../types.ts';

const same = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

function names(table: string, { source, title, file }: Sheet): boolean {
  return same(table, source) || same(table, title) || same(table, file);
}

/** The planner's own word on what a table or column is, which overrules any guess. */
export class Choices {
  private readonly used = new Set<object>();

  constructor(private readonly options: ImportOptions) {}

  kindOf(sheet: Sheet): TableKind | 'ignore' | undefined {
    return this.last(this.options.tables, ({ table }) => names(table, sheet))?.kind;
  }

  /** Also the place of the choice among the others, since a later one wins. */
  roleOf(
    sheet: Sheet,
    column: number,
    heading: string,
  ): { role: Role | 'ignore'; order: number } | undefined {
    const { columns } = this.options;
    // A heading such as X is also a column letter, so letters are written with a dollar sign.
    const fits = (wanted: string): boolean =>
      same(wanted, heading) || same(wanted, `$${columnLetters(column)}`);
    const choice = this.last(
      columns,
      ({ table, column: wanted }) => (table === undefined || names(table, sheet)) && fits(wanted),
    );
    return choice && { role: choice.role, order: columns?.indexOf(choice) ?? 0 };
  }

  /** A choice that fits nothing is a slip, and going on would solve something other than what was meant. */
  reportUnused(findings: Findings): void {
    for (const choice of this.options.tables ?? []) {
      if (!this.used.has(choice)) findings.fault(`There is no file or sheet named ${quote(choice.table)}.`);
    }
    for (const choice of this.options.columns ?? []) {
      const where = choice.table === undefined ? '' : ` in ${quote(choice.table)}`;
      if (!this.used.has(choice)) findings.fault(`There is no column ${quote(choice.column)}${where}.`);
    }
  }

  private last<Choice extends object>(
    choices: Choice[] | undefined,
    fits: (choice: Choice) => boolean,
  ): Choice | undefined {
    const fitting = choices?.filter(fits) ?? [];
    for (const choice of fitting) this.used.add(choice);
    return fitting.at(-1);
  }
}
