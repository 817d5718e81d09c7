/**
 * The cheapest way to serve all clients from given sites within their capacities, with clients split as needed:
 * successive shortest paths, on a graph of the sites alone. Each site has a price for a unit of room, and every
 * client is always where cost plus price is least. A path hands demand on from site to site, and the prices move
 * by its labels. It is exact, starts warm from any prices, and reads only the front of each client's list.
 */
import { sortTogether } from '../../arrays.ts';
import type { Shares } from '../../run/result.ts';
import { SLACK, type Capacities, type Instance } from '../instance.ts';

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

/** What a site serves. The lists run parallel. */
interface Holding {
  clients: number[];
  amounts: number[];
  costs: number[];
}

const ROOT = -1;

export class Transport {
  work = 0;
  private readonly capacities: Capacities;
  private readonly isOpen: Uint8Array;
  private readonly held: Holding[];
  private readonly used: Float64Array;
  private prices: Float64Array;
  private open: number[] = [];
  /** With few sites open, each client's costs from just those, in rising order. */
  private short: { sites: Int32Array; costs: Float64Array } | null = null;
  /** The list that `listFor` last found. */
  private readonly list = { sites: new Int32Array(0) as Int32Array, costs: new Float64Array(0) as Float64Array, from: 0, to: 0, reach: 0 };
  private readonly label: Float64Array;
  private readonly settled: Uint8Array;
  /** How a path reaches each site: from which site, with which of its holdings, at what cost. */
  private readonly previous: Int32Array;
  private readonly carried: Int32Array;
  private readonly arrival: Float64Array;

  constructor(
    private readonly instance: Instance,
    private readonly interrupted: () => boolean,
  ) {
    const { sites } = instance;
    this.capacities = instance.capacities as Capacities;
    this.held = Array.from({ length: sites }, () => ({ clients: [], amounts: [], costs: [] }));
    [this.isOpen, this.settled] = [new Uint8Array(sites), new Uint8Array(sites)];
    [this.previous, this.carried] = [new Int32Array(sites), new Int32Array(sites)];
    [this.used, this.prices, this.label, this.arrival] = [0, 1, 2, 3].map(() => new Float64Array(sites));
  }

  /** Null if it was interrupted. */
  solve(open: number[], warm?: Float64Array): Flow | Crowded | null {
    const { room } = this.capacities;
    const { used } = this;
    const stranded = this.start(open, warm);
    if (stranded.length > 0) return { kind: 'crowded', sites: [], clients: stranded };
    let nextPoll = this.work + 1e5;
    const isInterrupted = (): boolean => this.work > nextPoll && ((nextPoll = this.work + 1e5), this.interrupted());
    const hasRoom = (site: number): boolean => used[site] < room[site] * (1 - SLACK / 10);
    for (const site of open) {
      while (used[site] > room[site] * (1 + SLACK)) {
        const end = this.shortestPath([site], () => 0, hasRoom);
        if (end < 0) {
          const sites = open.filter((other) => this.settled[other]);
          return { kind: 'crowded', sites, clients: [...new Set(sites.flatMap((other) => this.held[other].clients))] };
        }
        for (const other of open) if (this.settled[other]) this.prices[other] += this.label[end] - this.label[other];
        this.carry(end, used[site] - room[site]);
        if (isInterrupted()) return null;
      }
    }
    // Room that is left over must be free: such a site draws demand in, or its price falls to nothing.
    const isOverpriced = (site: number): boolean => this.prices[site] > 0 && hasRoom(site);
    while (open.some(isOverpriced)) {
      const end = this.shortestPath(open, (site) => this.prices[site], isOverpriced);
      for (const site of open) this.prices[site] = Math.max(0, this.prices[site] - Math.min(this.label[site], this.label[end]));
      this.carry(end, Infinity);
      if (isInterrupted()) return null;
    }
    return this.flow();
  }

  /** Calls `visit` with each open site that costs the client less than `limit`, and takes its answer as the new limit. */
  scan(client: number, limit: number, visit: (site: number, cost: number) => number): void {
    const { list, isOpen } = this;
    const { near, cheapest } = this.instance;
    for (let passed = 0; ; ) {
      this.listFor(client);
      const { sites, costs, from, to, reach } = list;
      let k = from + passed;
      for (; k < to && costs[k] < limit; k++) if (isOpen[sites[k]]) limit = visit(sites[k], costs[k]);
      this.work += 2 + k - from - passed;
      if (k < to || reach >= limit) return;
      const further = Math.min(limit, 1.5 * Math.max(reach, cheapest.cost[client])) || limit;
      if (!near.cover(client, further) && near.reach[client] <= reach) break;
      // Equal costs may come in another order in the longer list.
      passed = near.costs[client].findIndex((cost) => cost >= (to > from ? costs[to - 1] : 0));
      if (passed < 0) passed = near.costs[client].length;
    }
    // The lists are at their memory budget.
    for (const site of this.open) {
      const cost = this.instance.pairs.cost(site, client);
      if (cost < limit) limit = visit(site, cost);
    }
  }

  private listFor(client: number): void {
    const { list, short, open } = this;
    const { near } = this.instance;
    list.sites = short ? short.sites : near.sites[client];
    list.costs = short ? short.costs : near.costs[client];
    list.from = short ? client * open.length : 0;
    list.to = short ? list.from + open.length : list.sites.length;
    list.reach = short ? Infinity : near.reach[client];
  }

  /** Puts each client where cost plus price is least. Returns those that no open site may serve. */
  private start(open: number[], warm?: Float64Array): number[] {
    const { instance, isOpen, held, used } = this;
    const { room, load } = this.capacities;
    const prices = (this.prices = new Float64Array(instance.sites));
    this.open = open;
    isOpen.fill(0);
    for (const site of open) {
      isOpen[site] = 1;
      held[site] = { clients: [], amounts: [], costs: [] };
      used[site] = 0;
      if (warm && room[site] < Infinity) prices[site] = warm[site];
    }
    this.short = 8 * open.length < instance.sites && open.length <= 64 ? this.shortLists() : null;
    const stranded: number[] = [];
    let [best, least, own, demand] = [0, 0, 0, 0];
    const visit = (site: number, cost: number): number => {
      if (cost + prices[site] * demand < least) [best, least, own] = [site, cost + prices[site] * demand, cost];
      return least;
    };
    for (let j = 0; j < instance.clients; j++) {
      best = -1;
      least = Infinity;
      demand = load[j];
      this.scan(j, Infinity, visit);
      if (best < 0) stranded.push(j);
      else this.give(best, j, demand, own);
    }
    this.work += instance.sites;
    return stranded;
  }

  private shortLists(): { sites: Int32Array; costs: Float64Array } {
    const { open, instance } = this;
    const size = open.length * instance.clients;
    const [sites, costs] = [new Int32Array(size), new Float64Array(size)];
    for (let j = 0, k = 0; j < instance.clients; j++) {
      for (const site of open) {
        sites[k] = site;
        costs[k++] = instance.pairs.cost(site, j);
      }
      sortTogether(costs, sites, k - open.length, k);
    }
    this.work += 8 * size;
    return { sites, costs };
  }

  private give(site: number, client: number, amount: number, cost: number): void {
    const { clients, amounts, costs } = this.held[site];
    clients.push(client);
    amounts.push(amount);
    costs.push(cost);
    this.used[site] += amount;
  }

  /** Dijkstra's method, in cost for a unit of demand. Returns the nearest site that `isEnd`, or −1. */
  private shortestPath(roots: number[], labelOf: (site: number) => number, isEnd: (site: number) => boolean): number {
    const { label, settled, previous, carried, arrival, prices, held } = this;
    const { load } = this.capacities;
    for (const site of this.open) {
      label[site] = Infinity;
      settled[site] = 0;
    }
    const waiting = [...roots];
    let nearestEnd = Infinity;
    for (const site of roots) {
      label[site] = labelOf(site);
      previous[site] = ROOT;
      if (isEnd(site)) nearestEnd = Math.min(nearestEnd, label[site]);
    }
    let [from, holding, demand, offset] = [0, 0, 0, 0];
    const visit = (site: number, cost: number): number => {
      const reached = Math.max(label[from], offset + cost / demand + prices[site]);
      if (reached < label[site] && !settled[site]) {
        if (label[site] === Infinity) waiting.push(site);
        label[site] = reached;
        previous[site] = from;
        carried[site] = holding;
        arrival[site] = cost;
        if (reached < nearestEnd && isEnd(site)) nearestEnd = reached;
      }
      return (nearestEnd - offset) * demand;
    };
    while (waiting.length > 0) {
      let next = 0;
      for (let k = 1; k < waiting.length; k++) if (label[waiting[k]] < label[waiting[next]]) next = k;
      this.work += waiting.length;
      from = waiting[next];
      if (label[from] >= nearestEnd) return waiting.find((site) => label[site] === nearestEnd && isEnd(site)) ?? -1;
      waiting[next] = waiting[waiting.length - 1];
      waiting.pop();
      settled[from] = 1;
      const { clients, costs } = held[from];
      for (holding = 0; holding < clients.length; holding++) {
        demand = load[clients[holding]];
        if (demand === 0) continue;
        offset = label[from] - prices[from] - costs[holding] / demand;
        this.scan(clients[holding], (nearestEnd - offset) * demand, visit);
      }
    }
    return -1;
  }

  /** Moves as much as it can along the path to `end`, up to `most`. */
  private carry(end: number, most: number): void {
    const { previous, carried, arrival, held, used } = this;
    let amount = Math.min(most, this.capacities.room[end] - used[end]);
    const path: number[] = [];
    for (let site = end; previous[site] !== ROOT; site = previous[site]) {
      amount = Math.min(amount, held[previous[site]].amounts[carried[site]]);
      path.push(site);
    }
    for (const site of path) {
      const [source, at] = [held[previous[site]], carried[site]];
      const client = source.clients[at];
      const already = held[site].clients.indexOf(client);
      if (already >= 0) held[site].amounts[already] += amount;
      else this.give(site, client, amount, arrival[site]);
      if ((source.amounts[at] -= amount) > 0) continue;
      for (const column of [source.clients, source.amounts, source.costs]) {
        column[at] = column[column.length - 1];
        column.pop();
      }
    }
    // Summed afresh, since a small site may have shed a load far larger than itself.
    for (const site of path.length > 0 ? [...path, previous[path[path.length - 1]]] : [])
      used[site] = held[site].amounts.reduce((total, part) => total + part, 0);
  }

  private flow(): Flow {
    const { instance, open, held, prices } = this;
    const { room, load } = this.capacities;
    const size = open.reduce((total, site) => total + held[site].clients.length, 0);
    const shares = { client: new Int32Array(size), site: new Int32Array(size), share: new Float64Array(size) };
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
    const paid = new Float64Array(instance.clients).fill(Infinity);
    let j = 0;
    const visit = (site: number, own: number): number => (paid[j] = Math.min(paid[j], own + prices[site] * load[j]));
    for (; j < instance.clients; j++) {
      this.scan(j, Infinity, visit);
      bound += paid[j];
    }
    return { kind: 'flow', open, shares, cost, bound: Math.min(bound, cost), prices, paid };
  }
}
