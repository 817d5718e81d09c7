import { availableParallelism } from 'node:os';
import {
  algorithmsTable,
  bestBound,
  costsOf,
  relaxationBounds,
  repeatsOf,
  type Entry,
} from '../../src/compare/algorithms.ts';
import { PlanboundError, toFailure, type Failure } from '../../src/errors.ts';
import {
  algorithmsFor,
  chooseAlgorithm,
  requireKnownAlgorithm,
  type AlgorithmChoice,
} from '../../src/registry/index.ts';
import { inLanes } from '../../src/run/lanes.ts';
import type { SolveOptions } from '../../src/run/options.ts';
import { describeSize } from '../../src/study/describe.ts';
import type { Study } from '../../src/study/types.ts';
import { forkSolver } from '../host/fork-solver.ts';
import type { Layout } from '../host/layout.ts';
import { SolverPool } from '../host/solver-pool.ts';
import { superviseSolve } from '../host/supervise.ts';
import { jsonReport } from '../library/report.ts';
import { loadStudy, readInputFiles, type InputFlags } from './inputs.ts';
import { figure, textTable } from './report.ts';
import { alignColumns, print, printJson, showStatus, warn, whileInterruptible } from './terminal.ts';

export interface CompareFlags extends Omit<SolveOptions, 'algorithm'>, InputFlags {
  algorithms?: string[];
  seeds: number;
  json?: boolean;
}

type Attempt = { algorithm: string } & (Entry | { failure: Failure });

export async function compareAlgorithms(layout: Layout, paths: string[], flags: CompareFlags): Promise<void> {
  const { algorithms: wanted, seeds, timeLimit, seed, polish, engine, json, ...inputFlags } = flags;
  wanted?.forEach(requireKnownAlgorithm);
  const files = await readInputFiles(paths);
  const pool = new SolverPool(forkSolver, layout.solver);
  try {
    const study = await loadStudy(pool, files, inputFlags);
    const choices = wanted
      ? [...new Set(wanted)].map((id) => chooseAlgorithm(study, id))
      : algorithmsFor(study);
    const attempts = await attemptAll(pool, study, choices, { timeLimit, seed, polish, engine }, seeds);
    report(study, attempts, json === true);
  } finally {
    pool.close();
  }
}

async function attemptAll(
  pool: SolverPool,
  study: Study,
  choices: readonly AlgorithmChoice[],
  common: Omit<SolveOptions, 'algorithm'>,
  seeds: number,
): Promise<Attempt[]> {
  const attempts = choices.map(({ id, refusal }): Attempt => ({
    algorithm: id,
    failure: {
      kind: refusal ? 'input' : 'no-plan',
      message: refusal ?? 'It was stopped before its turn.',
      details: [],
    },
  }));
  await whileInterruptible((signal) =>
    inLanes(
      choices.filter(({ refusal }) => !refusal),
      availableParallelism(),
      async (choice) => {
        const options = { ...common, algorithm: choice.id };
        const at = choices.indexOf(choice);
        showStatus(`${at + 1} of ${choices.length}: ${choice.id}`);
        try {
          const result = await superviseSolve(pool, study, options, { signal, alone: true });
          const spread: number[] = [];
          attempts[at] = { algorithm: choice.id, result, spread };
          for (const repeat of repeatsOf(choice, options, seeds)) {
            const again = await superviseSolve(pool, study, repeat, { signal, alone: true });
            if (again.ending !== 'stopped') spread.push(again.cost);
          }
        } catch (error) {
          if ('failure' in attempts[at]) attempts[at] = { algorithm: choice.id, failure: toFailure(error) };
          else if (!signal.aborted)
            warn(`Notice: ${choice.id} was not run with every seed. ${toFailure(error).message}`);
        }
      },
      () => signal.aborted,
    ),
  );
  return attempts;
}

function report(study: Study, attempts: readonly Attempt[], json: boolean): void {
  const entries = attempts.filter((attempt) => 'result' in attempt);
  const failed = attempts.filter((attempt) => 'failure' in attempt);
  if (entries.length === 0) {
    const { kind, message, details } = failed[0].failure;
    throw new PlanboundError(kind, message, details);
  }
  for (const { algorithm, failure } of failed) warn(`Notice: No plan from ${algorithm}. ${failure.message}`);
  const results = entries.map(({ result }) => result);
  const [bound, bounds] = [bestBound(results), relaxationBounds(results)];
  if (json) {
    return printJson({
      problem: study.problem,
      bound,
      bounds: Object.fromEntries(bounds),
      results: entries.map((entry) => ({
        ...jsonReport(study, entry.result),
        ...(entry.spread.length > 0 && { costs: costsOf(entry) }),
      })),
      skipped: failed.map(({ algorithm, failure }) => ({ algorithm, reason: failure.message })),
    });
  }
  const { title, headings, rows } = algorithmsTable(entries, bound);
  const table = {
    title,
    headings: ['Id', ...headings],
    rows: rows.map((row, k) => [entries[k].algorithm, ...row]),
  };
  const lines = [...bounds, ['Best bound', bound] as const].map(([name, value]) => [name, figure(value)]);
  print(
    `${study.name}: ${describeSize(study)}\n\n${textTable(table)}\n\n${alignColumns(lines)}\nEach gap is against the best bound.`,
  );
}
