import { indicesWhere, range, sum } from '../arrays.ts';
import { PlanboundError } from '../errors.ts';
import type { FacilityTrace } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import type { FacilityStudy } from '../study/types.ts';
import { count, listSome } from '../text.ts';
import { NearSites } from './costs/near-sites.ts';
import type { ClientBuffer, PairCosts, Service } from './costs/pair-costs.ts';
import { PointCosts } from './costs/point-costs.ts';
import { TableCosts } from './costs/table-costs.ts';

/** Its plans and its trace number sites and clients as the instance does, not as the study does. */
export type FacilityRun = Run<FacilityTrace>;

/**
 * A study in the form that the algorithms read, with no rules left in it: closed sites are gone, and a site
 * forced open costs nothing, its fixed cost being in `constant`. Clients that any site serves for free are
 * left out.
 */
export class Instance {
  readonly sites: number;
  readonly clients: number;
  readonly studySite: Int32Array;
  readonly studyClient: Int32Array;
  readonly constant: number;
  readonly fixedCost: Float64Array;
  /** What a client's costs are divided by to give costs per unit of demand. */
  readonly demand: Float64Array;
  readonly fromTable: boolean;
  readonly pairs: PairCosts;
  readonly near: NearSites;
  readonly cheapest: Service;
  /**
   * For each client, a site that it could open for itself alone, and a hair more than that would cost. No
   * optimal plan charges the client as much, so searches and bounds may offer it as a way out that is always
   * there. That spares them any special case for forbidden pairs or for a plan with no site.
   */
  readonly fallback: Service;

  constructor(study: FacilityStudy) {
    const { table, sites, clients, rate } = study;
    this.studySite = indicesWhere(sites.length, (i) => sites[i].status !== 'closed');
    if (this.studySite.length === 0) {
      throw new PlanboundError('infeasible', 'No plan exists: every site has the status "closed".');
    }
    const scaleOf = (j: number): number => (table?.holds === 'cost' ? 1 : clients[j].demand * rate);
    const hasEveryPair = (j: number): boolean =>
      !table || table.start[j + 1] - table.start[j] === sites.length;
    const paying = indicesWhere(clients.length, (j) => scaleOf(j) > 0 || !hasEveryPair(j));
    // One client always stays, since some site must open even if all service is free.
    this.studyClient = paying.length > 0 ? paying : range(1);
    this.sites = this.studySite.length;
    this.clients = this.studyClient.length;
    this.constant = sum(sites.map((site) => (site.status === 'open' ? site.fixedCost : 0)));
    this.fixedCost = Float64Array.from(this.studySite, (i) =>
      sites[i].status === 'open' ? 0 : sites[i].fixedCost,
    );
    this.demand = Float64Array.from(this.studyClient, (j) => clients[j].demand || (scaleOf(j) > 0 ? 1 : 0));
    this.fromTable = table !== null;
    const scale = Float64Array.from(this.studyClient, scaleOf);
    this.pairs = table
      ? new TableCosts(table, this.studySite, this.studyClient, scale)
      : new PointCosts(study, this.studySite, this.studyClient, scale);
    this.near = new NearSites(this.pairs, this.clients);
    this.cheapest = this.pairs.cheapestAmong(range(this.sites));
    const stranded = this.studyClient.filter((_, j) => this.cheapest.site[j] < 0);
    if (stranded.length > 0) {
      const names = listSome(Array.from(stranded, (j) => clients[j].name));
      throw new PlanboundError(
        'infeasible',
        `No plan exists: the table pairs ${count(stranded.length, 'client')} with no site that may open (${names}).`,
      );
    }
    this.fallback = this.findFallbacks();
  }

  clientBuffer(): ClientBuffer {
    return { clients: new Int32Array(this.clients), costs: new Float64Array(this.clients) };
  }

  /** With each client at its cheapest open site; Infinity if one has none. */
  planCost(open: Int32Array): number {
    return open.reduce(
      (total, site) => total + this.fixedCost[site],
      sum(this.pairs.cheapestAmong(open).cost),
    );
  }

  private findFallbacks(): Service {
    const { fixedCost, pairs, near } = this;
    const site = this.cheapest.site.slice();
    const cost = this.cheapest.cost.map((service, j) => service + fixedCost[site[j]]);
    const bargain = fixedCost.reduce((best, price, i) => (price < fixedCost[best] ? i : best), 0);
    const consider = (j: number, i: number, service: number): void => {
      if (service + fixedCost[i] >= cost[j]) return;
      site[j] = i;
      cost[j] = service + fixedCost[i];
    };
    for (let j = 0; j < this.clients; j++) {
      consider(j, bargain, pairs.cost(bargain, j));
      if (!this.fromTable) continue;
      near.cover(j, Infinity);
      const [sites, costs] = [near.sites[j], near.costs[j]];
      for (let k = 0; k < sites.length && costs[k] < cost[j]; k++) consider(j, sites[k], costs[k]);
    }
    return { site, cost: cost.map((alone) => alone * (1 + 1e-13) + 1e-100) };
  }
}
