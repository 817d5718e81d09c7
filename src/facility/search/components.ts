import { range } from '../../arrays.ts';
import { sparseTable } from '../../study/pair-table.ts';
import type { FacilityStudy } from '../../study/types.ts';
import { FREE, OPEN } from '../bounds/core.ts';
import { Instance } from '../instance.ts';

export interface Component {
  instance: Instance;
  /** Its sites' numbers in the whole. It has one site more, which stands for what each client pays without them. */
  sites: number[];
}

export interface Split {
  components: Component[];
  /** The sites decided open, and their cost with that of the clients in no component. */
  open: number[];
  constant: number;
}

/** Splitting is not worth it if one part keeps more than this share of the undecided sites. */
const LARGEST_PART = 0.8;
const MOST_PAIRS = 500_000;

/**
 * Once sites are decided, the rest may fall into parts that no client links. Searching them one by one costs
 * the sum of their trees; searching them together, the product. Null if they do not.
 */
export function splitIntoComponents(instance: Instance, status: Uint8Array): Split | null {
  const { near, fallback, fixedCost, pairs } = instance;
  const open = Array.from(range(instance.sites)).filter((site) => status[site] === OPEN);
  const ceilings = pairs
    .cheapestAmong(Int32Array.from(open))
    .cost.map((cost, j) => Math.min(cost, fallback.cost[j]));
  const leader = range(instance.sites);
  const find = (site: number): number => {
    while (leader[site] !== site) site = leader[site] = leader[leader[site]];
    return site;
  };
  const rows: Map<number, number>[] = [];
  for (let j = 0, looked = 0; j < instance.clients; j++) {
    if (looked > MOST_PAIRS || !near.cover(j, ceilings[j])) return null;
    const [sites, costs] = [near.sites[j], near.costs[j]];
    const row = new Map<number, number>();
    for (let k = 0; k < sites.length && costs[k] < ceilings[j]; k++, looked++) {
      if (status[sites[k]] === FREE) row.set(sites[k], costs[k]);
    }
    const [first] = row.keys();
    for (const site of row.keys()) leader[find(site)] = find(first);
    rows.push(row);
  }

  let constant = open.reduce((total, site) => total + fixedCost[site], 0);
  const groups = new Map<number, { sites: number[]; clients: number[] }>();
  rows.forEach((row, j) => {
    const [first] = row.keys();
    if (row.size === 0) return void (constant += ceilings[j]);
    if (!groups.has(find(first))) groups.set(find(first), { sites: [], clients: [] });
    groups.get(find(first))?.clients.push(j);
  });
  const local = range(instance.sites).map((site) => (groups.get(find(site))?.sites.push(site) ?? 0) - 1);
  const undecided = local.filter((index) => index >= 0).length;
  if (groups.size < 2 || [...groups.values()].some(({ sites }) => sites.length > LARGEST_PART * undecided))
    return null;

  const components = [...groups.values()].map(({ sites, clients }): Component => {
    const byClient = clients.map((j) =>
      new Map([...rows[j]].map(([site, cost]) => [local[site], cost])).set(sites.length, ceilings[j]),
    );
    const study: FacilityStudy = {
      problem: 'facility',
      name: '',
      surface: null,
      sites: [...sites.map((site) => fixedCost[site]), 0].map((price) => ({
        name: '',
        at: null,
        fixedCost: price,
        status: 'free',
      })),
      clients: clients.map((j) => ({ name: '', at: null, demand: instance.demand[j] })),
      table: sparseTable('cost', byClient),
      rate: 1,
      unit: 'km',
    };
    return { instance: new Instance(study), sites };
  });
  return { components, open, constant };
}
