import { distanceUnit, sourcingOf } from '../study/rules.ts';
import type { Study } from '../study/types.ts';
import type { ImportOptions } from './types.ts';

/** A notice for each option that was given, and changes nothing in this study. */
export function idleOptions(study: Study, options: ImportOptions): string[] {
  const facility = study.problem === 'facility' ? study : null;
  const { rate, unit, sites, maxDistance, capacity = 'ignore' } = options;
  return [
    rate !== undefined &&
      (!facility || facility.table?.holds === 'cost') &&
      'The rate has no effect on this input.',
    unit !== undefined &&
      !(facility && distanceUnit(facility)) &&
      'The unit has no effect on this input: it applies to latitudes and longitudes.',
    (sites ?? maxDistance) !== undefined && !facility && 'Rules for sites have no effect on jobs.',
    capacity !== 'ignore' &&
      !(facility && sourcingOf(facility)) &&
      'This input has no capacities to keep to.',
  ].filter((notice) => notice !== false);
}
