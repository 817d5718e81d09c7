import { existsSync } from 'node:fs';
import { inputError } from '../../src/errors.ts';
import type { Problem } from '../../src/study/types.ts';
import { writeChosenFile } from '../host/files.ts';

export async function saveTemplate(problem: Problem, path: string): Promise<void> {
  if (!/\.xlsx$/i.test(path)) throw inputError(`Cannot write ${path}: its name must end in .xlsx.`);
  // A blank workbook over a filled one would lose the planner's work.
  if (existsSync(path)) throw inputError(`Cannot write ${path}: it exists already. Choose another name.`);
  const { writeTemplate } = await import('../../src/export/template.ts');
  await writeChosenFile(path, await writeTemplate(problem));
}
