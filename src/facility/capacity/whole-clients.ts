/**
 * From a flow that splits some clients to a plan that splits none: the generalised assignment problem, by
 * shifts and swaps under a penalty on overload that rises where it is broken and eases when it is kept, after
 * Yagiura, Ibaraki and Glover. Only clients that are nearly indifferent at the flow's prices take part.
 * No guarantee, not even of finding a plan where there is one.
 */
import { orderBy, range, sum } from '../../arrays.ts';
import type { Random } from '../../run/random.ts';
import { SLACK, type Capacities, type Instance } from '../instance.ts';
import type { OpenLists } from './open-lists.ts';
import type { Flow } from './transport.ts';

const CHOICES = 4;
const MOST_SWEEPS = 50;
const LOOSE_PER_SITE = 20;

export class WholeClients {
  work = 0;
  /** The best plan so far; its cost has the fixed costs in it. */
  best: { siteOf: Int32Array; cost: number } | null = null;
  private readonly capacities: Capacities;
  private readonly siteOf: Int32Array;
  private readonly costOf: Float64Array;
  /** Client j's choices are at CHOICES × j onwards; −1 ends them. */
  private readonly choice: Int32Array;
  private readonly choiceCost: Float64Array;
  private readonly loose: Int32Array;
  private readonly members: number[][];
  private readonly used: Float64Array;
  private readonly weight: Float64Array;
  private readonly changed: Uint8Array;
  private readonly leastWeight: number;

  /** `lists` are for the sites of `flow`. */
  constructor(
    private readonly instance: Instance,
    lists: OpenLists,
    private readonly flow: Flow,
    private readonly random: Random,
  ) {
    const { clients, sites, pairs } = instance;
    const { load, total } = (this.capacities = instance.capacities as Capacities);
    const { shares, prices, paid, open } = flow;
    this.siteOf = new Int32Array(clients);
    const largest = new Float64Array(clients);
    shares.client.forEach((j, k) => {
      if (shares.share[k] > largest[j]) [largest[j], this.siteOf[j]] = [shares.share[k], shares.site[k]];
    });
    this.costOf = largest.map((_, j) => pairs.cost(this.siteOf[j], j));
    this.choice = new Int32Array(CHOICES * clients).fill(-1);
    this.choiceCost = new Float64Array(CHOICES * clients);
    const regret = load.map((demand, j) => (this.findChoices(lists, j) - paid[j]) / demand);
    const movable = range(clients).filter((j) => regret[j] < Infinity && load[j] > 0);
    this.loose = orderBy(Float64Array.from(movable, (j) => regret[j]))
      .slice(0, LOOSE_PER_SITE * open.length)
      .map((k) => movable[k]);
    this.members = Array.from({ length: sites }, () => []);
    for (const j of this.loose) this.members[this.siteOf[j]].push(j);
    this.used = new Float64Array(sites);
    this.siteOf.forEach((site, j) => (this.used[site] += load[j]));
    this.leastWeight = (0.02 * sum(paid)) / total || 1;
    this.weight = prices.map((price) => price + this.leastWeight);
    this.changed = new Uint8Array(sites).fill(1);
  }

  /** Stops early at a plan that costs no more than the flow, since none costs less. */
  search(rounds: number, interrupted: () => boolean): void {
    const { weight, changed, random, used } = this;
    const { room } = this.capacities;
    const { open, prices, cost } = this.flow;
    for (let round = 0; round < rounds && !(round % 8 === 7 && interrupted()); round++) {
      this.descend();
      const overloaded = open.filter((site) => used[site] > room[site] * (1 + SLACK));
      for (const site of overloaded) {
        weight[site] += (weight[site] - prices[site] / 2) * (0.1 + 0.3 * random.next());
        changed[site] = 1;
      }
      if (overloaded.length > 0) continue;
      if (this.record() <= cost * (1 + 1e-12)) return;
      for (const site of open) {
        if (random.next() > 0.3 && open.length > 3) continue;
        weight[site] = (prices[site] + this.leastWeight) * (0.7 + 0.6 * random.next());
        changed[site] = 1;
      }
    }
  }

  /** Returns the cost plus price of the second best. */
  private findChoices(lists: OpenLists, j: number): number {
    const { choice, choiceCost } = this;
    const [first, last] = [CHOICES * j, CHOICES * j + CHOICES - 1];
    const priced = (k: number): number =>
      choice[k] < 0 ? Infinity : choiceCost[k] + this.flow.prices[choice[k]] * this.capacities.load[j];
    lists.scan(j, Infinity, (site, cost) => {
      const value = cost + this.flow.prices[site] * this.capacities.load[j];
      if (value >= priced(last) || choice.subarray(first, last).includes(site)) return priced(last);
      let k = last;
      for (; k > first && priced(k - 1) > value; k--)
        [choice[k], choiceCost[k]] = [choice[k - 1], choiceCost[k - 1]];
      [choice[k], choiceCost[k]] = [site, cost];
      return priced(last);
    });
    this.work += 20 * CHOICES;
    return priced(first + 1);
  }

  private penalty(site: number, extra: number): number {
    const over = this.used[site] - this.capacities.room[site] * (1 + SLACK);
    return this.weight[site] * (Math.max(0, over + extra) - Math.max(0, over));
  }

  private descend(): void {
    const { changed } = this;
    for (let sweep = 0; sweep < MOST_SWEEPS && changed.includes(1); sweep++) {
      const stirred = changed.slice();
      changed.fill(0);
      for (const j of this.loose) this.improveClient(j, stirred);
      this.work += CHOICES * this.loose.length;
    }
  }

  /** Makes the best shift or swap of one client, if it saves. */
  private improveClient(j: number, stirred: Uint8Array): void {
    const { choice, choiceCost, costOf, members } = this;
    const { load } = this.capacities;
    const here = this.siteOf[j];
    const relief = this.penalty(here, -load[j]) - costOf[j];
    let least = -1e-12 * (this.flow.cost || 1);
    let move = -1;
    let back = -1;
    for (let k = CHOICES * j; k < CHOICES * j + CHOICES && choice[k] >= 0; k++) {
      const there = choice[k];
      if (there === here || !(stirred[here] || stirred[there]) || relief + choiceCost[k] >= 0) continue;
      const shift = relief + choiceCost[k] + this.penalty(there, load[j]);
      if (shift < least) {
        least = shift;
        move = k;
        back = -1;
      }
      for (const other of members[there]) {
        let way = CHOICES * other;
        while (way < CHOICES * other + CHOICES - 1 && choice[way] !== here) way++;
        if (choice[way] !== here) continue;
        const net = load[j] - load[other];
        const dearer = choiceCost[k] - costOf[j] + choiceCost[way] - costOf[other];
        const swap = dearer + this.penalty(here, -net) + this.penalty(there, net);
        if (swap >= least) continue;
        least = swap;
        move = k;
        back = way;
      }
      this.work += 10 * members[there].length;
    }
    if (back >= 0) this.move(Math.floor(back / CHOICES), back);
    if (move >= 0) this.move(j, move);
  }

  private move(j: number, way: number): void {
    const { members, used, changed } = this;
    const [from, to] = [this.siteOf[j], this.choice[way]];
    members[from].splice(members[from].indexOf(j), 1);
    members[to].push(j);
    used[from] -= this.capacities.load[j];
    used[to] += this.capacities.load[j];
    changed[from] = changed[to] = 1;
    this.siteOf[j] = to;
    this.costOf[j] = this.choiceCost[way];
  }

  private record(): number {
    const { siteOf, used, flow } = this;
    const { load, room } = this.capacities;
    const cost = flow.open.reduce((total, site) => total + this.instance.fixedCost[site], sum(this.costOf));
    this.work += siteOf.length;
    if (cost >= (this.best?.cost ?? Infinity)) return cost;
    // The running loads may have drifted.
    used.fill(0);
    siteOf.forEach((site, j) => (used[site] += load[j]));
    if (flow.open.some((site) => used[site] > room[site] * (1 + SLACK))) return Infinity;
    this.best = { siteOf: siteOf.slice(), cost };
    return cost;
  }
}
