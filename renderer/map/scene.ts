/** The study's places, projected once into a unit of drawing space that the view then pans and zooms. */
import { geoEquirectangular, geoMercator, type GeoProjection } from 'd3-geo';
import { largest, orderBy } from '../../src/arrays.ts';
import type { FacilityStudy, Point } from '../../src/study/types.ts';

export interface Scene {
  /** x, y pairs; NaN for a place without coordinates. */
  sites: Float64Array;
  clients: Float64Array;
  bounds: { left: number; top: number; width: number; height: number };
  /** Null on the plane. */
  projection: GeoProjection | null;
  /** Each client's radius in pixels; its area follows demand. */
  radii: Float64Array;
}

export function buildScene(study: FacilityStudy): Scene {
  const points = [...study.sites, ...study.clients].flatMap(({ at }) => at ?? []);
  const projection = study.surface === 'globe' ? projectionFor(points) : null;
  const project = (places: { at: Point | null }[]): Float64Array => {
    const xy = new Float64Array(2 * places.length).fill(NaN);
    places.forEach(({ at }, k) => at && xy.set(projection?.([at.x, at.y]) ?? [at.x, -at.y], 2 * k));
    return xy;
  };
  const [sites, clients] = [project(study.sites), project(study.clients)];
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const xy of [sites, clients]) {
    xy.forEach((value, k) => {
      if (value < low[k % 2]) low[k % 2] = value;
      if (value > high[k % 2]) high[k % 2] = value;
    });
  }
  if (points.length === 0) [low, high].forEach((corner) => corner.fill(0));
  // A lone point, or points in a line, still need some room.
  const least = Math.max(high[0] - low[0], high[1] - low[1]) / 20 || (projection ? 50 : 1);
  const [width, height] = [0, 1].map((axis) => Math.max(high[axis] - low[axis], least));
  const bounds = {
    left: (low[0] + high[0] - width) / 2,
    top: (low[1] + high[1] - height) / 2,
    width,
    height,
  };

  const demands = Float64Array.from(study.clients, (client) => client.demand);
  const most = largest(demands) || 1;
  const mean = demands.reduce((total, demand) => total + demand / most, 0) / demands.length || 1;
  const typical = Math.max(0.8, Math.min(4, 60 / Math.sqrt(demands.length)));
  const widest = Math.min(12, typical / Math.sqrt(mean));
  const radii = demands.map((demand) => Math.max(0.6 * typical, widest * Math.sqrt(demand / most)));
  return { sites, clients, bounds, projection, radii };
}

/** Cut at the widest empty stretch of longitude, so that places either side of the 180th meridian stay together. */
function projectionFor(points: Point[]): GeoProjection {
  const longitudes = Float64Array.from(points, ({ x }) => (x + 720) % 360).sort();
  const gaps = longitudes.map(
    (x, k) => (k + 1 < longitudes.length ? longitudes[k + 1] : longitudes[0] + 360) - x,
  );
  const widest = gaps.indexOf(largest(gaps));
  const centre = widest < 0 ? 0 : longitudes[widest] + gaps[widest] / 2 + 180;
  const polar = points.some(({ y }) => Math.abs(y) > 80);
  return (polar ? geoEquirectangular() : geoMercator()).rotate([-(centre % 360), 0]).scale(1000);
}

/** A colour number for each open site, unlike those of its nearest neighbours. */
export function colourSites({ sites }: Scene, open: Int32Array, colours: number): Uint8Array {
  const colourOf = new Uint8Array(sites.length / 2);
  open.forEach((site, k) => {
    if (open.length > 3000) return void (colourOf[site] = k % colours);
    const nearest = new Float64Array(colours).fill(-Infinity);
    for (const other of open.subarray(0, k)) {
      const closeness = -(
        (sites[2 * site] - sites[2 * other]) ** 2 +
        (sites[2 * site + 1] - sites[2 * other + 1]) ** 2
      );
      if (closeness > nearest[colourOf[other]]) nearest[colourOf[other]] = closeness;
    }
    colourOf[site] = orderBy(nearest)[0];
  });
  return colourOf;
}
