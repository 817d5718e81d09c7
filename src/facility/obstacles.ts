/** Why no plan exists, in the planner's terms, with the places to mark on the map. */
import { indicesWhere, largest, sum } from '../arrays.ts';
import { PlanboundError, type Marks } from '../errors.ts';
import { describeRules, formatDistance, RULE_TOLERANCE, sourcingOf } from '../study/rules.ts';
import type { FacilityStudy } from '../study/types.ts';
import { count, formatNumber, listSome } from '../text.ts';
import { nearestChosen } from './assign.ts';
import { pairValue } from './check.ts';

const MOST_DETAILS = 10;

function noPlan(reason: string, marks: Partial<Marks> = {}, details: string[] = []): PlanboundError {
  return new PlanboundError('infeasible', `No plan exists: ${reason}.`, details, {
    sites: [],
    clients: [],
    ...marks,
  });
}

const namesOf = (rows: readonly { name: string }[], chosen: readonly number[]): string =>
  listSome(chosen.map((row) => rows[row].name));
const verb = (amount: number, one: string, many: string): string => (amount === 1 ? one : many);

/** The obstacles that counting alone finds. */
export function requireEnoughSites(study: FacilityStudy): void {
  const { sites, clients } = study;
  const [least, most] = [study.leastSites ?? 1, study.mostSites ?? Infinity];
  const [forced, free] = (['open', 'free'] as const).map((status) =>
    Array.from(indicesWhere(sites.length, (i) => sites[i].status === status)),
  );
  const available = forced.length + free.length;
  if (available === 0) throw noPlan('every site has the status "closed"');
  if (available < least)
    throw noPlan(`at least ${count(least, 'site')} must open, but only ${formatNumber(available)} may`);
  if (forced.length > most) {
    throw noPlan(
      `at most ${count(most, 'site')} may open, but ${formatNumber(forced.length)} are forced open (${namesOf(sites, forced)})`,
      { sites: forced },
    );
  }
  if (!sourcingOf(study)) return;
  const room = (i: number): number => sites[i].capacity ?? Infinity;
  const largestFree = Float64Array.from(free, room)
    .sort()
    .reverse()
    .subarray(0, Math.min(free.length, most - forced.length));
  const capacity = sum(forced.map(room)) + sum(largestFree);
  const demand = sum(clients.map((client) => client.demand));
  if (capacity * (1 + RULE_TOLERANCE / 10) >= demand) return;
  const which =
    most < available
      ? `With at most ${count(most, 'site')} open, the most that they can hold is`
      : 'The sites that may open hold';
  throw noPlan(`capacity is ${formatNumber(demand - capacity)} short of demand`, {}, [
    `${which} ${formatNumber(capacity)}, and the clients need ${formatNumber(demand)}.`,
  ]);
}

/** `stranded` are the clients that no site may serve. */
export function requireReach(study: FacilityStudy, stranded: Int32Array): void {
  if (stranded.length === 0) return;
  const { sites, clients } = study;
  const limit = study.maxDistance ?? Infinity;
  const nearest = nearestChosen(
    study,
    Uint8Array.from(sites, ({ status }) => Number(status !== 'closed')),
  );
  const all = Array.from(stranded);
  const unpaired = all.filter((j) => nearest[j] < 0);
  if (unpaired.length > 0) {
    throw noPlan(
      `the table pairs ${count(unpaired.length, 'client')} with no site that may open (${namesOf(clients, unpaired)})`,
      { clients: unpaired },
    );
  }
  const distanceOf = (j: number): number => pairValue(study, nearest[j], j);
  const far = all.filter((j) => distanceOf(j) > limit).sort((a, b) => distanceOf(b) - distanceOf(a));
  const lines = (chosen: number[], line: (j: number) => string): string[] => [
    ...chosen.slice(0, MOST_DETAILS).map((j) => `${clients[j].name}: ${line(j)}.`),
    ...(chosen.length > MOST_DETAILS ? [`… and ${formatNumber(chosen.length - MOST_DETAILS)} more.`] : []),
  ];
  if (far.length > 0) {
    throw noPlan(
      `${count(far.length, 'client')} ${verb(far.length, 'has', 'have')} no site within ${formatDistance(study, limit)}`,
      { clients: far },
      lines(
        far,
        (j) => `the nearest is ${sites[nearest[j]].name}, at ${formatDistance(study, distanceOf(j))}`,
      ),
    );
  }
  const roomiest = largest(
    sites.map(({ status, capacity }) => (status === 'closed' ? 0 : (capacity ?? Infinity))),
  );
  throw noPlan(
    `${count(all.length, 'client')} ${verb(all.length, 'needs', 'need')} more than any one site in reach can hold. Let clients be split, or add capacity`,
    { clients: all },
    lines(
      all,
      (j) =>
        `its demand is ${formatNumber(clients[j].demand)}${clients[j].demand > roomiest ? `, and the largest capacity ${formatNumber(roomiest)}` : ''}`,
    ),
  );
}

/** Clients that can reach only these sites, which cannot hold them all. */
export function crowdedRegion({ sites, clients }: FacilityStudy, marks: Marks): PlanboundError {
  const short =
    sum(marks.clients.map((j) => clients[j].demand)) - sum(marks.sites.map((i) => sites[i].capacity ?? 0));
  return noPlan(
    `${count(marks.clients.length, 'client')} can be served only from ${namesOf(sites, marks.sites)}, where capacity is ${formatNumber(short)} short of ${verb(marks.clients.length, 'its', 'their')} demand`,
    marks,
    [`The clients: ${namesOf(clients, marks.clients)}.`],
  );
}

/** Clients of which no two can share a site, or use a forced one. */
export function scatteredClients(study: FacilityStudy, clients: number[]): PlanboundError {
  const forced = study.sites.filter(({ status }) => status === 'open').length;
  const within =
    typeof study.maxDistance === 'number' ? ` within ${formatDistance(study, study.maxDistance)}` : '';
  return noPlan(
    `it takes at least ${count(clients.length + forced, 'site')} to serve every client${within}, but at most ${study.mostSites} may open`,
    { clients },
    [
      `Each of these needs a site of its own${forced > 0 ? ', beside those forced open' : ''}: ${namesOf(study.clients, clients)}.`,
    ],
  );
}

/** For when only the search could tell. */
export function exhausted(study: FacilityStudy): PlanboundError {
  return noPlan(
    'every choice of sites was ruled out, since none keeps all these rules at once',
    {},
    describeRules(study).map((rule) => `${rule[0].toUpperCase()}${rule.slice(1)}.`),
  );
}
