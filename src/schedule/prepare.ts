import type { ScheduleAlgorithmId } from '../registry/schedule.ts';
import type { Guarantee } from '../registry/types.ts';
import type { Solvable } from '../run/conduct.ts';
import type { ScheduleResult, ScheduleTrace } from '../run/result.ts';
import type { ScheduleStudy } from '../study/types.ts';
import { auto } from './algorithms/auto.ts';
import { chudakHochbaum } from './algorithms/chudak-hochbaum.ts';
import { completionLp } from './algorithms/completion-lp.ts';
import { exact } from './algorithms/exact.ts';
import { intervalBest } from './algorithms/interval-best.ts';
import { intervalHalf } from './algorithms/interval-half.ts';
import { linearOrdering } from './algorithms/linear-ordering.ts';
import { localSearch } from './algorithms/local-search.ts';
import { meanBusyBestAlpha } from './algorithms/mean-busy-best-alpha.ts';
import { sidney } from './algorithms/sidney.ts';
import { smith } from './algorithms/smith.ts';
import { srptBestAlpha } from './algorithms/srpt-best-alpha.ts';
import { srptOrder } from './algorithms/srpt-order.ts';
import { timeIndexedBest } from './algorithms/time-indexed-best.ts';
import { timeIndexedHalf } from './algorithms/time-indexed-half.ts';
import { timeIndexedRandom } from './algorithms/time-indexed-random.ts';
import { checkSchedule } from './check.ts';
import { improveOrder } from './search/improve.ts';
import { jobsOf, offerOrder, type Jobs, type ScheduleRun } from './instance.ts';

const IMPLEMENTATIONS: Record<ScheduleAlgorithmId, (jobs: Jobs, run: ScheduleRun) => void> = {
  auto,
  exact,
  'time-indexed-half': timeIndexedHalf,
  'time-indexed-random': timeIndexedRandom,
  'time-indexed-best': timeIndexedBest,
  'interval-half': intervalHalf,
  'interval-best': intervalBest,
  'completion-lp': completionLp,
  'linear-ordering': linearOrdering,
  'chudak-hochbaum': chudakHochbaum,
  sidney,
  'srpt-order': srptOrder,
  'srpt-best-alpha': srptBestAlpha,
  'mean-busy-best-alpha': meanBusyBestAlpha,
  smith,
  'local-search': localSearch,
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
