import { indicesWhere, sortTogether } from '../../arrays.ts';
import type { Instance } from '../instance.ts';
import type { Draw } from './lottery.ts';

/** A chance below this is rounding error. */
const NEVER = 1e-12;

/**
 * The exact expected cost of a set of independent draws, and the method of conditional expectations on it.
 * A client walks its sites from the cheapest, keeping the chance that none so far is open. A site is in at most
 * one cluster's draw, and its independent draws act as one.
 */
export class Expectation {
  /** By site: its cluster or −1, its chance in that cluster's draw, and its chance of opening independently. */
  private readonly clusterOf: Int32Array;
  private readonly inCluster: Float64Array;
  private readonly alone: Float64Array;
  private readonly clusters: Draw[];
  /** Scratch: for each cluster, the chance that its draw falls on no site walked so far. */
  private readonly left: Float64Array;
  /** Each client's walk, as far as the site by which one is sure to be open. */
  private readonly walks: { sites: Int32Array; costs: Float64Array }[] = [];
  private readonly walkers: number[][];

  constructor(
    private readonly instance: Instance,
    draws: readonly Draw[],
  ) {
    this.clusterOf = new Int32Array(instance.sites).fill(-1);
    this.inCluster = new Float64Array(instance.sites);
    this.alone = instance.fixedCost.map((price) => Number(price === 0));
    this.clusters = draws.filter(({ certain }) => certain);
    this.left = new Float64Array(this.clusters.length).fill(1);
    this.clusters.forEach(({ sites, chances }, cluster) =>
      sites.forEach((site, k) => {
        this.clusterOf[site] = cluster;
        this.inCluster[site] = chances[k];
      }),
    );
    for (const { sites, chances, certain } of draws) {
      if (!certain) this.alone[sites[0]] += (1 - this.alone[sites[0]]) * chances[0];
    }

    const support = indicesWhere(instance.sites, (site) => this.chanceOpen(site) > 0);
    const costOf = new Float64Array(instance.sites);
    const [sites, costs] = [support.slice(), new Float64Array(support.length)];
    this.walkers = Array.from(instance.fixedCost, () => []);
    for (let j = 0; j < instance.clients; j++) {
      for (const site of support) costOf[site] = instance.pairs.cost(site, j);
      let sure = Infinity;
      for (const cluster of this.clusters) {
        sure = Math.min(
          sure,
          cluster.sites.reduce((dearest, site) => Math.max(dearest, costOf[site]), 0),
        );
      }
      let length = 0;
      for (const site of support) if (costOf[site] <= sure) costs[length] = costOf[(sites[length++] = site)];
      sortTogether(costs, sites, 0, length);
      this.walks[j] = { sites: sites.slice(0, length), costs: costs.slice(0, length) };
      for (const site of this.walks[j].sites) this.walkers[site].push(j);
    }
  }

  total(): number {
    return this.partial(Array.from(this.clusterOf.keys()), this.walks.keys());
  }

  /** Settles each draw in turn on its outcome of least expected cost, and returns the sites then open. */
  derandomise(interrupted: () => boolean): { open: Int32Array; complete: boolean } {
    const { inCluster, alone } = this;
    let complete = true;
    const settle = (
      sites: number[],
      outcomes: number[],
      set: (outcome: number) => void,
      likeliest: number,
    ): void => {
      complete &&= outcomes.length === 1 || !interrupted();
      if (!complete || outcomes.length === 1) return set(likeliest);
      const clients = new Set(sites.flatMap((site) => this.walkers[site]));
      const costs = outcomes.map((outcome) => (set(outcome), this.partial(sites, clients)));
      set(outcomes[costs.indexOf(Math.min(...costs))]);
    };
    for (const { sites, chances } of this.clusters) {
      const choose = (winner: number): void =>
        sites.forEach((site) => (inCluster[site] = Number(site === winner)));
      settle(sites, sites, choose, sites[chances.indexOf(Math.max(...chances))]);
    }
    alone.forEach((chance, site) => {
      if (chance > 0 && chance < 1)
        settle([site], [0, 1], (outcome) => (alone[site] = outcome), Math.round(chance));
    });
    return { open: indicesWhere(alone.length, (site) => this.chanceOpen(site) > 0), complete };
  }

  private chanceOpen(site: number): number {
    return this.inCluster[site] + (1 - this.inCluster[site]) * this.alone[site];
  }

  private partial(sites: readonly number[], clients: Iterable<number>): number {
    let cost = sites.reduce(
      (total, site) => total + this.instance.fixedCost[site] * this.chanceOpen(site),
      0,
    );
    for (const j of clients) cost += this.walk(j);
    return cost;
  }

  private walk(j: number): number {
    const { clusterOf, inCluster, alone, left } = this;
    const { sites, costs } = this.walks[j];
    let noneOpen = 1;
    let cost = 0;
    let length = 0;
    for (; length < sites.length && noneOpen > 0 && costs[length] < Infinity; length++) {
      const site = sites[length];
      let stillNone = noneOpen * (1 - alone[site]);
      const cluster = clusterOf[site];
      if (cluster >= 0) {
        const rest = left[cluster] - inCluster[site];
        stillNone *= rest > NEVER ? rest / left[cluster] : 0;
        left[cluster] = rest;
      }
      cost += (noneOpen - stillNone) * costs[length];
      noneOpen = stillNone;
    }
    for (let k = 0; k < length; k++) if (clusterOf[sites[k]] >= 0) left[clusterOf[sites[k]]] = 1;
    // Only forbidden pairs can leave a client with no site, and then it opens its fallback.
    return cost + noneOpen * this.instance.fallback.cost[j];
  }
}
