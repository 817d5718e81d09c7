/** The package's one function. Whatever is exported here must keep working in every later release. */
import { z } from 'zod';
import { inputError, toFailure, unwrap } from '../../src/errors.ts';
import { requireFileLimits } from '../../src/import/limits.ts';
import type { NamedFile } from '../../src/import/types.ts';
import { DEFAULT_OPTIONS } from '../../src/run/options.ts';
import { describeEnding } from '../../src/run/wording.ts';
import { amount, optionsSchema } from '../../src/study/schema.ts';
import { CAPACITY_RULES } from '../../src/study/types.ts';
import { loadStudy } from '../cli/inputs.ts';
import { readChosenFiles } from '../host/files.ts';
import { forkSolver } from '../host/fork-solver.ts';
import { layoutFrom } from '../host/layout.ts';
import { SolverPool } from '../host/solver-pool.ts';
import { superviseSolve } from '../host/supervise.ts';
import { jsonReport } from './report.ts';
import type { Input, Options, Plan } from './types.ts';

export type { FacilityPlan, Input, Options, Plan, SchedulePlan, SolveError } from './types.ts';

const whole = z.int().min(1);
const row = z.record(z.string(), z.union([z.string(), z.number()]).nullish());
const inputsSchema = z
  .array(
    z.union([
      z.string(),
      z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) }),
      z.object({ name: z.string(), rows: z.array(row) }),
    ]),
  )
  .min(1);
const readingSchema = z
  .strictObject({
    scenario: z.string(),
    fixedCost: amount,
    rate: amount,
    unit: z.enum(['km', 'mi']),
    sites: z
      .union([
        whole.transform((number) => ({ min: number, max: number })),
        z.strictObject({ min: whole, max: whole }).partial(),
      ])
      .transform(({ min, max }) => ({ leastSites: min ?? null, mostSites: max ?? null })),
    maxDistance: amount,
    capacity: z.enum(CAPACITY_RULES),
    decimal: z.enum(['point', 'comma']),
  })
  .partial();

function checked<T>(what: string, schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw inputError(
    `The ${what} are not valid.`,
    parsed.error.issues.slice(0, 20).map(({ path, message }) => `${path.join('.')}: ${message}`),
  );
}

async function fileOf(pool: SolverPool, input: Input): Promise<NamedFile> {
  if (typeof input === 'string') return (await readChosenFiles([input]))[0];
  if ('bytes' in input) return input;
  const headings = [...new Set(input.rows.flatMap((cells) => Object.keys(cells)))];
  if (headings.length === 0) throw inputError(`${input.name} is empty.`);
  const rows = input.rows.map((cells) => headings.map((heading) => cells[heading] ?? null));
  // By way of a workbook, in which numbers stay numbers and names stay text.
  const title =
    input.name
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()
      .slice(0, 31) || 'Table';
  return {
    name: input.name,
    bytes: await pool.run({ kind: 'workbook', tables: [{ title, headings, rows }] }),
  };
}

/** Reads one problem, and solves it in a process of its own. Rejects with a `SolveError`. */
export async function solve(inputs: readonly Input[], options: Options = {}): Promise<Plan> {
  const pool = new SolverPool(forkSolver, layoutFrom(import.meta.url).solver);
  try {
    const { signal, onNotice = () => undefined, ...given } = options;
    const defined = Object.fromEntries(
      Object.entries(given).filter(([, value]) => value !== undefined),
    ) as Options;
    const { algorithm, timeLimit, seed, engine, polish, ...rest } = { ...DEFAULT_OPTIONS, ...defined };
    const solving = checked('options', optionsSchema, { algorithm, timeLimit, seed, engine, polish });
    const flags = checked('options', readingSchema, rest);
    const files: NamedFile[] = [];
    for (const input of checked('inputs', inputsSchema, inputs)) files.push(await fileOf(pool, input));
    requireFileLimits(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
    const study = await loadStudy(pool, files, flags, onNotice);
    const result = await superviseSolve(pool, study, solving, { signal });
    for (const note of [describeEnding(result), ...result.notes]) if (note) onNotice(note);
    return jsonReport(study, result);
  } catch (error) {
    return unwrap<Plan>({ ok: false, failure: toFailure(error) });
  } finally {
    pool.close();
  }
}
