/** The shape of a project file, version 1. docs/project-file.md describes it. */
import { z } from 'zod';
import { optionsSchema, amount, ROW_SCHEMAS, RULE_SCHEMAS, studySchema } from '../study/schema.ts';
import { ENGINES } from '../lp/engine.ts';
import { RELAXATIONS } from '../registry/types.ts';
import { LARGEST_FACTOR, ROW_FIELDS, SCALABLE, type Change, type Scalable } from './types.ts';

const id = z.int().min(0);
const ids = z.array(id);
const cost = z.number().min(0);
const rows = z.enum(['sites', 'clients', 'jobs']);
const scalable = z.enum(Object.keys(SCALABLE) as Scalable[]);
const whole = z.instanceof(Int32Array);
const real = z.instanceof(Float64Array);

const change = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('set'), rows, field: z.string(), ids, values: z.array(z.unknown()) }),
    z.object({
      kind: z.literal('scale'),
      field: scalable,
      factor: amount.max(LARGEST_FACTOR),
      ids: ids.nullable(),
    }),
    z.object({ kind: z.literal('rate'), value: amount }),
    z.object({ kind: z.literal('rules'), rules: z.object(RULE_SCHEMAS) }),
    z.object({ kind: z.literal('add'), rows, added: z.array(z.unknown()) }),
    z.object({ kind: z.literal('remove'), rows, ids }),
    z.object({ kind: z.enum(['link', 'unlink']), pairs: z.array(z.tuple([id, id])) }),
  ])
  .refine((given) => {
    if (given.kind === 'add') return z.array(ROW_SCHEMAS[given.rows]).safeParse(given.added).success;
    if (given.kind !== 'set') return true;
    if (!(ROW_FIELDS[given.rows] as readonly string[]).includes(given.field)) return false;
    const value = (ROW_SCHEMAS[given.rows].shape as Record<string, z.ZodType>)[given.field];
    return z.array(value).length(given.ids.length).safeParse(given.values).success;
  }, 'its values do not suit its rows') as unknown as z.ZodType<Change>;

const inputs = z.object({ study: id, changes: z.array(change) });

export const summarySchema = z.object({
  algorithm: z.string(),
  seed: id,
  engine: z.enum(ENGINES),
  ending: z.enum(['finished', 'time-limit', 'stopped', 'failed']),
  cost,
  bound: z.number(),
  bounds: z.partialRecord(z.enum(RELAXATIONS), z.number()),
  guarantee: z
    .object({ ratio: cost, against: z.enum([...RELAXATIONS, 'optimum']), expected: z.boolean() })
    .nullable(),
  guaranteeWithheld: z.string().nullable(),
  rawCost: cost.nullable(),
  seconds: z.number(),
  notes: z.array(z.string()),
});

const run = z.object({
  inputs,
  options: optionsSchema,
  summary: summarySchema,
  plan: z.union([
    z.object({
      open: whole,
      siteOf: whole,
      splits: z.array(z.object({ client: id, site: id, share: cost })),
    }),
    z.object({ order: whole }),
  ]),
  trace: z
    .object({
      alpha: z.number(),
      opening: real,
      shares: z.object({ client: whole, site: whole, share: real }),
      centreOf: whole,
      pieces: z.object({ job: whole, from: real, upTo: real, start: real, end: real }),
      completion: real,
      blockOf: whole,
    })
    .partial(),
  trail: z.array(z.object({ seconds: z.number(), cost: cost.nullable(), bound: z.number() })),
  spread: z.array(cost),
});

export const documentSchema = z.object({
  studies: z.array(studySchema).min(1),
  scenarios: z
    .array(z.object({ id, name: z.string().min(1), changes: z.array(change), shown: id.nullable() }))
    .min(1),
  current: id,
  nextId: id,
  positions: z.array(z.tuple([id, z.object({ x: z.number(), y: z.number() })])).nullable(),
  own: z.array(z.tuple([id, z.number()])).nullable(),
  options: optionsSchema,
  runs: z.array(run),
  sweeps: z.array(
    z.object({
      inputs,
      field: z.union([scalable, z.literal('sites')]),
      ids: ids.nullable(),
      points: z.array(z.object({ value: z.number(), run: run.nullable() })),
    }),
  ),
});

export type ProjectDocument = z.infer<typeof documentSchema>;
export type StoredInputs = z.infer<typeof inputs>;
export type StoredRun = z.infer<typeof run>;
