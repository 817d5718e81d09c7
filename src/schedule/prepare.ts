import type { ScheduleAlgorithmId } from '../registry/schedule.ts';
import type { Guarantee } from '../registry/types.ts';
import type { Solvable } from '../run/conduct.ts';
import type { ScheduleResult, ScheduleTrace } from '../run/result.ts';
import type { ScheduleStudy } from '../study/types.ts';
import { auto } from './algorithms/auto.ts';
import { completionLp } from './algorithms/completion-lp.ts';
import { sidney } from './algorithms/sidney.ts';
import { checkSchedule } from './check.ts';
import { improveOrder } from './improve.ts';
import { jobsOf, offerOrder, type Jobs, type ScheduleRun } from './instance.ts';

const IMPLEMENTATIONS: Record<ScheduleAlgorithmId, (jobs: Jobs, run: ScheduleRun) => void> = {
  auto,
  'completion-lp': completionLp,
  sidney,
};

export function prepareSchedule(
  study: ScheduleStudy,
  id: ScheduleAlgorithmId,
  guarantee: Guarantee | null,
): Solvable<ScheduleTrace, ScheduleResult> {
  const jobs = jobsOf(study);
  return {
    constant: 0,
    noise: 0,
    wholeCosts: [jobs.duration, jobs.weight, jobs.release].every((values) => values.every(Number.isInteger)),
    guarantee,
    algorithm: (run) => IMPLEMENTATIONS[id](jobs, run),
    polish: (run, order) => offerOrder(jobs, run, improveOrder(jobs, order, run)),
    check(order, trace) {
      const { plan, cost } = checkSchedule(study, order);
      return { cost, toResult: (summary) => ({ problem: 'schedule', ...summary, plan, trace }) };
    },
  };
}
