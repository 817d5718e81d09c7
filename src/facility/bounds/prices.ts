import { largest } from '../../arrays.ts';
import type { Instance } from '../instance.ts';
import type { PlanState } from '../search/plan-state.ts';
import { FREE, OPEN } from './core.ts';

/** Prices that add up to the plan's cost: each site's clients share its fixed cost by what they would lose. */
export function pricesFromPlan(state: PlanState): Float64Array {
  const { first, firstCost, secondCost, loss, instance } = state;
  const rent = rentAtLimit(state);
  const served = new Float64Array(instance.sites);
  first.forEach((site, j) => site >= 0 && (served[site] += instance.demand[j]));
  return firstCost.map((cost, j) => {
    const site = first[j];
    if (site < 0) return instance.worst < Infinity ? instance.pairs.dearest(j) : cost;
    if (loss[site] <= 0) return cost;
    const charge = Math.max(0, instance.fixedCost[site] + rent);
    // A client with no second site has nothing to measure its loss by, so it pays by demand.
    if (state.second[j] < 0 && served[site] > 0) {
      return cost + (charge * instance.demand[j]) / served[site];
    }
    return cost + (secondCost[j] - cost) * Math.min(1, charge / loss[site]);
  });
}

/** What a limit on the number of sites adds to each one's fixed cost, or takes off it: the margin at the limit. */
function rentAtLimit(state: PlanState): number {
  const { instance, isOpen, openSites } = state;
  const changes = (open: number): number[] =>
    Array.from(isOpen.keys()).flatMap((site) =>
      isOpen[site] === open && !instance.pinned[site] ? -state.flipChange(site) : [],
    );
  if (openSites.length >= instance.most && instance.most < instance.sites) {
    const wanted = largest(changes(0));
    // A client with no site at all would make it the penalty.
    if (wanted > 0) return wanted < instance.worst ? wanted : 0;
  }
  return openSites.length <= instance.least && instance.least > 1 ? -Math.max(0, largest(changes(1))) : 0;
}

/** Nothing decided, but for the sites that may as well be open. */
export function rootStatus(instance: Instance): Uint8Array {
  return Uint8Array.from(instance.pinned, (pinned) => (pinned ? OPEN : FREE));
}

/**
 * L(v) over the whole instance, and each site's reduced cost. Lowers any price that a list cannot reach.
 * With a `markup`, every fixed cost counts that many times.
 */
export function lagrangian(
  instance: Instance,
  prices: Float64Array,
  markup = 1,
): { bound: number; reducedCost: Float64Array } {
  const { near } = instance;
  const reducedCost = instance.fixedCost.map((price) => markup * price);
  let bound = 0;
  for (let j = 0; j < instance.clients; j++) {
    if (!near.cover(j, prices[j])) prices[j] = near.reach[j];
    const price = prices[j];
    const sites = near.sites[j];
    const costs = near.costs[j];
    for (let k = 0; k < sites.length && costs[k] < price; k++) reducedCost[sites[k]] -= price - costs[k];
    bound += price;
  }
  for (const slack of reducedCost) if (slack < 0) bound += slack;
  return { bound, reducedCost };
}
