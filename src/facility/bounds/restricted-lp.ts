/**
 * The dual of `facility-lp`, on some of the sites and with each price v_j kept within a band. Between the costs
 * of two sites, raising v_j loads exactly the cheaper ones, so each such stretch is one bounded column of ones,
 * and the only rows are the sites: Σ_j max(0, v_j − c_ij) ≤ f_i. The duals of those rows are y.
 * However many clients there are, the basis is no larger than the number of sites.
 */
import type { LpColumn, LpModel } from '../../lp/engine.ts';
import type { Instance } from '../instance.ts';

export interface Bands {
  low: Float64Array;
  high: Float64Array;
}

export interface RestrictedSolution {
  opening: Float64Array;
  prices: Float64Array;
  /** 1 plus the price of the budget. */
  markup: number;
}

/** A site may be overloaded at this price, which keeps every band feasible. It caps y at 2, which no optimum needs. */
const OVERLOAD_PRICE = 2;
const BUDGET_COLUMN = 0;

export class RestrictedLp {
  /** By site; −1 for one that is not in the model. */
  private readonly rowOf: Int32Array;
  /** The prices when every column is 0. */
  private readonly base: Float64Array;
  /** By column; −1 for those that belong to no client. */
  private readonly clientOf: number[];
  private readonly unit: number;

  /** Takes over `bands`, and keeps them up to date. Every client's list must reach its band's top. */
  constructor(
    private readonly instance: Instance,
    private readonly model: LpModel,
    readonly sites: Int32Array,
    readonly bands: Bands,
  ) {
    const { fixedCost, clients, near } = instance;
    const unit = (this.unit = bands.high.reduce((total, price) => total + price, 0) / clients || 1);
    this.base = bands.low.slice();
    this.rowOf = new Int32Array(instance.sites).fill(-1);
    sites.forEach((site, row) => (this.rowOf[site] = row));
    const room = fixedCost.slice();
    this.base.forEach((price, j) => {
      const [list, costs] = [near.sites[j], near.costs[j]];
      for (let k = 0; k < list.length && costs[k] < price; k++) room[list[k]] -= price - costs[k];
    });
    model.addRows(
      Array.from(sites, (site) => ({ indices: [], values: [], lower: -Infinity, upper: room[site] / unit })),
    );
    const budget = {
      indices: Array.from(sites.keys()),
      values: Array.from(sites, (site) => -fixedCost[site] / unit),
    };
    model.addColumns([
      { cost: 0, lower: 0, upper: 0, entries: budget },
      ...Array.from(sites, (_, row) => ({
        cost: OVERLOAD_PRICE,
        lower: 0,
        upper: Infinity,
        entries: { indices: [row], values: [-1] },
      })),
    ]);
    this.clientOf = new Array<number>(1 + sites.length).fill(-1);
    model.addColumns(Array.from(bands.low).flatMap((low, j) => this.stretches(j, low, bands.high[j], 1)));
  }

  has(site: number): boolean {
    return this.rowOf[site] >= 0;
  }

  /** Adds Σ f y ≤ budget to the primal. With it the LP is no longer a relaxation of the study. */
  setBudget(budget: number): void {
    this.model.changeColumn(BUDGET_COLUMN, { cost: budget / this.unit, lower: 0, upper: Infinity });
  }

  widen({ low, high }: Bands): void {
    const { bands } = this;
    this.model.addColumns(
      Array.from(low).flatMap((_, j) => [
        ...this.stretches(j, low[j], bands.low[j], -1),
        ...this.stretches(j, bands.high[j], high[j], 1),
      ]),
    );
    bands.low.set(low);
    bands.high.set(high);
  }

  solve(seconds: number): RestrictedSolution | 'time-limit' | 'infeasible' | 'failed' {
    const outcome = this.model.solve(seconds);
    if (outcome.status !== 'optimal') return outcome.status;
    const prices = this.base.slice();
    this.clientOf.forEach(
      (client, column) => client >= 0 && (prices[client] += this.unit * outcome.values[column]),
    );
    const opening = Float64Array.from(this.rowOf, (row) =>
      row < 0 || -outcome.duals[row] < 1e-9 ? 0 : -outcome.duals[row],
    );
    return { opening, prices, markup: 1 + Math.max(0, outcome.values[BUDGET_COLUMN]) };
  }

  /** The columns that let a price rise, or fall, through the given stretch. */
  private stretches(client: number, from: number, to: number, direction: 1 | -1): LpColumn[] {
    const [sites, costs] = [this.instance.near.sites[client], this.instance.near.costs[client]];
    const columns: LpColumn[] = [];
    const loaded: number[] = [];
    const reach = (level: number): void => {
      if (level <= from) return;
      const length = (direction * (level - from)) / this.unit;
      const entries = { indices: [...loaded], values: loaded.map(() => 1) };
      columns.push({ cost: -1, lower: Math.min(0, length), upper: Math.max(0, length), entries });
      this.clientOf.push(client);
      from = level;
    };
    for (let k = 0; from < to && k < sites.length && costs[k] < to; k++) {
      if (!this.has(sites[k])) continue;
      reach(costs[k]);
      loaded.push(this.rowOf[sites[k]]);
    }
    reach(to);
    return columns;
  }
}
