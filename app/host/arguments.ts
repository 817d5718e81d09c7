import { z } from 'zod';
import { EXPORT_FORMATS } from '../../src/export/formats.ts';
import { ROLES, TABLE_KINDS } from '../../src/import/roles.ts';
import { WORD_OPTIONS, type ImportOptions } from '../../src/import/types.ts';
import type { Result } from '../../src/run/result.ts';
import { optionsSchema } from '../../src/study/schema.ts';
import { LARGEST_NUMBER, type Study } from '../../src/study/types.ts';
import type { HostCalls } from '../contract/index.ts';
import { SAMPLE_IDS } from '../contract/samples.ts';

const bytes = z.instanceof(Uint8Array);
export const namedFile = z.object({ name: z.string().max(1000), bytes });
const amount = z.number().min(0).max(LARGEST_NUMBER).optional();
const siteCount = z.int().min(1).nullable();
const text = z.string().max(1000);
const projectFile = z.object({
  handle: z.uuid(),
  name: z.string(),
  folder: z.string(),
  stamp: text.nullable(),
});
const table = z.object({
  title: text,
  headings: z.array(z.string()),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
});
const importOptions: z.ZodType<ImportOptions> = z.object({
  ...Object.fromEntries(
    Object.entries(WORD_OPTIONS).map(([option, words]) => [option, z.enum(words).optional()]),
  ),
  fixedCost: amount,
  rate: amount,
  sites: z.object({ leastSites: siteCount, mostSites: siteCount }).optional(),
  maxDistance: amount,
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
  solve: z.tuple([z.int(), opaque<Study>(), optionsSchema, z.boolean()]),
  surroundings: z.tuple([]),
  about: z.tuple([]),
  writeWorkbook: z.tuple([z.array(table).min(1)]),
  readProject: z.tuple([z.uuid()]),
  rememberProject: z.tuple([z.uuid()]),
  nameProject: z.tuple([text]),
  saveProject: z.tuple([projectFile, bytes, z.boolean()]),
  keepUnsaved: z.tuple([z.uuid(), z.string(), projectFile.nullable(), bytes]),
  readUnsaved: z.tuple([z.uuid()]),
  discardUnsaved: z.tuple([z.uuid()]),
  stop: z.tuple([z.int()]),
  exportPlan: z.tuple([opaque<Study>(), opaque<Result>(), z.enum(EXPORT_FORMATS)]),
};
