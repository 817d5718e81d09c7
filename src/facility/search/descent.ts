import type { FacilityRun } from '../instance.ts';
import type { PlanState } from './plan-state.ts';

/** A saving below this share of the cost may be rounding error. */
export const LEAST_SAVING = 1e-12;

export interface DescentRules {
  /** A site to leave as it is. */
  held?: number;
  /** Receives every flip made, so that they can be undone. */
  log?: number[];
}

/** The closed site that is best to open and the open one that is best to close, or −1, with their changes in cost. */
function bestFlips(state: PlanState, held: number): { sites: [number, number]; changes: [number, number] } {
  const { isOpen, instance } = state;
  const sites: [number, number] = [-1, -1];
  const changes: [number, number] = [Infinity, Infinity];
  for (let site = 0; site < instance.sites; site++) {
    const change = state.flipChange(site);
    if (change >= changes[isOpen[site]] || site === held || instance.pinned[site]) continue;
    sites[isOpen[site]] = site;
    changes[isOpen[site]] = change;
  }
  state.work += instance.sites;
  return { sites, changes };
}

/** Opens or closes the best sites until their number is within the limits, as far as it can be. */
function fitNumber(state: PlanState, held: number, log?: number[]): void {
  const { openSites, instance } = state;
  while (openSites.length > instance.most || (openSites.length < instance.least && instance.coupled)) {
    const site = bestFlips(state, held).sites[Number(openSites.length > instance.most)];
    if (site < 0) return;
    state.flip(site);
    log?.push(site);
  }
}

/** Opens, closes and swaps sites until no such move saves, or time is up. */
export function descend(state: PlanState, run: FacilityRun, { held = -1, log }: DescentRules = {}): void {
  const { touched, openSites, instance } = state;
  fitNumber(state, held, log);
  let nextPoll = state.work + 1e5;
  let suspect = 0;
  while (suspect < 3) {
    if (state.work > nextPoll) {
      nextPoll = state.work + 1e5;
      if (run.outOfTime()) return;
    }
    const before = state.cost;
    const enough = -LEAST_SAVING * before;
    const move: number[] = [];
    const { sites, changes } = bestFlips(state, held);
    const opening = openSites.length < instance.most ? changes[0] : Infinity;
    const closing = openSites.length > instance.least || !instance.coupled ? changes[1] : Infinity;
    if (Math.min(opening, closing) < enough) move.push(sites[Number(closing < opening)]);
    // At a limit, a site may be worth more elsewhere though nothing near it has changed.
    else if (changes[0] + changes[1] < enough) move.push(...sites);
    for (let k = 0; k < openSites.length && move.length === 0; k++) {
      const leaving = openSites[k];
      if (!touched[leaving] || leaving === held || instance.pinned[leaving]) continue;
      touched[leaving] = 0;
      const swap = state.bestSwap(leaving, held);
      if (swap.change < enough) move.push(swap.site, leaving);
    }
    if (move.length === 0) return;
    for (const site of move) state.flip(site);
    log?.push(...move);
    if (state.cost < before) continue;
    // The move did not save what the running totals promised, so they have drifted.
    suspect++;
    state.reset([...openSites]);
  }
}

/** Makes the given sites, and the pinned ones, the open ones. */
export function moveTo(state: PlanState, open: Iterable<number>): void {
  const wanted = new Set(open);
  // Opening first keeps every client near an open site on the way.
  for (const site of wanted) if (!state.isOpen[site]) state.flip(site);
  for (const site of [...state.openSites]) {
    if (!wanted.has(site) && !state.instance.pinned[site]) state.flip(site);
  }
}
