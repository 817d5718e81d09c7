import { range } from '../../arrays.ts';
import { heapByKey } from '../../graph/heap.ts';
import type { FacilityRun, Instance } from '../instance.ts';

/**
 * Opens further sites, one at a time while any saves more than it costs, taking the largest net saving or the
 * largest for its fixed cost. Savings only fall as sites open, so a site is looked at again only when it leads.
 */
export function augment(
  instance: Instance,
  run: FacilityRun,
  start: readonly number[],
  by: 'saving' | 'saving-per-cost',
): number[] {
  const { pairs, fixedCost, fallback } = instance;
  const open = [...start];
  // A client with only forbidden sites open will have to open its fallback.
  const paid = pairs
    .cheapestAmong(Int32Array.from(open))
    .cost.map((cost, j) => (cost < Infinity ? cost : fallback.cost[j]));
  const buffer = instance.clientBuffer();
  const keys = new Float64Array(instance.sites).fill(-Infinity);
  const queue = heapByKey(keys);
  for (const site of range(instance.sites)) queue.push(site);
  for (let looked = 1; queue.size > 0; looked++) {
    if (looked % 64 === 0 && run.outOfTime()) {
      run.withholdGuarantee('Time ran out while further sites were being opened.');
      break;
    }
    const site = queue.pop();
    const found = pairs.clientsWithin(site, paid, buffer);
    let saving = -fixedCost[site];
    for (let k = 0; k < found; k++) saving += paid[buffer.clients[k]] - buffer.costs[k];
    if (saving <= 0) continue;
    keys[site] = by === 'saving' ? -saving : -saving / fixedCost[site];
    if (queue.size > 0 && keys[site] > keys[queue.peek()]) queue.push(site);
    else {
      open.push(site);
      for (let k = 0; k < found; k++) paid[buffer.clients[k]] = buffer.costs[k];
    }
  }
  return open;
}
