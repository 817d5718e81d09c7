import { orderBy, range } from '../arrays.ts';
import type { FacilityStudy } from '../study/types.ts';
import { Transport } from './capacity/transport.ts';
import type { FacilityRun, Instance } from './instance.ts';
import { crowdedRegion, scatteredClients } from './obstacles.ts';

/**
 * Two proofs that no plan exists, each with the places that show it. They matter only where pairs are
 * forbidden, and where they find nothing the search decides.
 */
export function requireRoom(study: FacilityStudy, instance: Instance, run: FacilityRun): void {
  const { studySite, studyClient, sites, clients, most, near } = instance;
  if (!study.table && typeof study.maxDistance !== 'number' && !instance.capacities?.whole) return;
  if (most < sites && (study.table || typeof study.maxDistance === 'number')) {
    const taken = instance.pinned.slice();
    const forced = taken.filter(Boolean).length;
    const complete = range(clients).filter((j) => near.cover(j, Infinity));
    const apart = Array.from(orderBy(complete.map((j) => near.sites[j].length)), (k) => complete[k]).filter(
      (j) => {
        if (near.sites[j].some((site) => taken[site])) return false;
        for (const site of near.sites[j]) taken[site] = 1;
        return true;
      },
    );
    if (forced + apart.length > most)
      throw scatteredClients(
        study,
        apart.map((j) => studyClient[j]),
      );
  }
  if (!instance.capacities) return;
  const outcome = run.within(0.3, () =>
    new Transport(instance, () => run.outOfTime()).solve(Array.from(range(sites))),
  );
  if (outcome?.kind !== 'crowded') return;
  throw crowdedRegion(study, {
    sites: outcome.sites.map((i) => studySite[i]),
    clients: outcome.clients.map((j) => studyClient[j]),
  });
}
