import type { PairCosts } from '../costs/pair-costs.ts';
import type { OpenLists } from './open-lists.ts';

/** The cheapest way for one site to hand a unit of demand to another: which client, and how much dearer it is there. */
export interface Handover {
  to: number;
  client: number;
  extra: number;
  cost: number;
}

export interface Surroundings {
  lists: OpenLists;
  pairs: PairCosts;
  load: Float64Array;
  /** By site, scratch space that is all −1 between calls. */
  slot: Int32Array;
}

/** What one site serves, and its handovers. They do not depend on prices, so they change only with its clients. */
export class Holding {
  readonly clients: number[] = [];
  readonly amounts: number[] = [];
  readonly costs: number[] = [];
  /** Has every handover whose `extra` is below `horizon`. */
  handovers: Handover[] = [];
  horizon = -Infinity;

  constructor(
    private readonly site: number,
    private readonly around: Surroundings,
  ) {}

  get used(): number {
    return this.amounts.reduce((total, amount) => total + amount, 0);
  }

  amountOf(client: number): number {
    return this.amounts[this.clients.indexOf(client)];
  }

  /** For a client that it does not serve yet. */
  add(client: number, amount: number, cost: number): void {
    this.clients.push(client);
    this.amounts.push(amount);
    this.costs.push(cost);
    if (this.horizon > -Infinity) this.survey(this.clients.length - 1);
  }

  receive({ client, cost }: Handover, amount: number): void {
    const at = this.clients.indexOf(client);
    if (at < 0) this.add(client, amount, cost);
    else this.amounts[at] += amount;
  }

  release(client: number, amount: number): void {
    const { clients, amounts, costs } = this;
    const { pairs, load, lists } = this.around;
    const at = clients.indexOf(client);
    if ((amounts[at] -= amount) > 0) return;
    for (const column of [clients, amounts, costs]) {
      column[at] = column[column.length - 1];
      column.pop();
    }
    this.handovers = this.handovers.flatMap((old) => {
      if (old.client !== client) return old;
      const best = { to: old.to, client: -1, extra: Infinity, cost: 0 };
      for (let k = 0; k < clients.length; k++) {
        const cost = pairs.cost(old.to, clients[k]);
        const extra = (cost - costs[k]) / load[clients[k]];
        if (extra < best.extra && load[clients[k]] > 0)
          Object.assign(best, { client: clients[k], extra, cost });
      }
      lists.work += 3 * clients.length;
      return best.client < 0 ? [] : best;
    });
  }

  widen(horizon: number): void {
    this.horizon = horizon;
    this.survey(0);
  }

  /** Takes account of its clients from the given one on. */
  private survey(from: number): void {
    const { handovers, clients, costs, horizon } = this;
    const { lists, load, slot } = this.around;
    handovers.forEach(({ to }, k) => (slot[to] = k));
    let [client, own, limit] = [0, 0, 0];
    const visit = (to: number, cost: number): number => {
      const extra = (cost - own) / load[client];
      if (to === this.site || (slot[to] >= 0 && extra >= handovers[slot[to]].extra)) return limit;
      if (slot[to] < 0) slot[to] = handovers.length;
      handovers[slot[to]] = { to, client, extra, cost };
      return limit;
    };
    for (let k = from; k < clients.length; k++) {
      client = clients[k];
      own = costs[k];
      // A hair more, since a tiny demand times the horizon may be lost beside the cost.
      limit = (own + horizon * load[client]) * (1 + 1e-15);
      if (load[client] > 0) lists.scan(client, limit, visit);
    }
    for (const { to } of handovers) slot[to] = -1;
  }
}
