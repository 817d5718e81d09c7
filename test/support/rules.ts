import { Random } from '../../src/run/random.ts';
import { coverStudy, planeStudy, pointStudy, uniformStudy } from './facility.ts';

const some = (length, make) => Array.from({ length }, (_, k) => make(k));

/** A small study with a random mix of rules, tight enough that many have no plan. */
export function ruledStudy(seed, sites = 8, clients = 16) {
  const random = new Random(seed);
  const chance = (share) => random.next() < share;
  const kind = seed % 4;
  const study = [planeStudy, coverStudy, uniformStudy, (...size) => coverStudy(...size, { far: Infinity })][
    kind
  ](seed, sites, clients);
  if (chance(0.5)) for (const client of study.clients) client.demand = random.below(20);
  if (chance(0.1)) study.rate = 0;
  const demand = study.clients.reduce((total, client) => total + client.demand, 0);
  const [free, capacitated, ratio] = [chance(0.25), chance(0.6), 1 + 4 * random.next()];
  for (const site of study.sites) {
    if (free || chance(0.05)) site.fixedCost = 0;
    if (capacitated && chance(0.93))
      site.capacity = Math.round(((0.3 + 1.4 * random.next()) * ratio * demand) / sites);
    site.status = ['open', 'closed'][random.below(16)] ?? 'free';
  }
  study.capacityRule = chance(0.5) ? 'split' : 'single';
  const number = 1 + random.below(Math.ceil(0.8 * sites));
  Object.assign(
    study,
    [
      {},
      { leastSites: number },
      { mostSites: number },
      { leastSites: number, mostSites: number },
      { leastSites: number, mostSites: number + 2 },
    ][random.below(5)],
  );
  if (chance(0.4)) study.maxDistance = [35 + 40 * random.next(), 2, 40 + random.below(40), 1.9][kind];
  return study;
}

/**
 * After Cornuéjols, Sridharan and Thizy: points in the unit square at a rate of 10, demands of 5 to 35, and
 * capacities that total `ratio` times the demand, with fixed costs that rise with their square root.
 */
export function capacitatedStudy(seed, sites, clients, ratio, capacityRule) {
  const random = new Random(seed);
  const between = (low, high) => low + (high - low) * random.next();
  const sizes = some(sites, () => between(10, 160));
  const study = pointStudy(
    sizes.map((size) => [random.next(), random.next(), between(0, 90) + between(100, 110) * Math.sqrt(size)]),
    some(clients, () => [random.next(), random.next(), 5 + random.below(31)]),
  );
  const scale =
    (ratio * study.clients.reduce((total, { demand }) => total + demand, 0)) / sizes.reduce((a, b) => a + b);
  study.sites.forEach((site, i) => (site.capacity = Math.round(scale * sizes[i])));
  return { ...study, rate: 10, capacityRule };
}

export function medianStudy(seed, sites, clients, number) {
  const random = new Random(seed);
  const study = pointStudy(
    some(sites, () => [random.next(), random.next(), 0]),
    some(clients, () => [random.next(), random.next(), 1 + random.below(100)]),
  );
  return { ...study, leastSites: number, mostSites: number };
}
