import { sum } from '../arrays.ts';
import { count, formatNumber } from '../text.ts';
import { describeRules, distanceUnit } from './rules.ts';
import type { FacilityStudy, Study } from './types.ts';

export function describeSize(study: Study): string {
  if (study.problem === 'facility') {
    return `${count(study.sites.length, 'site')}, ${count(study.clients.length, 'client')}`;
  }
  const links = sum(study.jobs.map((job) => job.predecessors.length));
  return `${count(study.jobs.length, 'job')}, ${count(links, 'link')}`;
}

/** What the cost of a plan is made of, so that no number stands without its meaning. */
export function describeCost(study: Study): string {
  if (study.problem === 'schedule') return 'The sum over all jobs of weight × finish time.';
  if (study.table?.holds === 'cost') return 'Fixed costs, plus the service costs in the table.';
  const distance = study.table
    ? 'the distance in the table'
    : study.surface === 'globe'
      ? `great-circle ${study.unit}`
      : 'straight-line distance';
  return `Fixed costs, plus demand × ${distance} × a rate of ${formatNumber(study.rate)}.`;
}

/** A sentence, or nothing where no rule is in force. */
export function summariseRules(study: Study): string {
  const rules = study.problem === 'facility' ? describeRules(study) : [];
  return rules.length > 0 ? `Rules: ${rules.join('; ')}.` : '';
}

export function distanceHeading(study: FacilityStudy): string {
  return distanceUnit(study) ? `Distance (${study.unit})` : 'Distance';
}
