/** The study's places, projected into a drawing space that the view then pans and zooms. */
import { geoEquirectangular, geoMercator, type GeoProjection } from 'd3-geo';
import { largest, orderBy } from '../../src/arrays.ts';
import type { FacilityStudy, Point } from '../../src/study/types.ts';
import type { View } from './draw.ts';

/** Chosen when the map opens or is fitted, and not at each edit, so that the map stays still under the pointer. */
export interface Frame {
  bounds: { left: number; top: number; width: number; height: number };
  /** Null on the plane. */
  projection: GeoProjection | null;
}

export interface Scene extends Frame {
  /** x, y pairs; NaN for a place without coordinates. */
  sites: Float64Array;
  clients: Float64Array;
  /** Each client's radius in pixels; its area follows demand. */
  radii: Float64Array;
}

const BLANK_VIEW: Record<'globe' | 'plane', Point[]> = {
  globe: [
    { x: -125, y: -35 },
    { x: 0, y: 0 },
    { x: 145, y: 62 },
  ],
  plane: [
    { x: 0, y: 0 },
    { x: 100, y: 50 },
  ],
};

export function project({ projection }: Pick<Frame, 'projection'>, { x, y }: Point): [number, number] {
  return projection?.([x, Math.max(-89.9, Math.min(89.9, y))]) ?? [x, -y];
}

/** Rounded to what a pixel can tell apart, so that drawn places get tidy coordinates. */
export function unproject({ projection }: Frame, x: number, y: number, pixelsPerUnit: number): Point {
  const perPixel = (projection ? 180 / Math.PI / projection.scale() / 4 : 1) / pixelsPerUnit;
  const decimals = Math.max(0, Math.min(12, Math.ceil(-Math.log10(perPixel))));
  const [east, north] = projection?.invert?.([x, y]) ?? [x, -y];
  return {
    x: Number(east.toFixed(decimals)),
    y: Number((projection ? Math.max(-90, Math.min(90, north)) : north).toFixed(decimals)),
  };
}

export function frameFor(study: FacilityStudy): Frame {
  const placed = [...study.sites, ...study.clients].flatMap(({ at }) => at ?? []);
  const points = placed.length > 0 ? placed : BLANK_VIEW[study.surface ?? 'plane'];
  const projection =
    study.surface === 'globe'
      ? placed.length > 0
        ? projectionFor(points)
        : geoMercator().scale(1000)
      : null;
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const point of points) {
    project({ projection }, point).forEach((value, axis) => {
      low[axis] = Math.min(low[axis], value);
      high[axis] = Math.max(high[axis], value);
    });
  }
  // A lone point, or points in a line, still need some room.
  const least = Math.max(high[0] - low[0], high[1] - low[1]) / 20 || 50;
  const [width, height] = [0, 1].map((axis) => Math.max(high[axis] - low[axis], least));
  return {
    projection,
    bounds: { left: (low[0] + high[0] - width) / 2, top: (low[1] + high[1] - height) / 2, width, height },
  };
}

/** The whole frame in the middle, with so many pixels to spare across and down. */
export function fitView(
  { bounds }: Frame,
  width: number,
  height: number,
  across: number,
  down: number,
): View {
  const k = Math.min(Math.max(1, width - across) / bounds.width, Math.max(1, height - down) / bounds.height);
  const x = width / 2 - k * (bounds.left + bounds.width / 2);
  return { k, x, y: height / 2 - k * (bounds.top + bounds.height / 2), width, height };
}

export function buildScene(study: FacilityStudy, frame: Frame): Scene {
  const positions = (places: { at: Point | null }[]): Float64Array => {
    const xy = new Float64Array(2 * places.length).fill(NaN);
    places.forEach(({ at }, k) => at && xy.set(project(frame, at), 2 * k));
    return xy;
  };
  const demands = Float64Array.from(study.clients, (client) => client.demand);
  const most = largest(demands) || 1;
  const mean = demands.reduce((total, demand) => total + demand / most, 0) / demands.length || 1;
  const typical = Math.max(0.8, Math.min(4.5, 60 / Math.sqrt(demands.length)));
  const widest = Math.min(12, typical / Math.sqrt(mean));
  const radii = demands.map((demand) => Math.max(0.6 * typical, widest * Math.sqrt(demand / most)));
  return { ...frame, sites: positions(study.sites), clients: positions(study.clients), radii };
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
export function colourSites(sites: Float64Array, open: Int32Array, colours: number): Uint8Array {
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
