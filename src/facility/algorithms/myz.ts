/**
 * Mahdian, Ye and Zhang: `jms` with fixed costs × 1.504, then further sites by saving per fixed cost. On metric
 * costs the plan costs at most 1.52 times the optimum. The LP is solved afterwards, only for its bound.
 * Cost: as `jms`.
 */
import { boundByLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { augment } from '../search/augment.ts';
import { openByBidding } from '../search/bidding.ts';

export function myz(instance: Instance, run: FacilityRun): void {
  run.begin('Opening sites');
  const few = openByBidding(instance, run, { byDemand: true, switching: true, markup: 1.504 });
  offerSites(instance, run, augment(instance, run, few, 'saving-per-cost'));
  requireMetric(instance, run);
  boundByLp(instance, run);
}
