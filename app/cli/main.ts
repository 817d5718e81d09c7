import { Argument, Command, CommanderError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { MOST_SEEDS } from '../../src/compare/algorithms.ts';
import { toFailure, type FailureKind } from '../../src/errors.ts';
import { DEFAULT_OPTIONS, ENGINE_CHOICES, LARGEST_SEED, LONGEST_TIME_LIMIT } from '../../src/run/options.ts';
import type { Problem } from '../../src/study/types.ts';
import { layoutFrom } from '../host/layout.ts';
import { listAlgorithms } from './algorithms.ts';
import { compareAlgorithms, type CompareFlags } from './compare.ts';
import { seconds, wholeNumber } from './flags.ts';
import { addImportFlags } from './import-flags.ts';
import { importToProject, type ImportCommandFlags } from './import.ts';
import { openProgram, serve, type ServeFlags } from './launch.ts';
import { solveFiles, type SolveFlags } from './solve.ts';
import { saveTemplate } from './template.ts';
import { warn } from './terminal.ts';

const EXIT_STATUS: Record<FailureKind, number> = { internal: 1, 'no-plan': 1, input: 2, infeasible: 3 };

const layout = layoutFrom(import.meta.url);
const program = new Command('planbound')
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({ outputError: (text) => warn(text.trim().replace(/^error:/, 'planbound:')) })
  .exitOverride()
  .enablePositionalOptions()
  .helpCommand(true)
  .argument('[files...]', 'files to open in the window')
  .option('--browser', 'use a browser in place of the desktop window')
  .option('--no-open', 'in a browser, only print the address')
  .action((files: string[], flags: { browser?: boolean; open: boolean }) =>
    openProgram(layout, files, flags),
  );

program
  .command('serve')
  .description('run the same program in a browser, and print its address')
  .option('--port <n>', 'port on 127.0.0.1 (default: any free one)', wholeNumber(65_535))
  .option('--no-open', 'only print the address')
  .action((flags: ServeFlags) => serve(layout, [], flags));

const FILES =
  'a project; spreadsheets (- for standard input); or one OR-Library, UflLib, PSPLIB or Patterson file';

function solvingCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<files...>', FILES)
    .option('--scenario <name>', "which of a project's scenarios (default: its base)")
    .option(
      '--time-limit <s>',
      'seconds, from the start of solving',
      seconds(LONGEST_TIME_LIMIT),
      DEFAULT_OPTIONS.timeLimit,
    )
    .option('--seed <n>', 'seed for random choices', wholeNumber(LARGEST_SEED), DEFAULT_OPTIONS.seed)
    .option('--polish', "improve the algorithm's plan by local search, and report both costs", false)
    .addOption(
      new Option('--engine <name>', 'which build of HiGHS; auto takes the faster that runs here')
        .choices(ENGINE_CHOICES)
        .default(DEFAULT_OPTIONS.engine),
    )
    .option('--json', 'print one JSON object');
}

addImportFlags(
  solvingCommand('solve', 'solve a project, spreadsheets or a benchmark file')
    .option('--algorithm <id>', 'see "planbound algorithms"', DEFAULT_OPTIONS.algorithm)
    .option('--out <file>', 'also write the plan as .xlsx, .csv, .html or .geojson')
    .action((files: string[], flags: SolveFlags) => solveFiles(layout, files, flags)),
);

addImportFlags(
  solvingCommand('compare', 'run several algorithms on one study, each with the time limit')
    .option('--algorithms <a,b,…>', 'their ids (default: all that apply)', (text) =>
      text.split(',').map((id) => id.trim()),
    )
    .option(
      '--seeds <n>',
      'how many seeds to run each randomised algorithm with',
      wholeNumber(MOST_SEEDS, 1),
      1,
    )
    .action((files: string[], flags: CompareFlags) => compareAlgorithms(layout, files, flags)),
);

addImportFlags(
  program
    .command('import')
    .description('make a project from spreadsheets or a benchmark file')
    .argument('<files...>', FILES)
    .requiredOption('--out <file>', 'a .planbound file')
    .option('--force', 'replace a project that is there')
    .action((files: string[], flags: ImportCommandFlags) => importToProject(layout, files, flags)),
);

program
  .command('template')
  .description('write a blank workbook to fill in')
  .addArgument(new Argument('<problem>').choices(['facility', 'schedule']))
  .requiredOption('--out <file>', 'a new .xlsx file')
  .action((problem: Problem, { out }: { out: string }) => saveTemplate(problem, out));

program
  .command('algorithms')
  .description('list the algorithms')
  .option('--json', 'print them as JSON')
  .action(({ json }: { json?: boolean }) => listAlgorithms(json === true));

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_STATUS.input;
  else {
    const { kind, message, details } = toFailure(error);
    warn([`planbound: ${message}`, ...details.map((detail) => `  ${detail}`)].join('\n'));
    process.exitCode = EXIT_STATUS[kind];
  }
}
