import { inputError } from '../errors.ts';
import { findLoop } from '../graph/dag.ts';
import { spellLoop, whatIsMissing } from './edit.ts';
import { rulesFault } from './rules.ts';
import { studySchema } from './schema.ts';
import {
  LARGEST_NUMBER,
  type FacilityStudy,
  type Job,
  type PairTable,
  type Point,
  type Study,
} from './types.ts';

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
  const missing = whatIsMissing(study);
  const fault = missing ? `The study is not complete. ${missing}` : studyFault(study);
  const refusal = fault ?? (study.problem === 'facility' ? rulesFault(study) : null);
  if (refusal) throw inputError(refusal);
  return study;
}

/** What is wrong with a study of the right shape. One that is still being drawn has no fault. */
export function studyFault(study: Study): string | null {
  return study.problem === 'facility' ? facilityFault(study) : linkFault(study.jobs);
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
  const isLost = ({ at }: { at: Point | null }): boolean =>
    !at || (surface === 'globe' && Math.abs(at.y) > 90);
  const lost = sites.find(isLost) ?? clients.find(isLost);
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
