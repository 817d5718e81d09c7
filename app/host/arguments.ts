import { z } from 'zod';
import { EXPORT_FORMATS } from '../../src/export/formats.ts';
import { LARGEST_SEED, LONGEST_TIME_LIMIT } from '../../src/run/options.ts';
import type { Result } from '../../src/run/result.ts';
import { LARGEST_NUMBER, type Study } from '../../src/study/types.ts';
import type { HostCalls } from '../contract/index.ts';
import { SAMPLE_IDS } from '../contract/samples.ts';

export const namedFile = z.object({ name: z.string().max(1000), bytes: z.instanceof(Uint8Array) });
const amount = z.number().min(0).max(LARGEST_NUMBER).optional();
/** Studies and results are large, so the solver process looks inside them, and the host does not. */
const opaque = <T>(): z.ZodType<T> => z.custom<T>((value) => typeof value === 'object' && value !== null);

/** The page is not trusted to keep to the types. */
export const ARGUMENTS: { [Call in keyof HostCalls]: z.ZodType<Parameters<HostCalls[Call]>> } = {
  takeWaitingFiles: z.tuple([]),
  readSample: z.tuple([z.enum(SAMPLE_IDS)]),
  importFiles: z.tuple([
    z.array(namedFile).min(1),
    z.object({
      fixedCost: amount,
      rate: amount,
      unit: z.enum(['km', 'mi']).optional(),
      capacity: z.literal('ignore').optional(),
      decimal: z.enum(['point', 'comma']).optional(),
    }),
  ]),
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
