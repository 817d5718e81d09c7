import { geoPath, type GeoProjection } from 'd3-geo';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';

export interface Basemap {
  land: Path2D;
  borders: Path2D;
}

/** Natural Earth's coasts and borders, which ship inside the program. */
export async function loadBasemap(projection: GeoProjection): Promise<Basemap> {
  const { default: text } = await import('world-atlas/countries-50m.json?raw');
  const world = JSON.parse(text) as Topology<{ land: GeometryCollection; countries: GeometryCollection }>;
  const path = geoPath(projection);
  return {
    land: new Path2D(path(feature(world, world.objects.land)) ?? ''),
    borders: new Path2D(path(mesh(world, world.objects.countries)) ?? ''),
  };
}
