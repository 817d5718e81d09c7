/** From the files and flags of a command to what it works on. */
import { inputError } from '../../src/errors.ts';
import { idleOptions } from '../../src/import/idle-options.ts';
import { rulesIn, type NamedFile } from '../../src/import/types.ts';
import { studyOf } from '../../src/project/apply.ts';
import { inputsOf, scenarioNamed } from '../../src/project/design.ts';
import { isProjectFile } from '../../src/project/format.ts';
import { readProject } from '../../src/project/read.ts';
import { BASE } from '../../src/project/types.ts';
import { withRules } from '../../src/study/rules.ts';
import type { Study } from '../../src/study/types.ts';
import { readChosenFiles, readStream } from '../host/files.ts';
import { importInPool } from '../host/reading.ts';
import type { SolverPool } from '../host/solver-pool.ts';
import { flagOf, importedStudy, importOptionsOf, type ImportFlags } from './import-flags.ts';
import { warn } from './terminal.ts';

const PROBLEM_FLAGS = ['rate', 'unit', 'sites', 'maxDistance', 'capacity'];

export interface InputFlags extends ImportFlags {
  scenario?: string;
}

/** The path "-" is standard input. */
export async function readInputFiles(paths: readonly string[]): Promise<NamedFile[]> {
  const files = await readChosenFiles(paths.filter((path) => path !== '-'));
  if (paths.includes('-')) files.push(await readStream('standard input', process.stdin));
  return files;
}

export async function loadStudy(
  pool: SolverPool,
  files: NamedFile[],
  { scenario, ...flags }: InputFlags,
  tell: (line: string) => void = warn,
): Promise<Study> {
  const file = files.find(isProjectFile);
  if (!file) {
    if (scenario !== undefined) throw inputError('--scenario needs a project file.');
    return importedStudy(await importInPool(pool, files, importOptionsOf(flags)), tell);
  }
  if (files.length > 1) throw inputError(`${file.name} is a whole project. Give it by itself.`);
  pool.warmUp();
  const project = await readProject(file);
  const chosen = scenarioNamed(project, scenario ?? BASE.name);
  const study = studyOf(inputsOf(project, chosen));
  return overruled(
    chosen.id === BASE.id ? study : { ...study, name: `${study.name}, ${chosen.name}` },
    flags,
    tell,
  );
}

/** A project has been read already, so only the flags that change the problem itself can apply. */
function overruled(study: Study, flags: ImportFlags, tell: (line: string) => void): Study {
  const idle = Object.keys(flags).find((flag) => !PROBLEM_FLAGS.includes(flag));
  if (idle !== undefined)
    throw inputError(`${flagOf(idle)} is for reading spreadsheets, and does not apply to a project.`);
  if (study.problem === 'facility')
    study = withRules(
      { ...study, rate: flags.rate ?? study.rate, unit: flags.unit ?? study.unit },
      rulesIn(flags),
    );
  for (const notice of idleOptions(study, flags)) tell(`Notice: ${notice}`);
  return study;
}
