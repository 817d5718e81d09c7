/** The greatest distance, and the places that a failure is about. */
import { geoCircle, geoPath } from 'd3-geo';
import { EARTH_RADIUS } from '../../src/study/types.ts';
import { theme } from '../ui/theme.svelte.ts';
import type { Picture, View } from './draw.ts';

type Context = CanvasRenderingContext2D;

/** With more, the outlines would hide the map, and only the area that they cover is shaded. */
const MOST_OUTLINES = 60;
const MOST_CIRCLES = 2000;

/** Round the open sites; or, without a plan for these inputs, round all that may open. A table's distances have no shape. */
export function drawReach(context: Context, { k, x, y }: View, { study, scene, plan, faded }: Picture): void {
  const { maxDistance, table, sites, unit } = study;
  if (typeof maxDistance !== 'number' || table) return;
  const centres =
    plan && !faded
      ? Array.from(plan.open, (site) => sites[site])
      : sites.filter(({ status }) => status !== 'closed');
  if (centres.length > MOST_CIRCLES) return;
  const degrees = Math.min(179.9, ((maxDistance / EARTH_RADIUS[unit]) * 180) / Math.PI);
  const onGlobe = scene.projection && geoPath(scene.projection, context);
  context.save();
  context.transform(k, 0, 0, k, x, y);
  context.beginPath();
  for (const { at } of centres) {
    if (!at) continue;
    if (onGlobe) onGlobe(geoCircle().center([at.x, at.y]).radius(degrees).precision(4)());
    else {
      context.moveTo(at.x + maxDistance, -at.y);
      context.arc(at.x, -at.y, maxDistance, 0, 2 * Math.PI);
    }
  }
  context.restore();
  context.fillStyle = context.strokeStyle = theme.token('accent');
  context.globalAlpha = 0.07;
  context.fill();
  context.globalAlpha = 0.4;
  if (centres.length <= MOST_OUTLINES) context.stroke();
  context.globalAlpha = 1;
}

export function drawMarks(context: Context, { k, x, y }: View, { scene, marks }: Picture): void {
  if (!marks) return;
  context.strokeStyle = theme.token('bad');
  context.lineWidth = 2;
  for (const kind of ['sites', 'clients'] as const) {
    for (const row of marks[kind]) {
      const radius = kind === 'sites' ? 13 : scene.radii[row] + (marks.clients.length > 200 ? 0.5 : 4);
      context.beginPath();
      context.arc(k * scene[kind][2 * row] + x, k * scene[kind][2 * row + 1] + y, radius, 0, 2 * Math.PI);
      context.stroke();
    }
  }
}
