import { Random } from '../../src/run/random.ts';
import { sparseTable } from '../../src/study/pair-table.ts';

/** `sites` are [x, y, fixed cost, status] and `clients` are [x, y, demand]. */
export function pointStudy(sites, clients, surface = 'plane') {
  return {
    problem: 'facility',
    name: 'points',
    surface,
    sites: sites.map(([x, y, fixedCost, status = 'free'], i) => ({
      name: `S${i}`,
      at: { x, y },
      fixedCost,
      status,
    })),
    clients: clients.map(([x, y, demand = 1], j) => ({ name: `C${j}`, at: { x, y }, demand })),
    table: null,
    rate: 1,
    unit: 'km',
  };
}

/** `distance(i, j)` gives Infinity for a forbidden pair. */
export function tableStudy(fixedCosts, demands, distance) {
  const rows = demands.map(
    (_, j) => new Map(fixedCosts.map((_, i) => [i, distance(i, j)]).filter(([, d]) => d < Infinity)),
  );
  return {
    ...pointStudy([], []),
    surface: null,
    sites: fixedCosts.map((fixedCost, i) => ({ name: `S${i}`, at: null, fixedCost, status: 'free' })),
    clients: demands.map((demand, j) => ({ name: `C${j}`, at: null, demand })),
    table: sparseTable('distance', rows),
  };
}

const some = (length, make) => Array.from({ length }, (_, k) => make(k));
const unevenDemand = (random) => Math.round(10 ** (3 * random.next()));

/** Each client is near a few sites and three times as far from the rest: metric, and the LP is mostly fractional. */
export function coverStudy(seed, sites = 9, clients = 24, { even = seed % 2 === 0, far = 3 } = {}) {
  const random = new Random(seed);
  const demands = some(clients, () => (even ? 1 : unevenDemand(random)));
  const near = demands.map(() => new Set(some(3, () => random.below(sites))));
  const typical = demands.toSorted((a, b) => a - b)[clients >> 1];
  return tableStudy(
    some(sites, () => typical * (2 + random.next())),
    demands,
    (i, j) => (near[j].has(i) ? 1 + (far === Infinity ? random.next() : 0) : far),
  );
}

export function planeStudy(seed, sites = 9, clients = 30) {
  const random = new Random(seed);
  const scale = 10 ** (2 + 3 * random.next());
  return pointStudy(
    some(sites, () => [100 * random.next(), 100 * random.next(), scale * (0.5 + random.next())]),
    some(clients, () => [100 * random.next(), 100 * random.next(), unevenDemand(random)]),
  );
}

/** Whole costs with no structure at all, so not metric. */
export function uniformStudy(seed, sites = 10, clients = 20) {
  const random = new Random(seed);
  return tableStudy(
    some(sites, () => 50 + random.below(100)),
    some(clients, () => 1),
    () => random.below(100),
  );
}

/** Costs across eighteen orders of magnitude, with zeros, forced sites and forbidden pairs. */
export function awkwardStudy(seed) {
  const random = new Random(seed);
  const wild = () => (random.next() < 0.15 ? 0 : 10 ** (-6 + 18 * random.next()));
  const [sites, clients] = [1 + random.below(8), 1 + random.below(12)];
  const study =
    seed % 2
      ? tableStudy(
          some(sites, wild),
          some(clients, () => random.below(3)),
          (i) => (i > 0 && random.next() < 0.3 ? Infinity : wild()),
        )
      : pointStudy(
          some(sites, () => [random.below(4), random.below(4), wild()]),
          some(clients, () => [random.below(4), random.below(4), wild()]),
        );
  for (const site of study.sites.slice(1)) site.status = ['open', 'closed'][random.below(8)] ?? 'free';
  return study;
}

/** By client and then site, for a table or a plane. */
export function costMatrix({ sites, clients, table, rate }) {
  return clients.map(({ at, demand }, j) => {
    if (!table) return sites.map((site) => demand * rate * Math.hypot(site.at.x - at.x, site.at.y - at.y));
    const row = sites.map(() => Infinity);
    for (let k = table.start[j]; k < table.start[j + 1]; k++) {
      row[table.site[k]] = table.value[k] * (table.holds === 'cost' ? 1 : demand * rate);
    }
    return row;
  });
}

export function costOfOpen(study, costs, open) {
  const fixed = open.reduce((total, i) => total + study.sites[i].fixedCost, 0);
  return costs.reduce((total, row) => total + Math.min(...open.map((i) => row[i])), fixed);
}

export function bruteForce(study) {
  const costs = costMatrix(study);
  let best = Infinity;
  for (let mask = 1; mask < 1 << study.sites.length; mask++) {
    if (study.sites.some(({ status }, i) => status === ((mask >> i) & 1 ? 'closed' : 'open'))) continue;
    best = Math.min(
      best,
      costOfOpen(
        study,
        costs,
        study.sites.flatMap((_, i) => ((mask >> i) & 1 ? [i] : [])),
      ),
    );
  }
  return best;
}
