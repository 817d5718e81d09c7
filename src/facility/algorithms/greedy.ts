/**
 * Hochbaum: repeatedly take the site and set of unserved clients with the least cost per client; a site already
 * open costs nothing more. For any costs, the plan costs at most H_n times the LP, which is solved afterwards
 * only for its bound. Cost: a pass over the clients each time a site leads the queue.
 */
import { boundByLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { offerSites } from '../offer.ts';
import { openByBidding } from '../search/bidding.ts';

export function greedy(instance: Instance, run: FacilityRun): void {
  run.begin('Opening sites');
  // The first site that equal, rising budgets pay for is the one with the least cost per client.
  offerSites(instance, run, openByBidding(instance, run, { byDemand: false, switching: false, markup: 1 }));
  if (!boundByLp(instance, run)) run.withholdGuarantee('The LP that it refers to was not solved to the end.');
}
