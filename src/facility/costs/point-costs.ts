import { largest, sortTogether, sum } from '../../arrays.ts';
import { EARTH_RADIUS, type FacilityStudy, type Point } from '../../study/types.ts';
import { KdTree } from './kd-tree.ts';
import type { ClientBuffer, PairCosts, Service, SiteList } from './pair-costs.ts';

/** Searches reach this much further than asked, so that rounding never drops a pair. */
const MARGIN = 1 + 1e-9;

/**
 * Costs proportional to distance, computed on demand. Points on the globe become unit vectors: the chord
 * rises with the great-circle distance, so one index serves both surfaces and no meridian is special.
 */
export class PointCosts implements PairCosts {
  private readonly siteXyz: Float64Array;
  private readonly clientXyz: Float64Array;
  private readonly tree: KdTree;
  /** 0 on the plane. */
  private readonly radius: number;
  private spread: number | undefined;

  /** `scale` is each client's cost for one unit of distance. */
  constructor(
    study: FacilityStudy,
    sites: Int32Array,
    clients: Int32Array,
    private readonly scale: Float64Array,
  ) {
    this.radius = study.surface === 'globe' ? EARTH_RADIUS[study.unit] : 0;
    this.siteXyz = this.embed(Array.from(sites, (site) => study.sites[site].at as Point));
    this.clientXyz = this.embed(Array.from(clients, (client) => study.clients[client].at as Point));
    this.tree = new KdTree(this.siteXyz);
  }

  cost(site: number, client: number): number {
    const { siteXyz, clientXyz } = this;
    const dx = siteXyz[3 * site] - clientXyz[3 * client];
    const dy = siteXyz[3 * site + 1] - clientXyz[3 * client + 1];
    const dz = siteXyz[3 * site + 2] - clientXyz[3 * client + 2];
    return this.scale[client] * this.distance(dx * dx + dy * dy + dz * dz);
  }

  /** By way of the first site. */
  dearest(client: number): number {
    const { siteXyz } = this;
    const fromFirst = (site: number): number =>
      this.distance(sum([0, 1, 2].map((axis) => (siteXyz[3 * site + axis] - siteXyz[axis]) ** 2)));
    this.spread ??= largest(Float64Array.from(this.tree.ids, (_, site) => fromFirst(site)));
    return this.cost(0, client) + this.scale[client] * this.spread;
  }

  sitesWithin(client: number, limit: number, most: number): SiteList {
    const { tree, radius } = this;
    const scale = this.scale[client];
    const distance = scale > 0 ? limit / scale : Infinity;
    const chord = radius === 0 ? distance : 2 * Math.sin(Math.min(distance / radius, Math.PI) / 2);
    tree.within(this.clientXyz, client, chord * chord * MARGIN);
    sortTogether(tree.squares, tree.ids, 0, tree.found);
    const length = Math.min(tree.found, most);
    const buffer = new ArrayBuffer(12 * length);
    const costs = new Float64Array(buffer, 0, length);
    const sites = new Int32Array(buffer, 8 * length, length);
    for (let k = 0; k < length; k++) {
      sites[k] = tree.ids[k];
      costs[k] = scale * this.distance(tree.squares[k]);
    }
    if (length < tree.found) return { sites, costs, reach: scale * this.distance(tree.squares[length]) };
    return { sites, costs, reach: length === tree.ids.length ? Infinity : limit };
  }

  clientsWithin(site: number, limits: Float64Array, { clients, costs }: ClientBuffer): number {
    const { clientXyz, scale } = this;
    const x = this.siteXyz[3 * site];
    const y = this.siteXyz[3 * site + 1];
    const z = this.siteXyz[3 * site + 2];
    const stretch = (this.radius || 1) ** 2 / MARGIN;
    let found = 0;
    for (let j = 0; j < scale.length; j++) {
      const dx = x - clientXyz[3 * j];
      const dy = y - clientXyz[3 * j + 1];
      const dz = z - clientXyz[3 * j + 2];
      const square = dx * dx + dy * dy + dz * dz;
      // The chord is never longer than the arc, so most clients are ruled out without a root or an arcsine.
      if (square * stretch * scale[j] * scale[j] > limits[j] * limits[j]) continue;
      const cost = scale[j] * this.distance(square);
      if (cost > limits[j]) continue;
      clients[found] = j;
      costs[found++] = cost;
    }
    return found;
  }

  cheapestAmong(sites: Int32Array): Service {
    const { scale, siteXyz } = this;
    const service = {
      site: new Int32Array(scale.length).fill(-1),
      cost: new Float64Array(scale.length).fill(Infinity),
    };
    if (sites.length === 0) return service;
    const points = new Float64Array(3 * sites.length).map(
      (_, k) => siteXyz[3 * sites[Math.floor(k / 3)] + (k % 3)],
    );
    const tree = new KdTree(points);
    for (let j = 0; j < scale.length; j++) {
      tree.nearest(this.clientXyz, j);
      service.site[j] = sites[tree.ids[0]];
      service.cost[j] = scale[j] * this.distance(tree.squares[0]);
    }
    return service;
  }

  private distance(square: number): number {
    const straight = Math.sqrt(square);
    return this.radius === 0 ? straight : 2 * this.radius * Math.asin(Math.min(1, straight / 2));
  }

  private embed(points: Point[]): Float64Array {
    const xyz = new Float64Array(3 * points.length);
    points.forEach(({ x, y }, k) => {
      if (this.radius === 0) return xyz.set([x, y], 3 * k);
      const longitude = (x * Math.PI) / 180;
      const latitude = (y * Math.PI) / 180;
      const ring = Math.cos(latitude);
      xyz.set([ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude)], 3 * k);
    });
    return xyz;
  }
}
