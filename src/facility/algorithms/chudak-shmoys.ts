/**
 * Chudak and Shmoys: `chudak-shmoys-random` by conditional expectations, so the plan costs no more than that
 * algorithm's exact mean: on metric costs, at most 1 + 2/e times the LP.
 * Cost: the LP, then O(n s log s + n w²), for s sites with y > 0 and walks of w sites a client.
 */
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { Expectation } from '../rounding/expectation.ts';
import { clusterDraws, independentDraws, priceClusters } from '../rounding/lottery.ts';

export function chudakShmoys(instance: Instance, run: FacilityRun): void {
  const lp = solveFacilityLp(instance, run);
  const clusters = priceClusters(instance, lp);
  const expectation = new Expectation(instance, [
    ...clusterDraws(lp, clusters),
    ...independentDraws(lp, clusters),
  ]);
  const { open, complete } = expectation.derandomise(() => run.outOfTime());
  if (!complete)
    run.withholdGuarantee('Time ran out, so the remaining choices took their likeliest outcome.');
  offerSites(instance, run, open);
  run.trace.centreOf = clusters.centreOf;
  requireMetric(instance, run);
}
