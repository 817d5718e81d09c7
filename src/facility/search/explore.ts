/**
 * Two ways past a local optimum, neither with a guarantee. Kicks suit maps, where a change has only local
 * effects; tabu search (Michel and Van Hentenryck) suits tables, where every site competes with every other.
 */
import type { FacilityRun, Instance } from '../instance.ts';
import { descend, LEAST_SAVING, moveTo } from './descent.ts';
import { firstPlan } from './first-plan.ts';
import type { PlanState } from './plan-state.ts';

/** One turn of searching, in units of work: long enough to make many moves whatever the size. */
export function turnEffort({ clients }: Instance): number {
  return 2e6 + 2000 * clients;
}

/** One turn of each way, from the run's best plan, or from a new rough plan if `afresh`. */
export function explore(state: PlanState, run: FacilityRun, afresh: boolean, opening?: Float64Array): void {
  const effort = turnEffort(state.instance);
  moveTo(state, afresh || !run.plan ? firstPlan(state.instance, run.random) : run.plan);
  descend(state, run);
  state.offerTo(run);
  kick(state, run, effort, opening);
  tabuSearch(state, run, effort);
}

/**
 * For about `effort` units of work: forces one site open or closed, lets the rest adapt, frees it again, and
 * undoes it all if the plan got worse. `opening`, a fractional solution, steers the choice of site.
 */
function kick(state: PlanState, run: FacilityRun, effort: number, opening?: Float64Array): void {
  const { sites, pinned, least, most, coupled } = state.instance;
  const doubtful: number[] = [];
  opening?.forEach((y, site) => Math.abs(y - state.isOpen[site]) > 0.02 && doubtful.push(site));
  for (const end = state.work + effort; state.work < end && !run.proven && !run.outOfTime();) {
    state.work += sites;
    const draw = run.random.next();
    const pool = draw < 0.6 && doubtful.length > 0 ? doubtful : draw > 0.85 ? state.openSites : [];
    const site = pool.length > 0 ? pool[run.random.below(pool.length)] : run.random.below(sites);
    if (pinned[site]) continue;
    const before = state.cost;
    const log = [site];
    state.flip(site);
    descend(state, run, { held: site, log });
    state.touched[site] = 1;
    descend(state, run, { log });
    const fits = !coupled || (state.openSites.length >= least && state.openSites.length <= most);
    if (fits && state.cost <= before * (1 + LEAST_SAVING)) state.offerTo(run);
    else {
      for (const flipped of log.reverse()) state.flip(flipped);
      state.touched.fill(0);
    }
  }
}

/** For about `effort` units of work: makes the best flip that does not undo a recent one, even at a loss. */
function tabuSearch(state: PlanState, run: FacilityRun, effort: number): void {
  const { sites, pinned, coupled, least: fewest, most } = state.instance;
  const { random } = run;
  const barredUntil = new Int32Array(sites);
  const longest = 3 + random.below(12);
  const end = state.work + effort;
  for (let step = 1; state.work < end && !run.proven; step++) {
    if (step % 16 === 0 && run.outOfTime()) return;
    const record = run.cost * (1 - LEAST_SAVING) - state.cost;
    let best = -1;
    let least = Infinity;
    let ties = 0;
    // The number of sites may stray by one, which is how a swap happens.
    const { length } = state.openSites;
    const stuck = length > most ? 0 : coupled && length < fewest ? 1 : -1;
    for (let site = 0; site < sites; site++) {
      const change = state.flipChange(site);
      if (change > least || pinned[site] || state.isOpen[site] === stuck) continue;
      if (barredUntil[site] > step && (coupled || change >= record)) continue;
      ties = change < least ? 1 : ties + 1;
      least = change;
      if (ties === 1 || random.below(ties) === 0) best = site;
    }
    state.work += 2 * sites;
    if (best < 0) continue;
    if (least >= 0 || coupled) state.offerTo(run);
    state.flip(best);
    const room = state.isOpen[best] ? Math.ceil(state.openSites.length / 3) : longest;
    barredUntil[best] = step + 2 + random.below(Math.min(longest, room));
  }
  state.offerTo(run);
}
