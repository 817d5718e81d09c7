import { indicesWhere, range, sum } from '../arrays.ts';
import type { FacilityTrace, Shares } from '../run/result.ts';
import type { FacilityStudy } from '../study/types.ts';
import type { Part } from './check.ts';
import { PointCosts } from './costs/point-costs.ts';
import type { Instance } from './instance.ts';

/** Turns an algorithm's open sites into a plan for the study. Without `shares`, each client goes to its nearest. */
export function assignClients(
  study: FacilityStudy,
  instance: Instance,
  plan: Int32Array,
  shares?: Shares,
): { open: Int32Array; siteOf: Int32Array; splits: Part[] } {
  const { sites } = study;
  const { studySite, studyClient } = instance;
  const chosen = Uint8Array.from(sites, (site) => Number(site.status === 'open'));
  for (const site of plan) chosen[studySite[site]] = 1;
  const siteOf = nearestChosen(study, chosen);
  const largest = new Float64Array(siteOf.length);
  const deliveries = new Int32Array(siteOf.length);
  const parts = Array.from(shares?.share ?? [], (share, k): Part => {
    const [client, site] = [studyClient[shares?.client[k] ?? 0], studySite[shares?.site[k] ?? 0]];
    deliveries[client]++;
    if (share > largest[client]) [largest[client], siteOf[client]] = [share, site];
    return { client, site, share };
  });
  const splits = parts
    .filter(({ client }) => deliveries[client] > 1)
    .sort((a, b) => a.client - b.client || b.share - a.share);
  const used = new Set([...siteOf, ...splits.map(({ site }) => site)]);
  // Searches keep free sites open as a matter of course. One that serves nobody stays only to make up the number.
  let spare = sum(chosen) - (study.leastSites ?? 1);
  const matters = (i: number): boolean =>
    used.has(i) || sites[i].fixedCost > 0 || sites[i].status === 'open' || spare-- <= 0;
  return { open: indicesWhere(sites.length, (i) => chosen[i] === 1 && matters(i)), siteOf, splits };
}

/** For each client, its nearest chosen site; −1 if the table permits none. */
export function nearestChosen(study: FacilityStudy, chosen: Uint8Array): Int32Array {
  const { table } = study;
  const clients = range(study.clients.length);
  if (!table) {
    const open = indicesWhere(chosen.length, (i) => chosen[i] === 1);
    const distances = new PointCosts(study, open, clients, new Float64Array(clients.length).fill(1));
    return distances.cheapestAmong(range(open.length)).site.map((k) => open[k]);
  }
  return clients.map((j) => {
    let best = -1;
    for (let k = table.start[j]; k < table.start[j + 1]; k++) {
      if (chosen[table.site[k]] && (best < 0 || table.value[k] < table.value[best])) best = k;
    }
    return best < 0 ? -1 : table.site[best];
  });
}

/** Renumbers a trace from the instance to the study. A client that the instance left out is in no cluster. */
export function traceForStudy(study: FacilityStudy, instance: Instance, trace: FacilityTrace): FacilityTrace {
  const { studySite, studyClient } = instance;
  const renumbered = { ...trace };
  if (trace.opening) {
    const opening = new Float64Array(study.sites.length);
    trace.opening.forEach((y, i) => (opening[studySite[i]] = y));
    renumbered.opening = opening.map((y, i) => (study.sites[i].status === 'open' ? 1 : y));
  }
  if (trace.shares) {
    const { client, site, share } = trace.shares;
    renumbered.shares = {
      client: client.map((j) => studyClient[j]),
      site: site.map((i) => studySite[i]),
      share,
    };
  }
  if (trace.centreOf) {
    const centreOf = (renumbered.centreOf = new Int32Array(study.clients.length).fill(-1));
    trace.centreOf.forEach((centre, j) => (centreOf[studyClient[j]] = studyClient[centre]));
  }
  return renumbered;
}
