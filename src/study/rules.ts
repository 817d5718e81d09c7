/** The limits that a facility study may set on its plans. */
import { count, formatNumber } from '../text.ts';
import type { FacilityStudy, Rules } from './types.ts';

/** Sums of decimals are not exact, so a load or a distance may pass its limit by this share. */
export const RULE_TOLERANCE = 1e-9;

/** The rules as a Settings table names them. */
export const RULE_SETTINGS: [rule: keyof Rules, label: string][] = [
  ['leastSites', 'Least sites'],
  ['mostSites', 'Most sites'],
  ['maxDistance', 'Greatest distance'],
  ['capacityRule', 'Capacities'],
];

export const CAPACITY_WORDS = {
  single: 'One site for each client',
  split: 'Clients may be split',
  ignore: 'Ignored',
};

/** How capacities apply; null if no site has one, or they are ignored. */
export function sourcingOf({ sites, capacityRule }: FacilityStudy): 'single' | 'split' | null {
  if (capacityRule === 'ignore' || !sites.some(({ capacity }) => typeof capacity === 'number')) return null;
  return capacityRule ?? 'single';
}

/** Null where distances are in whatever unit the planner used. */
export function distanceUnit({ table, surface, unit }: FacilityStudy): string | null {
  return !table && surface === 'globe' ? unit : null;
}

export function formatDistance(study: FacilityStudy, distance: number): string {
  return `${formatNumber(distance)} ${distanceUnit(study) ?? ''}`.trimEnd();
}

export function describeSiteCount({ leastSites, mostSites }: Rules): string | null {
  const least = leastSites ?? 1;
  if (typeof mostSites !== 'number') return least > 1 ? `at least ${count(least, 'site')}` : null;
  if (least === mostSites) return `exactly ${count(least, 'site')}`;
  return `${least > 1 ? `${formatNumber(least)} to` : 'at most'} ${count(mostSites, 'site')}`;
}

/** A phrase for each rule in force. */
export function describeRules(study: FacilityStudy): string[] {
  const [sourcing, sites] = [sourcingOf(study), describeSiteCount(study)];
  return [
    sites && `${sites} open`,
    typeof study.maxDistance === 'number' &&
      `every client within ${formatDistance(study, study.maxDistance)}`,
    sourcing &&
      `capacities, with ${sourcing === 'split' ? 'clients split as needed' : 'one site for each client'}`,
  ].filter((phrase) => typeof phrase === 'string');
}

/** Rules that make no sense, as against rules that no plan happens to meet. */
export function rulesFault({ leastSites, mostSites, maxDistance, table }: FacilityStudy): string | null {
  if ((leastSites ?? 1) > (mostSites ?? Infinity))
    return `The least number of sites, ${leastSites}, is above the most, ${mostSites}.`;
  if (typeof maxDistance === 'number' && table?.holds === 'cost')
    return 'A greatest distance needs distances, but the table holds total costs.';
  return null;
}

/** The study with those of the rules that are given. */
export function withRules(study: FacilityStudy, rules: Rules): FacilityStudy {
  return {
    ...study,
    ...Object.fromEntries(Object.entries(rules).filter(([, value]) => value !== undefined)),
  };
}
