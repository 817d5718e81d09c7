/** The shapes of what arrives from outside: from a page, a file or another program. */
import { z } from 'zod';
import { ENGINE_CHOICES, LARGEST_SEED, LONGEST_TIME_LIMIT, type SolveOptions } from '../run/options.ts';
import { CAPACITY_RULES, LARGEST_NUMBER, type Study } from './types.ts';

// The page's policy forbids compiled code, and even trying it is reported as an error.
if ('document' in globalThis) z.config({ jitless: true });

export const amount = z.number().min(0).max(LARGEST_NUMBER);
const coordinate = z.number().min(-LARGEST_NUMBER).max(LARGEST_NUMBER);
const row = { id: z.int().min(0).optional(), name: z.string() };
const place = { ...row, at: z.object({ x: coordinate, y: coordinate }).nullable() };

export const ROW_SCHEMAS = {
  sites: z.object({
    ...place,
    fixedCost: amount,
    capacity: amount.nullish(),
    status: z.enum(['free', 'open', 'closed']),
  }),
  clients: z.object({ ...place, demand: amount }),
  jobs: z.object({
    ...row,
    duration: amount,
    weight: amount,
    release: amount,
    predecessors: z.array(z.int().min(0)),
  }),
};

const siteCount = z.int().min(1).nullish();
export const RULE_SCHEMAS = {
  leastSites: siteCount,
  mostSites: siteCount,
  maxDistance: amount.nullish(),
  capacityRule: z.enum(CAPACITY_RULES).nullish(),
};

export const studySchema: z.ZodType<Study> = z.discriminatedUnion('problem', [
  z.object({
    problem: z.literal('facility'),
    name: z.string(),
    surface: z.enum(['globe', 'plane']).nullable(),
    sites: z.array(ROW_SCHEMAS.sites),
    clients: z.array(ROW_SCHEMAS.clients),
    table: z
      .object({
        holds: z.enum(['distance', 'cost']),
        start: z.instanceof(Int32Array),
        site: z.instanceof(Int32Array),
        value: z.instanceof(Float64Array),
      })
      .nullable(),
    rate: amount,
    ...RULE_SCHEMAS,
    unit: z.enum(['km', 'mi']),
  }),
  z.object({ problem: z.literal('schedule'), name: z.string(), jobs: z.array(ROW_SCHEMAS.jobs) }),
]);

export const optionsSchema: z.ZodType<SolveOptions> = z.object({
  algorithm: z.string().max(100),
  timeLimit: z.number().positive().max(LONGEST_TIME_LIMIT),
  seed: z.int().min(0).max(LARGEST_SEED),
  polish: z.boolean(),
  engine: z.enum(ENGINE_CHOICES),
});
