import { sum } from '../arrays.ts';
import type { FacilityAlgorithmId } from '../registry/facility.ts';
import type { Guarantee } from '../registry/types.ts';
import type { Solvable } from '../run/conduct.ts';
import type { FacilityResult, FacilityTrace } from '../run/result.ts';
import type { FacilityStudy } from '../study/types.ts';
import { auto } from './algorithms/auto.ts';
import { chudakShmoys } from './algorithms/chudak-shmoys.ts';
import { chudakShmoysRandom } from './algorithms/chudak-shmoys-random.ts';
import { clusterBest } from './algorithms/cluster-best.ts';
import { clusterRandom } from './algorithms/cluster-random.ts';
import { dualCluster } from './algorithms/dual-cluster.ts';
import { exact } from './algorithms/exact.ts';
import { filterRound } from './algorithms/filter-round.ts';
import { filterRoundBest } from './algorithms/filter-round-best.ts';
import { filterRoundRandom } from './algorithms/filter-round-random.ts';
import { greedy } from './algorithms/greedy.ts';
import { guhaKhuller } from './algorithms/guha-khuller.ts';
import { independentRounding } from './algorithms/independent-rounding.ts';
import { jms } from './algorithms/jms.ts';
import { linVitter } from './algorithms/lin-vitter.ts';
import { localSearch } from './algorithms/local-search.ts';
import { myz } from './algorithms/myz.ts';
import { assignClients, traceForStudy } from './assign.ts';
import { checkFacilityPlan } from './check.ts';
import { requireRoom } from './feasibility.ts';
import { Instance, type FacilityRun } from './instance.ts';
import { exhausted } from './obstacles.ts';
import { descend } from './search/descent.ts';
import { PlanState } from './search/plan-state.ts';

const IMPLEMENTATIONS: Record<FacilityAlgorithmId, (instance: Instance, run: FacilityRun) => void> = {
  auto,
  exact,
  'lin-vitter': linVitter,
  'filter-round': filterRound,
  'filter-round-random': filterRoundRandom,
  'filter-round-best': filterRoundBest,
  'guha-khuller': guhaKhuller,
  'dual-cluster': dualCluster,
  'cluster-random': clusterRandom,
  'cluster-best': clusterBest,
  'chudak-shmoys-random': chudakShmoysRandom,
  'chudak-shmoys': chudakShmoys,
  'independent-rounding': independentRounding,
  greedy,
  jms,
  myz,
  'local-search': localSearch,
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
    worst: instance.worst < Infinity ? instance.worst : undefined,
    wholeCosts:
      instance.fromTable &&
      instance.capacities?.whole !== false &&
      [instance.fixedCost, ...instance.near.costs].every((costs) => costs.every(Number.isInteger)),
    guarantee,
    algorithm(run) {
      requireRoom(study, instance, run);
      IMPLEMENTATIONS[id](instance, run);
      if (!run.plan && run.proven) throw exhausted(study);
    },
    polish(run, open) {
      // The one search that takes capacities has already polished its plan.
      if (instance.capacities) return;
      const state = new PlanState(instance, open);
      descend(state, run);
      state.offerTo(run);
    },
    check(sites, instanceTrace, shares) {
      const { open, siteOf, splits } = assignClients(study, instance, sites, shares);
      const plan = checkFacilityPlan(study, open, siteOf, splits);
      const trace = traceForStudy(study, instance, instanceTrace);
      return {
        cost: plan.fixedTotal + plan.serviceTotal,
        toResult: (summary) => ({ problem: 'facility', ...summary, plan, trace }),
      };
    },
  };
}
