/**
 * `facility-lp` in Benders form (Fischetti, Ljubić and Sinnl), on a growing set of sites. Client j has one
 * variable θ_j for its service cost, and for any level t the valid cut θ_j + Σ_i max(0, t − c_ij) y_i ≥ t.
 * A few levels near each price v_j are enough, and the duals of a client's cuts average its levels into v_j.
 */
import type { LpColumn, LpModel, LpRow } from '../../lp/engine.ts';
import type { Instance } from '../instance.ts';

export interface RestrictedSolution {
  opening: Float64Array;
  /** θ: what each client is charged so far. */
  charged: Float64Array;
  prices: Float64Array;
  /** 1 plus the price of the budget row. */
  markup: number;
}

const BUDGET_ROW = 0;

export class RestrictedLp {
  /** By site; −1 while it is not in the model. */
  private readonly columnOf: Int32Array;
  private columns: number;
  private readonly cuts: { client: number; level: number; row: number }[] = [];
  private readonly cutsOf: { level: number; row: number }[][];
  /** Each client's highest level. */
  readonly top: Float64Array;
  /** Each client's rows are divided by its own unit, and the objective by their mean. */
  private readonly unit: Float64Array;
  private readonly costUnit: number;

  constructor(
    private readonly instance: Instance,
    private readonly model: LpModel,
    prices: Float64Array,
  ) {
    this.costUnit = prices.reduce((total, price) => total + price, 0) / instance.clients || 1;
    this.unit = prices.map((price) => Math.max(price, 1e-6 * this.costUnit));
    this.columnOf = new Int32Array(instance.sites).fill(-1);
    this.columns = instance.clients;
    this.cutsOf = Array.from(prices, () => []);
    this.top = new Float64Array(instance.clients);
    model.addRows([{ indices: [], values: [], lower: -Infinity, upper: Infinity }]);
    model.addColumns(
      Array.from(this.unit, (unit) => ({ cost: unit / this.costUnit, lower: 0, upper: Infinity })),
    );
  }

  /** Limits Σ f y. With a limit the LP is no longer a relaxation of the study. */
  setBudget(budget: number): void {
    this.model.setRowLimits(BUDGET_ROW, -Infinity, budget / this.costUnit);
  }

  has(site: number): boolean {
    return this.columnOf[site] >= 0;
  }

  addSites(sites: Iterable<number>): void {
    const { instance, unit } = this;
    const buffer = instance.clientBuffer();
    const columns = Array.from(sites, (site): LpColumn => {
      const cost = instance.fixedCost[site] / this.costUnit;
      const indices = cost > 0 ? [BUDGET_ROW] : [];
      const values = cost > 0 ? [cost] : [];
      const found = instance.pairs.clientsWithin(site, this.top, buffer);
      for (let k = 0; k < found; k++) {
        const client = buffer.clients[k];
        for (const { level, row } of this.cutsOf[client]) {
          if (level <= buffer.costs[k]) continue;
          indices.push(row);
          values.push((level - buffer.costs[k]) / unit[client]);
        }
      }
      this.columnOf[site] = this.columns++;
      // No upper limit on y, so that the prices alone add up to the LP's value.
      return {
        cost,
        lower: 0,
        upper: Infinity,
        entries: { indices, values },
      };
    });
    this.model.addColumns(columns);
  }

  /** Skips levels that the client already has, and returns how many were new. */
  addCuts(wanted: Iterable<[client: number, level: number]>): number {
    const { near } = this.instance;
    const rows: LpRow[] = [];
    for (const [client, asked] of wanted) {
      const level = near.cover(client, asked) ? asked : near.reach[client];
      if (level <= 0 || this.cutsOf[client].some((cut) => cut.level === level)) continue;
      const indices = [client];
      const values = [1];
      const [sites, costs] = [near.sites[client], near.costs[client]];
      for (let k = 0; k < sites.length && costs[k] < level; k++) {
        if (!this.has(sites[k])) continue;
        indices.push(this.columnOf[sites[k]]);
        values.push((level - costs[k]) / this.unit[client]);
      }
      const cut = { client, level, row: BUDGET_ROW + 1 + this.cuts.length };
      this.cuts.push(cut);
      this.cutsOf[client].push(cut);
      this.top[client] = Math.max(this.top[client], level);
      rows.push({ indices, values, lower: level / this.unit[client], upper: Infinity });
    }
    this.model.addRows(rows);
    return rows.length;
  }

  solve(seconds: number): RestrictedSolution | 'time-limit' | 'infeasible' | 'failed' {
    const outcome = this.model.solve(seconds);
    if (outcome.status !== 'optimal') return outcome.status;
    const { unit, costUnit } = this;
    const prices = new Float64Array(unit.length);
    for (const { client, level, row } of this.cuts) {
      prices[client] += (Math.max(0, outcome.duals[row]) * costUnit * level) / unit[client];
    }
    const opening = Float64Array.from(this.columnOf, (column) => {
      const y = column < 0 ? 0 : outcome.values[column];
      return y < 1e-9 ? 0 : Math.min(1, y);
    });
    const markup = 1 + Math.max(0, -outcome.duals[BUDGET_ROW]);
    return { opening, prices, markup, charged: unit.map((size, client) => size * outcome.values[client]) };
  }
}
