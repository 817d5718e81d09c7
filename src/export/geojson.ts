import { inputError } from '../errors.ts';
import { deliveriesOf, siteLoads } from '../facility/deliveries.ts';
import type { FacilityPlan, Result } from '../run/result.ts';
import type { FacilityStudy, Point, Study } from '../study/types.ts';
import { refusalToExport } from './formats.ts';

type Position = [longitude: number, latitude: number];

const position = ({ x, y }: Point): Position => [x > 180 ? x - 360 : x < -180 ? x + 360 : x, y];

/** Sites and clients as points, and assignments as lines, for a GIS. A place without coordinates has no geometry. */
export function writeGeoJson(study: Study, result: Result): string {
  const refusal = refusalToExport(study, 'geojson');
  if (refusal) throw inputError(refusal);
  const { sites, clients } = study as FacilityStudy;
  const plan = result.plan as FacilityPlan;
  const loads = new Map(siteLoads(study as FacilityStudy, plan).map((load, k) => [plan.open[k], load]));
  const feature = (geometry: object | null, properties: object): object => ({
    type: 'Feature',
    geometry,
    properties,
  });
  const point = (at: Point | null): object | null => at && { type: 'Point', coordinates: position(at) };
  const features = [
    ...sites.map(({ name, at, fixedCost, capacity }, i) => {
      const load = loads.get(i);
      return feature(point(at), {
        kind: 'site',
        name,
        open: load !== undefined,
        fixedCost,
        capacity: capacity ?? null,
        demandServed: load?.demand ?? 0,
      });
    }),
    ...clients.map(({ name, at, demand }, j) =>
      feature(point(at), {
        kind: 'client',
        name,
        site: sites[plan.siteOf[j]].name,
        demand,
        distance: plan.distance[j],
        cost: plan.serviceCost[j],
      }),
    ),
    ...deliveriesOf(plan).flatMap(({ client, site, share, distance, cost }) => {
      const [from, to] = [sites[site], clients[client]];
      if (!from.at || !to.at) return [];
      return feature(line(position(from.at), position(to.at)), {
        kind: 'assignment',
        client: to.name,
        site: from.name,
        share,
        demand: share * to.demand,
        distance,
        cost,
      });
    }),
  ];
  return `${JSON.stringify({ type: 'FeatureCollection', name: study.name, features })}\n`;
}

/** Cut in two where it crosses the 180th meridian, as the format requires. */
function line(from: Position, to: Position): object {
  if (Math.abs(from[0] - to[0]) <= 180) return { type: 'LineString', coordinates: [from, to] };
  const edge = 180 * Math.sign(from[0]);
  const share = (edge - from[0]) / (to[0] + 2 * edge - from[0]) || 0;
  const latitude = from[1] + share * (to[1] - from[1]);
  return {
    type: 'MultiLineString',
    coordinates: [
      [from, [edge, latitude]],
      [[-edge, latitude], to],
    ],
  };
}
