import { indicesWhere, range, sum } from '../arrays.ts';
import type { FacilityTrace } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import { RULE_TOLERANCE, sourcingOf } from '../study/rules.ts';
import type { FacilityStudy } from '../study/types.ts';
import { NearSites } from './costs/near-sites.ts';
import type { ClientBuffer, PairCosts, Service } from './costs/pair-costs.ts';
import { PermittedPairs } from './costs/permitted-pairs.ts';
import { PointCosts } from './costs/point-costs.ts';
import { TableCosts } from './costs/table-costs.ts';
import { requireEnoughSites, requireReach } from './obstacles.ts';

/** Its plans and its trace number sites and clients as the instance does, not as the study does. */
export type FacilityRun = Run<FacilityTrace>;

/** Algorithms keep well inside what the checker allows. */
export const SLACK = RULE_TOLERANCE / 10;
/** A client left unserved costs this many times the dearest plan, so that bounds soon rule it out. */
const PENALTY = 16;

export interface Capacities {
  /** By site; Infinity where there is no limit. */
  room: Float64Array;
  /** By client, the demand that takes up room. */
  load: Float64Array;
  total: number;
  /** Each client is served from one site. */
  whole: boolean;
}

/**
 * A study in the form that the algorithms read: closed sites are gone, a site forced open costs nothing, its
 * fixed cost being in `constant`, and pairs that are too far apart are forbidden. Clients that any site serves
 * for free are left out.
 */
export class Instance {
  readonly sites: number;
  readonly clients: number;
  readonly studySite: Int32Array;
  readonly studyClient: Int32Array;
  readonly constant: number;
  readonly fixedCost: Float64Array;
  /** Marks the sites that every plan may as well open: the forced ones, and the free ones unless sites are rationed. */
  readonly pinned: Uint8Array;
  /** How many sites may open. The least is raised to what the capacities need. */
  readonly least: number;
  readonly most: number;
  /** Null unless one can bind. */
  readonly capacities: Capacities | null;
  /** What a client's costs are divided by to give costs per unit of demand. */
  readonly demand: Float64Array;
  readonly fromTable: boolean;
  readonly pairs: PairCosts;
  readonly near: NearSites;
  readonly cheapest: Service;
  /** More than any plan costs; Infinity where a plan is sure to exist, and to be found at once. */
  readonly worst: number;
  /**
   * For each client, a site that it could open for itself alone, and a hair more than that would cost. No
   * optimal plan charges the client as much, so searches and bounds may offer it as a way out that is always
   * there. That spares them any special case for forbidden pairs or for a plan with no site. Where the rules
   * allow no such thing, the site is −1 and the cost a penalty above `worst`.
   */
  readonly fallback: Service;

  constructor(study: FacilityStudy) {
    const { table, sites, clients, rate } = study;
    requireEnoughSites(study);
    this.studySite = indicesWhere(sites.length, (i) => sites[i].status !== 'closed');
    this.sites = this.studySite.length;
    const total = sum(clients.map(({ demand }) => demand));
    const room = Float64Array.from(this.studySite, (i) => sites[i].capacity ?? Infinity);
    const sourcing = room.some((limit) => limit < total) ? sourcingOf(study) : null;

    const scaleOf = (j: number): number => (table?.holds === 'cost' ? 1 : clients[j].demand * rate);
    const isFree = (j: number): boolean =>
      scaleOf(j) === 0 &&
      typeof study.maxDistance !== 'number' &&
      !(sourcing && clients[j].demand > 0) &&
      (!table || table.start[j + 1] - table.start[j] === sites.length);
    const paying = indicesWhere(clients.length, (j) => !isFree(j));
    // One client always stays, since some site must open even if all service is free.
    this.studyClient = paying.length > 0 ? paying : range(1);
    this.clients = this.studyClient.length;
    this.demand = Float64Array.from(this.studyClient, (j) => clients[j].demand || (scaleOf(j) > 0 ? 1 : 0));
    const load = Float64Array.from(this.studyClient, (j) => clients[j].demand);
    this.capacities = sourcing && { room, load, total, whole: sourcing === 'single' };

    const isForced = (i: number): boolean => sites[i].status === 'open';
    this.constant = sum(sites.map((site, i) => (isForced(i) ? site.fixedCost : 0)));
    this.fixedCost = Float64Array.from(this.studySite, (i) => (isForced(i) ? 0 : sites[i].fixedCost));
    this.most = Math.min(this.sites, study.mostSites ?? Infinity);
    this.least = Math.max(
      study.leastSites ?? 1,
      Math.min(this.most, sourcing ? fewestThatHold(room, total) : 1),
    );
    const rationed = this.most < this.sites;
    this.pinned = Uint8Array.from(this.studySite, (i, k) =>
      Number(rationed ? isForced(i) : this.fixedCost[k] === 0),
    );

    this.fromTable = table !== null;
    this.pairs = this.permittedPairs(study, Float64Array.from(this.studyClient, scaleOf));
    this.near = new NearSites(this.pairs, this.clients);
    if (table) for (let j = 0; j < this.clients; j++) this.near.cover(j, Infinity);
    this.cheapest = this.pairs.cheapestAmong(range(this.sites));
    requireReach(
      study,
      this.studyClient.filter((_, j) => this.cheapest.site[j] < 0),
    );
    const dearest = (): number => sum(this.fixedCost) + sum(load.map((_, j) => this.pairs.dearest(j)));
    this.worst = rationed || sourcing ? 2 * (dearest() || 1) : Infinity;
    this.fallback =
      this.worst < Infinity
        ? { site: new Int32Array(this.clients).fill(-1), cost: load.map(() => PENALTY * this.worst) }
        : this.findFallbacks();
  }

  /** Whether a site's fate can hang on sites that share no client with it. */
  get coupled(): boolean {
    return this.least > 1 || this.worst < Infinity;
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

  private permittedPairs(study: FacilityStudy, scale: Float64Array): PairCosts {
    const { studySite, studyClient, capacities } = this;
    const costsAt = (factors: Float64Array): PairCosts =>
      study.table
        ? new TableCosts(study.table, studySite, studyClient, factors)
        : new PointCosts(study, studySite, studyClient, factors);
    let pairs = costsAt(scale);
    if (typeof study.maxDistance === 'number') {
      const limit = study.maxDistance * (1 + SLACK);
      const distances = costsAt(scale.map(() => 1));
      pairs = new PermittedPairs(
        pairs,
        (i, j) => distances.cost(i, j) <= limit,
        scale.map((factor) => factor * limit),
      );
    }
    if (!capacities?.whole) return pairs;
    const { room, load } = capacities;
    const smallest = room.reduce((least, limit) => Math.min(least, limit));
    if (load.every((demand) => demand <= smallest)) return pairs;
    return new PermittedPairs(
      pairs,
      (i, j) => load[j] <= room[i] * (1 + SLACK),
      scale.map(() => Infinity),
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
      const [sites, costs] = [near.sites[j], near.costs[j]];
      for (let k = 0; k < sites.length && costs[k] < cost[j]; k++) consider(j, sites[k], costs[k]);
    }
    return { site, cost: cost.map((alone) => alone * (1 + 1e-13) + 1e-100) };
  }
}

function fewestThatHold(room: Float64Array, total: number): number {
  let held = 0;
  return (
    1 +
    room
      .toSorted()
      .reverse()
      .findIndex((limit) => (held += limit) * (1 + SLACK) >= total)
  );
}
