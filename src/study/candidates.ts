/** Candidate sites for a study that has only clients. */
import type { CityList } from '../import/types.ts';
import type { Client, Point, Site } from './types.ts';

const MOST_CITIES = 100;
/** A city is in the clients' area if one of them is within this share of their spread, or within 25 km. */
const REACH = 0.15;
const LEAST_REACH = 25 / 6371;

type Vector = [number, number, number];

function onSphere({ x, y }: Point): Vector {
  const [east, north] = [(x * Math.PI) / 180, (y * Math.PI) / 180];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

const apart = (a: Vector, b: Vector): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

export function sitesAtClients(clients: readonly Client[], fixedCost: number): Site[] {
  return clients.map(({ name, at }) => ({ name, at, fixedCost, status: 'free' }));
}

/** `cities` has the largest first. A suburb of one that is already taken is passed over. */
export function sitesAtCities(clients: readonly Client[], cities: CityList, fixedCost: number): Site[] {
  const points = clients.flatMap(({ at }) => (at ? [onSphere(at)] : []));
  const mean = (axis: number): number =>
    points.reduce((total, point) => total + point[axis], 0) / points.length;
  const centre: Vector = [mean(0), mean(1), mean(2)];
  const spread = points.reduce((most, point) => Math.max(most, apart(point, centre)), 0);
  const reach = Math.max(LEAST_REACH, REACH * spread);
  // One client for each small cell stands for the rest.
  const cell = (point: Vector): string => point.map((value) => Math.round((8 * value) / reach)).join();
  const anchors = [...new Map(points.map((point) => [cell(point), point])).values()];

  const taken: Vector[] = [];
  const sites = new Map<string, Site>();
  for (let k = 0; k < cities.name.length && sites.size < MOST_CITIES; k++) {
    const at = { x: cities.x[k], y: cities.y[k] };
    const city = onSphere(at);
    if (apart(city, centre) > spread + reach || taken.some((other) => apart(city, other) < reach / 5))
      continue;
    if (!anchors.some((anchor) => apart(city, anchor) <= reach)) continue;
    const plain = cities.name[k];
    const name = sites.has(plain) ? `${plain} (${at.y.toFixed(1)}, ${at.x.toFixed(1)})` : plain;
    taken.push(city);
    sites.set(name, { name, at, fixedCost, status: 'free' });
  }
  return [...sites.values()];
}
