/**
 * Jain, Mahdian and Saberi's dual fitting: budgets rise by demand, and served clients offer what they would save
 * by switching. On metric costs the plan costs at most 1.61 times the optimum. The LP is solved afterwards, only
 * for its bound. Cost: a pass over the clients each time a site leads the queue.
 */
import { boundByLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { openByBidding } from '../search/bidding.ts';

export function jms(instance: Instance, run: FacilityRun): void {
  run.begin('Opening sites');
  offerSites(instance, run, openByBidding(instance, run, { byDemand: true, switching: true, markup: 1 }));
  requireMetric(instance, run);
  boundByLp(instance, run);
}
