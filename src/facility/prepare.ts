import { sum } from '../arrays.ts';
import type { FacilityAlgorithmId } from '../registry/facility.ts';
import type { Guarantee } from '../registry/types.ts';
import type { Solvable } from '../run/conduct.ts';
import type { FacilityResult, FacilityTrace } from '../run/result.ts';
import type { FacilityStudy } from '../study/types.ts';
import { auto } from './algorithms/auto.ts';
import { chudakShmoysRandom } from './algorithms/chudak-shmoys-random.ts';
import { filterRound } from './algorithms/filter-round.ts';
import { assignClients, traceForStudy } from './assign.ts';
import { checkFacilityPlan } from './check.ts';
import { Instance, type FacilityRun } from './instance.ts';
import { descend } from './search/descent.ts';
import { PlanState } from './search/plan-state.ts';

const IMPLEMENTATIONS: Record<FacilityAlgorithmId, (instance: Instance, run: FacilityRun) => void> = {
  auto,
  'filter-round': filterRound,
  'chudak-shmoys-random': chudakShmoysRandom,
};

/** Two ways of computing a great-circle distance agree to far better than this, in km or miles. */
const GLOBE_PRECISION = 1e-9;

export function prepareFacility(
  study: FacilityStudy,
  id: FacilityAlgorithmId,
  guarantee: Guarantee | null,
): Solvable<FacilityTrace, FacilityResult> {
  const instance = new Instance(study);
  const onGlobe = !study.table && study.surface === 'globe';
  return {
    constant: instance.constant,
    noise: onGlobe ? GLOBE_PRECISION * study.rate * sum(instance.demand) : 0,
    wholeCosts:
      instance.fromTable &&
      [instance.fixedCost, ...instance.near.costs].every((costs) => costs.every(Number.isInteger)),
    guarantee,
    algorithm: (run) => IMPLEMENTATIONS[id](instance, run),
    polish(run, open) {
      const state = new PlanState(instance, open);
      descend(state, run);
      state.offerTo(run);
    },
    check(sites, instanceTrace) {
      const { open, siteOf } = assignClients(study, instance, sites);
      const plan = checkFacilityPlan(study, open, siteOf);
      const trace = traceForStudy(study, instance, instanceTrace);
      return {
        cost: plan.fixedTotal + plan.serviceTotal,
        toResult: (summary) => ({ problem: 'facility', ...summary, plan, trace }),
      };
    },
  };
}
