/**
 * The cheapest way to serve all clients from given sites within their capacities, with clients split as needed:
 * successive shortest paths, on a graph of the sites alone. Each site has a price for a unit of room, and every
 * client is always where cost plus price is least. A path hands demand on from site to site, and the prices move
 * by its labels. It is exact, starts warm from any prices, and reads only the front of each client's list.
 */
import { indicesWhere, largest, sum } from '../../arrays.ts';
import type { Shares } from '../../run/result.ts';
import { SLACK, type Capacities, type Instance } from '../instance.ts';
import { Holding, type Handover, type Surroundings } from './holding.ts';
import { OpenLists } from './open-lists.ts';

export interface Flow {
  kind: 'flow';
  open: number[];
  shares: Shares;
  /** With the fixed costs. */
  cost: number;
  /** From the prices alone: no plan with exactly these sites costs less. */
  bound: number;
  /** By site. */
  prices: Float64Array;
  /** By client, its least cost plus price. */
  paid: Float64Array;
}

/** These clients can reach only these of the open sites, and do not fit in them. */
export interface Crowded {
  kind: 'crowded';
  sites: number[];
  clients: number[];
}

const MOST_BALANCING = 40;
const FEW_MISPLACED = 500;

export class Transport {
  /** For the sites of the last solve. */
  readonly lists: OpenLists;
  private readonly capacities: Capacities;
  private readonly around: Surroundings;
  private readonly held: Holding[] = [];
  private readonly used: Float64Array;
  private prices: Float64Array;
  private open: number[] = [];
  private readonly label: Float64Array;
  private readonly settled: Uint8Array;
  /** How a path reaches each site; −1 at its start. */
  private readonly previous: Int32Array;
  private readonly arrival: Handover[] = [];
  /** For a unit of demand: what a client usually pays, and the most that any could. */
  private usual = 0;
  private readonly dearest: number;

  constructor(
    private readonly instance: Instance,
    private readonly interrupted: () => boolean,
  ) {
    const { sites, pairs } = instance;
    const { load } = (this.capacities = instance.capacities as Capacities);
    this.lists = new OpenLists(instance);
    this.around = { lists: this.lists, pairs, load, slot: new Int32Array(sites).fill(-1) };
    this.settled = new Uint8Array(sites);
    this.previous = new Int32Array(sites);
    [this.used, this.prices, this.label] = [0, 1, 2].map(() => new Float64Array(sites));
    this.dearest = largest(load.map((demand, j) => (demand > 0 ? pairs.dearest(j) / demand : 0)));
  }

  /** Null if it was interrupted. */
  solve(open: number[], warm?: Float64Array): Flow | Crowded | null {
    const { room } = this.capacities;
    const { used, lists, label, settled } = this;
    const stranded = this.start(open, warm);
    if (stranded.length > 0) return { kind: 'crowded', sites: [], clients: stranded };
    const { prices } = this;
    let nextPoll = lists.work + 1e5;
    const isInterrupted = (): boolean => {
      if (lists.work < nextPoll) return false;
      nextPoll = lists.work + 1e5;
      return this.interrupted();
    };
    const hasRoom = (site: number): boolean => used[site] < room[site] * (1 - SLACK / 10);
    for (const site of open) {
      while (used[site] > room[site] * (1 + SLACK)) {
        const end = this.shortestPath([site], () => 0, hasRoom);
        if (end < 0) {
          const sites = open.filter((other) => settled[other]);
          const clients = new Set(sites.flatMap((other) => this.held[other].clients));
          return { kind: 'crowded', sites, clients: [...clients].filter((j) => this.capacities.load[j] > 0) };
        }
        for (const other of open) if (settled[other]) prices[other] += label[end] - label[other];
        this.carry(end, used[site] - room[site]);
        if (isInterrupted()) return null;
      }
    }
    // Room that is left over must be free: such a site draws demand in, or its price falls to nothing.
    const isOverpriced = (site: number): boolean => prices[site] > 0 && hasRoom(site);
    while (open.some(isOverpriced)) {
      const end = this.shortestPath(open, (site) => prices[site], isOverpriced);
      for (const site of open) prices[site] = Math.max(0, prices[site] - Math.min(label[site], label[end]));
      this.carry(end, Infinity);
      if (isInterrupted()) return null;
    }
    return this.flow();
  }

  /** Puts each client where cost plus price is least. Returns those that no open site may serve. */
  private start(open: number[], warm?: Float64Array): number[] {
    const { sites, clients } = this.instance;
    const { room, load, total } = this.capacities;
    this.prices = new Float64Array(sites);
    this.open = open;
    this.lists.reset(open);
    for (const site of open) {
      this.held[site] = new Holding(site, this.around);
      if (warm && room[site] < Infinity) this.prices[site] = warm[site];
    }
    const [siteOf, costOf] = [new Int32Array(clients), new Float64Array(clients)];
    this.place(siteOf, costOf);
    if (siteOf.includes(-1)) return Array.from(indicesWhere(clients, (j) => siteOf[j] < 0));
    this.usual = sum(costOf) / total;
    this.balance(siteOf, costOf);
    siteOf.forEach((site, j) => this.held[site].add(j, load[j], costOf[j]));
    return [];
  }

  private place(siteOf: Int32Array, costOf: Float64Array): void {
    const { prices, used, lists } = this;
    const { load } = this.capacities;
    let [j, least] = [0, 0];
    const visit = (site: number, cost: number): number => {
      if (cost + prices[site] * load[j] >= least) return least;
      siteOf[j] = site;
      costOf[j] = cost;
      return (least = cost + prices[site] * load[j]);
    };
    used.fill(0);
    for (; j < siteOf.length; j++) {
      siteOf[j] = -1;
      lists.scan(j, (least = Infinity), visit);
      if (siteOf[j] >= 0) used[siteOf[j]] += load[j];
    }
    lists.work += used.length + 10 * siteOf.length;
  }

  /**
   * A path moves one client, so where thousands are misplaced it is quicker to move the prices first: each by a
   * step that grows while its site stays too full, or too empty, and halves when that turns.
   */
  private balance(siteOf: Int32Array, costOf: Float64Array): void {
    const { open, prices, used, usual } = this;
    const { room, total } = this.capacities;
    const typical = total / siteOf.length;
    const step = new Float64Array(prices.length);
    const excess = (site: number): number =>
      Math.max(used[site] - room[site], prices[site] > 0 ? -Infinity : 0);
    for (let round = 0; round < MOST_BALANCING && usual > 0; round++) {
      const misplaced = sum(open.map((site) => Math.abs(excess(site)))) / typical;
      if (misplaced < FEW_MISPLACED + 2 * open.length || this.interrupted()) return;
      for (const site of open) {
        const sign = Math.abs(excess(site)) > typical ? Math.sign(excess(site)) : 0;
        if (sign === 0) continue;
        step[site] =
          step[site] === 0 ? 0.05 * sign * usual : step[site] * (sign * step[site] > 0 ? 1.2 : -0.5);
        prices[site] = Math.max(0, prices[site] + step[site]);
      }
      this.place(siteOf, costOf);
    }
  }

  /**
   * Dijkstra's method, in cost for a unit of demand. Returns the nearest site that `isEnd`, or −1. A settled site
   * waits again, at the least label that a handover beyond its horizon could give.
   */
  private shortestPath(
    roots: number[],
    labelOf: (site: number) => number,
    isEnd: (site: number) => boolean,
  ): number {
    const { label, settled, previous, arrival, prices, held } = this;
    for (const site of this.open) {
      label[site] = Infinity;
      settled[site] = 0;
    }
    for (const site of roots) {
      label[site] = labelOf(site);
      previous[site] = -1;
    }
    const waiting = [...roots];
    while (waiting.length > 0) {
      let [next, least] = [0, Infinity];
      for (let k = 0; k < waiting.length; k++) {
        const site = waiting[k];
        const key = settled[site] ? label[site] + (held[site].horizon - prices[site]) : label[site];
        if (key >= least) continue;
        next = k;
        least = key;
      }
      const from = waiting[next];
      const holding = held[from];
      if (!settled[from] && isEnd(from)) return from;
      if (settled[from] || holding.horizon <= prices[from]) {
        const wider = Math.max(1.5 * holding.horizon, prices[from] * (1 + 1e-9) + this.usual);
        holding.widen(wider > this.dearest || this.usual === 0 ? Infinity : wider);
      }
      settled[from] = 1;
      if (holding.horizon === Infinity) waiting.splice(next, 1);
      for (const handover of holding.handovers) {
        const { to, extra } = handover;
        const reached = label[from] + Math.max(0, extra + prices[to] - prices[from]);
        if (reached >= label[to] || settled[to]) continue;
        if (label[to] === Infinity) waiting.push(to);
        label[to] = reached;
        previous[to] = from;
        arrival[to] = handover;
      }
      this.lists.work += waiting.length + holding.handovers.length;
    }
    return -1;
  }

  /** Moves as much as it can along the path to `end`, up to `most`. */
  private carry(end: number, most: number): void {
    const { previous, arrival, held, used } = this;
    let amount = Math.min(most, this.capacities.room[end] - used[end]);
    for (let site = end; previous[site] >= 0; site = previous[site])
      amount = Math.min(amount, held[previous[site]].amountOf(arrival[site].client));
    for (let site = end; previous[site] >= 0; site = previous[site]) {
      held[site].receive(arrival[site], amount);
      held[previous[site]].release(arrival[site].client, amount);
    }
    // Summed afresh, since a small site may have shed a load far larger than itself.
    for (let site = end; site >= 0; site = previous[site]) used[site] = held[site].used;
  }

  private flow(): Flow {
    const { instance, open, held, prices } = this;
    const { room, load } = this.capacities;
    const size = sum(open.map((site) => held[site].clients.length));
    const shares = {
      client: new Int32Array(size),
      site: new Int32Array(size),
      share: new Float64Array(size),
    };
    let [cost, bound, at] = [0, 0, 0];
    for (const site of open) {
      const { clients, amounts, costs } = held[site];
      cost += instance.fixedCost[site];
      bound += instance.fixedCost[site] - (prices[site] > 0 ? prices[site] * room[site] : 0);
      for (let k = 0; k < clients.length; k++, at++) {
        shares.client[at] = clients[k];
        shares.site[at] = site;
        shares.share[at] = load[clients[k]] > 0 ? amounts[k] / load[clients[k]] : 1;
        cost += shares.share[at] * costs[k];
      }
    }
    const [siteOf, paid] = [new Int32Array(instance.clients), new Float64Array(instance.clients)];
    this.place(siteOf, paid);
    siteOf.forEach((site, j) => (bound += paid[j] += prices[site] * load[j]));
    return { kind: 'flow', open, shares, cost, bound: Math.min(bound, cost), prices, paid };
  }
}
