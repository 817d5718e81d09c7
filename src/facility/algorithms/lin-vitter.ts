/**
 * Lin and Vitter: keep for each client the sites within twice its cost C_j in `facility-lp`, which hold half its
 * x, and cover the clients greedily by least fixed cost per client newly covered. For any costs, the plan costs
 * at most 2 H_n times the LP. Cost: the LP, then a pass over the clients each time a site leads the queue.
 */
import { range } from '../../arrays.ts';
import { heapByKey } from '../../graph/heap.ts';
import { solveFacilityLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { offerSites } from '../offer.ts';

export function linVitter(instance: Instance, run: FacilityRun): void {
  // A covered client's limit becomes −1, which no site meets.
  const limits = Float64Array.from(
    solveFacilityLp(instance, run).clients,
    ({ cost }) => 2 * cost * (1 + 1e-12),
  );
  const buffer = instance.clientBuffer();
  const pricePerClient = new Float64Array(instance.sites);
  const queue = heapByKey(pricePerClient);
  const open: number[] = [];
  for (const site of range(instance.sites)) queue.push(site);
  while (queue.size > 0) {
    const site = queue.pop();
    const covered = instance.pairs.clientsWithin(site, limits, buffer);
    if (covered === 0) continue;
    pricePerClient[site] = instance.fixedCost[site] / covered;
    if (queue.size > 0 && pricePerClient[site] > pricePerClient[queue.peek()]) queue.push(site);
    else {
      open.push(site);
      for (let k = 0; k < covered; k++) limits[buffer.clients[k]] = -1;
    }
  }
  offerSites(instance, run, open);
}
