import { z } from 'zod';
import { EXPORT_FORMATS } from '../../src/export/formats.ts';
import { ROLES, TABLE_KINDS } from '../../src/import/roles.ts';
import { WORD_OPTIONS, type ImportOptions } from '../../src/import/types.ts';
import { LARGEST_SEED, LONGEST_TIME_LIMIT } from '../../src/run/options.ts';
import type { Result } from '../../src/run/result.ts';
import { LARGEST_NUMBER, type Study } from '../../src/study/types.ts';
import type { HostCalls } from '../contract/index.ts';
import { SAMPLE_IDS } from '../contract/samples.ts';

export const namedFile = z.object({ name: z.string().max(1000), bytes: z.instanceof(Uint8Array) });
const amount = z.number().min(0).max(LARGEST_NUMBER).optional();
const text = z.string().max(1000);
const importOptions: z.ZodType<ImportOptions> = z.object({
  ...Object.fromEntries(
    Object.entries(WORD_OPTIONS).map(([option, words]) => [option, z.enum(words).optional()]),
  ),
  fixedCost: amount,
  rate: amount,
  encoding: text.optional(),
  tables: z.array(z.object({ table: text, kind: z.enum([...TABLE_KINDS, 'ignore']) })).optional(),
  columns: z
    .array(z.object({ table: text.optional(), column: text, role: z.enum([...ROLES, 'ignore']) }))
    .optional(),
  places: z.array(z.object({ place: text, id: text })).optional(),
});
/** Studies and results are large, so the solver process looks inside them, and the host does not. */
const opaque = <T>(): z.ZodType<T> => z.custom<T>((value) => typeof value === 'object' && value !== null);

/** The page is not trusted to keep to the types. */
export const ARGUMENTS: { [Call in keyof HostCalls]: z.ZodType<Parameters<HostCalls[Call]>> } = {
  takeWaitingFiles: z.tuple([]),
  readSample: z.tuple([z.enum(SAMPLE_IDS)]),
  importFiles: z.tuple([z.array(namedFile).min(1), importOptions]),
  largeCities: z.tuple([]),
  blankTemplate: z.tuple([z.enum(['facility', 'schedule'])]),
  solve: z.tuple([
    z.int(),
    opaque<Study>(),
    z.object({
      algorithm: z.string().max(100),
      timeLimit: z.number().positive().max(LONGEST_TIME_LIMIT),
      seed: z.int().min(0).max(LARGEST_SEED),
      polish: z.boolean(),
    }),
  ]),
  stop: z.tuple([z.int()]),
  exportPlan: z.tuple([opaque<Study>(), opaque<Result>(), z.enum(EXPORT_FORMATS)]),
};
