import { prepareFacility } from './facility/prepare.ts';
import type { FacilityAlgorithmId } from './registry/facility.ts';
import { chooseAlgorithm } from './registry/index.ts';
import type { ScheduleAlgorithmId } from './registry/schedule.ts';
import { conduct, type Environment } from './run/conduct.ts';
import type { SolveOptions } from './run/options.ts';
import type { Result } from './run/result.ts';
import { prepareSchedule } from './schedule/prepare.ts';
import type { Study } from './study/types.ts';
import { validateStudy } from './study/validate.ts';

/** Validates the study, runs one algorithm on it, and returns a checked plan with its bound. Blocks. */
export function solve(candidate: Study, options: SolveOptions, environment: Environment): Result {
  const study = validateStudy(candidate);
  const { id, guarantee } = chooseAlgorithm(study, options.algorithm);
  return study.problem === 'facility'
    ? conduct(() => prepareFacility(study, id as FacilityAlgorithmId, guarantee), options, environment)
    : conduct(() => prepareSchedule(study, id as ScheduleAlgorithmId, guarantee), options, environment);
}
