import { geoPath, type GeoProjection } from 'd3-geo';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { HostCalls } from '../../app/contract/index.ts';
import { unwrap } from '../../src/errors.ts';
import type { CityList } from '../../src/import/types.ts';
import { project, type Frame } from './scene.ts';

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

export interface Cities {
  name: string[];
  xy: Float64Array;
}

let cityList: Promise<CityList | null> | undefined;

/** The map is usable without them, so a failure only leaves them out until the next map asks. */
export function loadCities(host: HostCalls): Promise<CityList | null> {
  return (cityList ??= host
    .largeCities()
    .then(unwrap)
    .catch(() => {
      cityList = undefined;
      return null;
    }));
}

export function projectCities({ name, x, y }: CityList, frame: Frame): Cities {
  return { name, xy: Float64Array.from(name.flatMap((_, k) => project(frame, { x: x[k], y: y[k] }))) };
}
