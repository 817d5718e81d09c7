/**
 * Open, close and swap moves with incremental gains, then kicks, tabu search and restarts until PATIENCE turns
 * in a row find nothing better. Takes any costs; no guarantee. The LP is solved afterwards, only for its bound.
 */
import { boundByLp } from '../bounds/facility-lp.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { startSearch } from '../search/closer.ts';
import { explore } from '../search/explore.ts';

const PATIENCE = 12;
const SHARE_OF_TIME = 0.7;

export function localSearch(instance: Instance, run: FacilityRun): void {
  run.within(SHARE_OF_TIME, () => {
    const state = startSearch(instance, run);
    run.begin('Searching');
    // A study with few plans does not need many turns.
    const patience = Math.min(PATIENCE, Math.ceil(instance.sites / 10));
    for (let idle = 0; idle < patience && !run.proven && !run.outOfTime();) {
      const before = run.cost;
      explore(state, run, idle % 3 === 2);
      idle = run.cost < before ? 0 : idle + 1;
    }
  });
  boundByLp(instance, run);
}
