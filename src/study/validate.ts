import { z } from 'zod';
import { inputError } from '../errors.ts';
import { findLoop } from '../graph/dag.ts';
import { spellLoop } from './edit.ts';
import { LARGEST_NUMBER, type FacilityStudy, type Job, type PairTable, type Study } from './types.ts';

const amount = z.number().min(0).max(LARGEST_NUMBER);
const coordinate = z.number().min(-LARGEST_NUMBER).max(LARGEST_NUMBER);
const place = { name: z.string(), at: z.object({ x: coordinate, y: coordinate }).nullable() };

const studySchema: z.ZodType<Study> = z.discriminatedUnion('problem', [
  z.object({
    problem: z.literal('facility'),
    name: z.string(),
    surface: z.enum(['globe', 'plane']).nullable(),
    sites: z
      .array(z.object({ ...place, fixedCost: amount, status: z.enum(['free', 'open', 'closed']) }))
      .min(1),
    clients: z.array(z.object({ ...place, demand: amount })).min(1),
    table: z
      .object({
        holds: z.enum(['distance', 'cost']),
        start: z.instanceof(Int32Array),
        site: z.instanceof(Int32Array),
        value: z.instanceof(Float64Array),
      })
      .nullable(),
    rate: amount,
    unit: z.enum(['km', 'mi']),
  }),
  z.object({
    problem: z.literal('schedule'),
    name: z.string(),
    jobs: z
      .array(
        z.object({
          name: z.string(),
          duration: amount,
          weight: amount,
          release: amount,
          predecessors: z.array(z.int().min(0)),
        }),
      )
      .min(1),
  }),
]);

/** The gate before every solve: algorithms assume all that is checked here. */
export function validateStudy(candidate: unknown): Study {
  const parsed = studySchema.safeParse(candidate);
  if (!parsed.success) {
    const faults = parsed.error.issues
      .slice(0, 20)
      .map(({ path, message }) => `${path.join('.')}: ${message}`);
    throw inputError('The study is not valid.', faults);
  }
  const study = parsed.data;
  const fault = study.problem === 'facility' ? facilityFault(study) : linkFault(study.jobs);
  if (fault) throw inputError(fault);
  return study;
}

/** A link to no job, or a loop spelled out. */
export function linkFault(jobs: readonly Job[]): string | null {
  const dangling = jobs.find((job) => job.predecessors.some((before) => before >= jobs.length));
  if (dangling) return `${dangling.name} waits for a job that does not exist.`;
  const loop = findLoop(jobs.map((job) => job.predecessors));
  if (!loop) return null;
  return `The predecessors form a loop, so none of these jobs can start: ${spellLoop(jobs, loop)}. Remove one of the links.`;
}

function facilityFault({ table, sites, clients, surface }: FacilityStudy): string | null {
  if (table)
    return isWellFormed(table, sites.length, clients.length) ? null : 'The distance table is damaged.';
  if (!surface) return 'The study needs coordinates or a distance table.';
  const lost = [...sites, ...clients].find(({ at }) => !at || (surface === 'globe' && Math.abs(at.y) > 90));
  return lost ? `${lost.name} has no valid coordinates, and there is no distance table.` : null;
}

function isWellFormed({ start, site, value }: PairTable, sites: number, clients: number): boolean {
  if (start.length !== clients + 1 || start[0] !== 0) return false;
  if (start[clients] !== site.length || site.length !== value.length) return false;
  for (let j = 0; j < clients; j++) {
    if (start[j + 1] < start[j]) return false;
    for (let k = start[j], previous = -1; k < start[j + 1]; previous = site[k++]) {
      if (!(site[k] > previous && site[k] < sites && value[k] >= 0 && value[k] <= LARGEST_NUMBER))
        return false;
    }
  }
  return true;
}
