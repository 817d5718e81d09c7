/**
 * Plans with capacities. A choice of sites is costed by its cheapest flow, which is then made whole if clients
 * may not be split. Choices come from rounding the relaxation, and from exchanging a few sites at a time.
 */
import { range, sum } from '../../arrays.ts';
import { SLACK, type Capacities, type FacilityRun, type Instance } from '../instance.ts';
import { descend } from '../search/descent.ts';
import { turnEffort } from '../search/explore.ts';
import { firstPlan } from '../search/first-plan.ts';
import { PlanState } from '../search/plan-state.ts';
import type { Guide, Planner } from '../search/planner.ts';
import { settleWholeClients } from './restricted-mip.ts';
import { Transport, type Crowded, type Flow } from './transport.ts';
import { WholeClients } from './whole-clients.ts';

const MOST_REPAIRS = 30;
const MOST_REMEMBERED = 500_000;
const FIRST_ROUNDS = 15;
const QUICK_ROUNDS = 240;
const LONG_ROUNDS = 960;
const TOURNAMENT = 40;
const FIRST_NODES = 300;
/** How many sites leave and enter in an exchange. */
const EXCHANGES = [
  [1, 1],
  [1, 1],
  [1, 1],
  [1, 0],
  [0, 1],
  [2, 1],
  [1, 2],
  [2, 2],
];

export class CapacityPlanner implements Planner {
  private readonly capacities: Capacities;
  private readonly transport: Transport;
  /** The flow behind the run's plan, or the cheapest so far while it has none. */
  private best: Flow | null = null;
  /** Choices of sites that have been costed, by the sum of their sites' keys. */
  private readonly tried = new Set<number>();
  private readonly keys: Float64Array;
  private ownWork = 0;

  constructor(
    private readonly instance: Instance,
    private readonly run: FacilityRun,
  ) {
    this.capacities = instance.capacities as Capacities;
    this.transport = new Transport(instance, () => run.outOfTime());
    this.keys = instance.fixedCost.map(() => 256 * run.random.below(2 ** 32) + run.random.below(256));
  }

  get work(): number {
    return this.ownWork + this.transport.lists.work;
  }

  /** From the best plan without capacities, with sites added until there is room to spare. */
  start(): void {
    const { instance, run } = this;
    const { room, total } = this.capacities;
    const state = new PlanState(instance, firstPlan(instance, run.random));
    run.within(0.2, () => descend(state, run));
    const perUnit = (site: number): number => state.flipChange(site) / Math.min(room[site], total);
    while (this.roomIn(state.openSites) < 1.2 * total && state.openSites.length < instance.most) {
      const closed = Array.from(range(instance.sites)).filter((site) => !state.isOpen[site]);
      state.flip(closed.reduce((best, site) => (perUnit(site) < perUnit(best) ? site : best)));
    }
    this.improve([...state.openSites], { opening: Float64Array.from(state.isOpen) });
  }

  prices(): Float64Array {
    const { instance, best, capacities } = this;
    const perUnit = this.idleCost();
    return (best?.paid ?? instance.cheapest.cost).map((paid, j) => paid + perUnit * capacities.load[j]);
  }

  improve(sites: number[], { opening }: Guide): void {
    const { instance, run } = this;
    const { room } = this.capacities;
    const merit = opening.map((y) => y + 0.05 * run.random.next());
    const open = new Set([...sites, ...range(instance.sites).filter((site) => instance.pinned[site] === 1)]);
    for (let repair = 0; repair < MOST_REPAIRS && !(repair > 0 && run.outOfTime()); repair++) {
      this.complete(open, merit);
      if (repair === 0) this.trim(open, merit, Math.round(sum(opening)));
      const outcome = this.cost([...open], run.plan === null);
      const needsRoom = outcome?.kind === 'flow' && !run.plan && open.size < instance.most;
      if (!needsRoom && outcome?.kind !== 'crowded') return;
      // Open the likeliest site that one of the crowded clients can reach, and keep it from closing again.
      const clients = outcome.kind === 'crowded' ? outcome.clients : [];
      const sample =
        clients.length > 50 ? clients.filter(() => run.random.next() < 50 / clients.length) : clients;
      const helps = (site: number): boolean =>
        !open.has(site) &&
        room[site] > 0 &&
        (sample.length === 0 || sample.some((j) => instance.pairs.cost(site, j) < Infinity));
      const helpers = range(instance.sites).filter(helps);
      this.ownWork += instance.sites * sample.length;
      if (helpers.length === 0) return;
      const helper = helpers.reduce((most, site) => (merit[site] > merit[most] ? site : most));
      open.add(helper);
      merit[helper] += 2;
    }
  }

  explore(afresh: boolean, guide: Guide): void {
    const { instance, run, capacities } = this;
    const { random } = run;
    const end = this.work + 4 * turnEffort(instance);
    if (afresh || !this.best)
      this.improve(
        Array.from(range(instance.sites)).filter((site) => random.next() < guide.opening[site]),
        guide,
      );
    if (capacities.whole && this.best && run.plan) {
      const flow = this.transport.solve(this.best.open, this.best.prices);
      if (flow?.kind === 'flow') this.makeWhole(flow, LONG_ROUNDS);
    }
    while (this.best && this.work < end && !run.proven && !run.outOfTime()) {
      const open = this.likeliestExchange(this.best, guide);
      if (open) this.cost(open, false);
    }
  }

  settle(open: number[], visits: number): { bound: number; final: boolean } {
    const { instance, run, transport } = this;
    const flow = transport.solve(open, this.best?.prices);
    if (flow?.kind !== 'flow') return { bound: flow ? Infinity : 0, final: flow !== null };
    if (visits === 0) this.offer(flow);
    if (!this.capacities.whole || flow.bound >= run.cutoff()) return { bound: flow.bound, final: true };
    if (visits === 0) return { bound: flow.bound, final: false };
    const { siteOf, ...settled } = settleWholeClients(
      instance,
      transport.lists,
      flow,
      run,
      FIRST_NODES * 8 ** (visits - 1),
    );
    const improved = siteOf !== null && this.offerWhole(flow, siteOf);
    this.ownWork += 10 * turnEffort(instance);
    // So many nodes that they ran out only with the time, or the engine cannot help.
    return { bound: settled.bound, final: settled.final || (visits > 8 && !improved) };
  }

  /** The part of the fixed costs that the prices of room do not cover, for a unit of room. */
  private idleCost(): number {
    const { instance, best } = this;
    const { room, total } = this.capacities;
    const open = best?.open ?? Array.from(range(instance.sites));
    const uncovered = open.map((site) =>
      Math.max(0, instance.fixedCost[site] - (best?.prices[site] ? best.prices[site] * room[site] : 0)),
    );
    return sum(uncovered) / Math.max(total, sum(open.map((site) => Math.min(room[site], total))));
  }

  /** The best of some random exchanges, by the relaxation's estimate and by how little room they leave idle. */
  private likeliestExchange(flow: Flow, { opening, boundOf }: Guide): number[] | null {
    const { instance, run } = this;
    const { room, total } = this.capacities;
    const idle = this.idleCost() * run.random.next();
    let [best, least]: [number[] | null, number] = [null, Infinity];
    for (let entrants = 1 + run.random.below(TOURNAMENT); entrants > 0; entrants--) {
      const open = this.exchange(flow, opening);
      this.ownWork += 5 * instance.sites;
      if (open.length < instance.least || open.length > instance.most || !this.holdsAll(open)) continue;
      const bound = boundOf?.(open) ?? 0;
      const estimate = bound + idle * sum(open.map((site) => Math.min(room[site], total)));
      if (bound < run.cutoff() && estimate < least && !this.tried.has(this.keyOf(open)))
        [best, least] = [open, estimate];
    }
    return best;
  }

  private keyOf(open: readonly number[]): number {
    return sum(open.map((site) => this.keys[site]));
  }

  private roomIn(open: Iterable<number>): number {
    return sum(Array.from(open, (site) => this.capacities.room[site]));
  }

  private holdsAll(open: Iterable<number>): boolean {
    return this.roomIn(open) * (1 + SLACK) >= this.capacities.total;
  }

  /** Brings a choice within the number of sites, and up to the room that is needed, by the merit of each site. */
  private complete(open: Set<number>, merit: Float64Array): void {
    const { sites, least, most, pinned } = this.instance;
    const { room } = this.capacities;
    const ranked = Array.from(range(sites)).sort((a, b) => merit[b] - merit[a]);
    const closable = (): number[] => ranked.filter((site) => open.has(site) && !pinned[site]);
    for (const site of closable().reverse()) if (open.size > most) open.delete(site);
    for (const site of ranked) {
      if (open.size >= least && this.holdsAll(open)) break;
      if (open.has(site)) continue;
      open.add(site);
      if (open.size > most)
        open.delete(
          closable().reduce((smallest, other) => (room[other] <= room[smallest] ? other : smallest)),
        );
    }
    this.ownWork += 20 * sites;
  }

  /** Rounding tends to open more than the relaxation does, and with capacities no descent closes them again. */
  private trim(open: Set<number>, merit: Float64Array, wanted: number): void {
    const { least, pinned } = this.instance;
    for (const site of [...open].sort((a, b) => merit[a] - merit[b])) {
      if (open.size <= Math.max(least, wanted)) return;
      if (!pinned[site] && open.delete(site) && !this.holdsAll(open)) open.add(site);
    }
  }

  /** Sites leave and enter by how far the relaxation disagrees; some enter because they are near one that leaves. */
  private exchange({ open, shares }: Flow, opening: Float64Array): number[] {
    const { random } = this.run;
    const { near, pinned, sites } = this.instance;
    const draw = (weights: Float64Array): number => {
      let left = random.next() * sum(weights);
      return weights.findIndex((weight) => (left -= weight) < 0);
    };
    const chosen = new Set(open);
    const leaving = opening.map((y, site) => (chosen.has(site) && !pinned[site] ? 1.05 - y : 0));
    const entering = opening.map((y, site) => (chosen.has(site) ? 0 : y + 1 / sites));
    const [leave, enter] = EXCHANGES[random.below(EXCHANGES.length)];
    const gone = Array.from({ length: leave }, () => draw(leaving));
    for (const site of gone) chosen.delete(site);
    for (let k = 0; k < enter; k++) {
      const first = random.next() < 0.5 ? shares.site.indexOf(gone[k % leave]) : -1;
      const last = first < 0 ? -1 : shares.site.lastIndexOf(shares.site[first]);
      const nearby =
        first < 0
          ? []
          : near.sites[shares.client[first + random.below(last - first + 1)]].filter(
              (site) => entering[site] > 0,
            );
      chosen.add(nearby.length > 0 ? nearby[random.below(Math.min(3, nearby.length))] : draw(entering));
    }
    chosen.delete(-1);
    return [...chosen];
  }

  /** Null for a choice that was tried before, unless `again`. */
  private cost(open: number[], again: boolean): Flow | Crowded | null {
    const key = this.keyOf(open);
    if (this.tried.has(key) && !again) return null;
    if (this.tried.size >= MOST_REMEMBERED) this.tried.clear();
    this.tried.add(key);
    const outcome = this.transport.solve(open, this.best?.prices);
    if (outcome?.kind === 'flow') this.offer(outcome);
    return outcome;
  }

  private offer(flow: Flow): void {
    const { run } = this;
    if (flow.cost >= run.cost) return;
    if (this.capacities.whole) this.makeWhole(flow, QUICK_ROUNDS);
    else if (run.offer(flow.open, flow.cost, flow.shares)) this.best = flow;
    if (!run.plan) this.best = flow;
  }

  private makeWhole(flow: Flow, rounds: number): void {
    const { instance, run, transport } = this;
    const whole = new WholeClients(instance, transport.lists, flow, run.random);
    const before = run.cost;
    // Each look is longer than the last, and is taken only if the one before came close.
    for (let length = FIRST_ROUNDS; length <= rounds; length *= 4) {
      whole.search(length, () => run.outOfTime());
      const reached = whole.best?.cost ?? Infinity;
      if (whole.best) this.offerWhole(flow, whole.best.siteOf);
      const hopeful =
        reached - flow.cost < 3 * (before - flow.cost) ||
        (!whole.best && (!run.plan || length === FIRST_ROUNDS));
      if (!hopeful || reached <= flow.cost * (1 + 1e-9) || run.outOfTime()) break;
    }
    this.ownWork += whole.work;
  }

  private offerWhole(flow: Flow, siteOf: Int32Array): boolean {
    const { fixedCost, pairs, sites, clients } = this.instance;
    const { load, room } = this.capacities;
    const used = new Float64Array(sites);
    let cost = sum(flow.open.map((site) => fixedCost[site]));
    siteOf.forEach((site, j) => {
      used[site] += load[j];
      cost += pairs.cost(site, j);
    });
    const shares = { client: range(clients), site: siteOf, share: new Float64Array(clients).fill(1) };
    const kept =
      used.every((amount, site) => amount <= room[site] * (1 + 5 * SLACK)) &&
      this.run.offer(flow.open, cost, shares);
    if (kept) this.best = flow;
    return kept;
  }
}
