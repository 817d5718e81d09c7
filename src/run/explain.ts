/** How a rounding algorithm got from its relaxation to its plan, in a few sentences with this run's numbers. */
import { largest, sum } from '../arrays.ts';
import { count, formatNumber } from '../text.ts';
import type { FacilityResult, Result, ScheduleResult } from './result.ts';
import { formatGap } from './wording.ts';

const CHEAPEST = 'In each cluster, the site with the least fixed cost was opened.';
const OPENED: Partial<Record<string, string>> = {
  'lin-vitter':
    'Each client kept the sites within twice what it pays there, and sites were opened greedily until every client had one.',
  'filter-round': CHEAPEST,
  'filter-round-random': CHEAPEST,
  'filter-round-best': CHEAPEST,
  'dual-cluster': CHEAPEST,
  'guha-khuller': `${CHEAPEST} Further sites were then opened while they saved more than they cost.`,
  'cluster-random': 'In each cluster one site was drawn, with its share as its chance.',
  'cluster-best': 'In each cluster, the site that makes the whole cluster cheapest was opened.',
  'chudak-shmoys-random':
    'In each cluster one site was drawn, and every other site opened with its share as its chance.',
  'chudak-shmoys':
    'Each cluster, and then each other site, was decided in the way that kept the expected cost least.',
  'independent-rounding': 'Each site was opened with its share as its chance.',
};

/** Empty for a result that was not rounded from a relaxation. */
export function explain(result: Result): string[] {
  const steps = result.problem === 'facility' ? explainSites(result) : explainOrder(result);
  if (steps.length === 0) return [];
  const own = result.rawCost ?? result.cost;
  const excess =
    result.bound > 0 && own > result.bound * (1 + 1e-6)
      ? `up to ${formatGap(own / result.bound - 1)} above`
      : null;
  steps.push(`The plan that came of it costs ${formatNumber(own)}${excess ? `, ${excess} the bound` : ''}.`);
  return result.rawCost === null
    ? steps
    : [...steps, `Local search then polished it to ${formatNumber(result.cost)}, which is the plan shown.`];
}

function explainSites({ algorithm, trace, bound, bounds }: FacilityResult): string[] {
  const opened = OPENED[algorithm];
  if (!opened || !trace.opening) return [];
  const whole = trace.opening.filter((y) => y > 1 - 1e-6).length;
  const partial = trace.opening.filter((y) => y > 0).length - whole;
  const steps = [
    `The relaxation may open a share of a site. ${algorithm === 'guha-khuller' ? 'Under the best budget it' : 'It'} opens ` +
      `${whole === 0 ? 'no site' : count(whole, 'site')} wholly and ${partial === 0 ? 'none' : formatNumber(partial)} in part, ${formatNumber(sum(trace.opening))} in all. ` +
      `No real plan costs less than ${formatNumber(bounds['facility-lp'] ?? bound)}.`,
  ];
  if (trace.alpha !== undefined)
    steps.push(`Each client kept only its nearest sites, up to a share of α = ${formatNumber(trace.alpha)}.`);
  if (trace.centreOf) {
    const centres = trace.centreOf.filter((centre, client) => centre === client).length;
    steps.push(
      `The clients formed ${count(centres, 'cluster')}, each round a centre that shares no site with another centre.`,
    );
  }
  return [...steps, opened];
}

function explainOrder({ algorithm, trace, bound, bounds, plan }: ScheduleResult): string[] {
  const floor = `No real order costs less than ${formatNumber(Object.values(bounds).at(0) ?? bound)}.`;
  const { pieces, alpha, completion, blockOf } = trace;
  if (algorithm === 'sidney' && blockOf) {
    const sizes = new Int32Array(largest(blockOf) + 1);
    for (const block of blockOf) sizes[block]++;
    return [
      `The jobs were cut into ${count(sizes.length, 'block')}, the largest of ${count(largest(sizes), 'job')}. Each has the most weight for its time of any set that could come next.`,
      `A best order keeps the blocks in this sequence, and on average the weight in a block waits for at least half of it. ${floor}`,
      'Within each block, the most urgent available job went first.',
    ];
  }
  if (completion) {
    const late = plan.end.filter((end, job) => end > completion[job] * (1 + 1e-6) + 1e-9).length;
    return [
      `The relaxation gives each job a finish time, by rules that every real order obeys. ${floor}`,
      `The jobs were done in the order of those times, and ${formatNumber(late)} of ${count(completion.length, 'job')} finish later than there.`,
    ];
  }
  if (!pieces || alpha === undefined || !/^(srpt|mean|time|interval)/.test(algorithm)) return [];
  const split = new Set(pieces.job.filter((_, k) => pieces.upTo[k] < 1)).size;
  const how = /^(srpt|mean)/.test(algorithm)
    ? 'may interrupt a job, and interrupts'
    : 'may finish shares of a job at different times, and splits';
  return [
    `The relaxation ${how} ${count(split, 'job')}. ${floor}`,
    `The jobs were done whole, in the order in which it has ${alpha === 1 ? 'finished them' : `done a share α = ${formatNumber(alpha)} of each`}.`,
  ];
}
