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

/** Opens, closes and swaps sites until no such move saves, or time is up. */
export function descend(state: PlanState, run: FacilityRun, { held = -1, log }: DescentRules = {}): void {
  const { touched, openSites, instance } = state;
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
    let least = enough;
    for (let site = 0; site < instance.sites; site++) {
      const change = state.flipChange(site);
      if (change >= least || site === held) continue;
      move[0] = site;
      least = change;
    }
    state.work += instance.sites;
    for (let k = 0; k < openSites.length && move.length === 0; k++) {
      const leaving = openSites[k];
      if (!touched[leaving] || leaving === held || instance.fixedCost[leaving] === 0) continue;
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

/** Makes the given sites, and the free ones, the open ones. */
export function moveTo(state: PlanState, open: Iterable<number>): void {
  const wanted = new Set(open);
  // Opening first keeps every client near an open site on the way.
  for (const site of wanted) if (!state.isOpen[site]) state.flip(site);
  for (const site of [...state.openSites]) {
    if (!wanted.has(site) && state.instance.fixedCost[site] > 0) state.flip(site);
  }
}
