import type { Marks } from '../../src/errors.ts';
import type { FacilityPlan, FacilityTrace } from '../../src/run/result.ts';
import type { Rows } from '../../src/study/edit.ts';
import type { FacilityStudy, Point } from '../../src/study/types.ts';
import { DATA_COLOURS, theme } from '../ui/theme.svelte.ts';
import type { Basemap, Cities } from './basemap.ts';
import { drawCities, drawGrid, drawLand, Labels } from './draw-ground.ts';
import { drawRelaxation } from './draw-relaxation.ts';
import { drawMarks, drawReach } from './draw-rules.ts';
import type { Scene } from './scene.ts';

/** From the scene to the screen: pixel = k × position + offset. */
export interface View {
  k: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Picture {
  study: FacilityStudy;
  scene: Scene;
  basemap: Basemap | null;
  cities: Cities | null;
  plan: FacilityPlan | null;
  trace: FacilityTrace | undefined;
  faded: boolean;
  colourOf: Uint8Array;
  /** For a preview: smaller marks, and no names. */
  small: boolean;
  /** Against another plan. Only these have colour. */
  changed?: Marks;
  /** The places that keep the study from having a plan. */
  marks?: Marks;
}

type Context = CanvasRenderingContext2D;

/** With more clients than this on screen, lines would hide the map, and colour alone shows who serves whom. */
const MOST_LINES = 6000;
const MOST_LABELS = 80;
const MOST_RINGS = 2000;

export function drawMap(context: Context, view: View, picture: Picture, font: string): void {
  const { scene, cities, trace } = picture;
  context.font = `11px ${font}`;
  context.lineWidth = 1;
  if (scene.projection) drawLand(context, view, picture.basemap);
  else drawGrid(context, view);
  if (picture.changed) {
    const colourOf = new Uint8Array(picture.colourOf.length);
    for (const site of picture.changed.sites) colourOf[site] = 1;
    picture = { ...picture, colourOf };
  }
  // A stale plan loses its colours.
  const colours = Array.from({ length: DATA_COLOURS }, (_, k) =>
    theme.token(picture.faded || (picture.changed && k === 0) ? 'line-strong' : `data-${k}`),
  );
  if (trace) return drawRelaxation(context, view, scene, trace, colours);
  drawReach(context, view, picture);
  drawClients(context, view, picture, colours);
  drawMarks(context, view, picture);
  context.font = `600 11px ${font}`;
  const labels = new Labels();
  const named = drawSites(context, view, picture, colours, labels);
  context.font = `10.5px ${font}`;
  if (cities) drawCities(context, view, cities, labels, named);
}

export function drawSelection(
  context: Context,
  view: View,
  scene: Scene,
  selection: Rows,
  shift: Point = { x: 0, y: 0 },
): void {
  context.strokeStyle = theme.token('accent');
  context.lineWidth = 2;
  context.beginPath();
  for (const kind of ['sites', 'clients'] as const) {
    // A ring on every one of a crowd would be slow, and would show no more than a sample does.
    const stride = Math.ceil(selection[kind].length / MOST_RINGS);
    for (let k = 0; k < selection[kind].length; k += stride) {
      const row = selection[kind][k];
      const [x, y] = [
        view.k * scene[kind][2 * row] + view.x + shift.x,
        view.k * scene[kind][2 * row + 1] + view.y + shift.y,
      ];
      const radius = kind === 'sites' ? 11 : scene.radii[row] + 3;
      context.moveTo(x + radius, y);
      context.arc(x, y, radius, 0, 2 * Math.PI);
    }
  }
  context.stroke();
}

function drawClients(
  context: Context,
  view: View,
  { scene, plan, colourOf, small, changed }: Picture,
  colours: string[],
): void {
  const { clients, sites, radii } = scene;
  const { k, x, y, width, height } = view;
  const few = radii.length <= MOST_LINES;
  const groups = (plan ? colours : [theme.token('muted')]).map((colour) => ({
    colour,
    members: [] as number[],
  }));
  const moved = changed && new Set(changed.clients);
  let visible = 0;
  for (let j = 0; j < radii.length; j++) {
    const left = k * clients[2 * j] + x;
    const top = k * clients[2 * j + 1] + y;
    if (!few && !(left > -20 && left < width + 20 && top > -20 && top < height + 20)) continue;
    groups[!plan ? 0 : moved ? Number(moved.has(j)) : colourOf[plan.siteOf[j]]].members.push(j);
    visible++;
  }
  for (const { colour, members } of groups) {
    context.strokeStyle = context.fillStyle = colour;
    if (plan && visible <= MOST_LINES) {
      context.globalAlpha = visible > 1000 ? 0.18 : 0.4;
      context.lineWidth = 1;
      context.beginPath();
      for (const j of members) {
        const site = plan.siteOf[j];
        if (Number.isNaN(clients[2 * j] + sites[2 * site])) continue;
        context.moveTo(k * clients[2 * j] + x, k * clients[2 * j + 1] + y);
        context.lineTo(k * sites[2 * site] + x, k * sites[2 * site + 1] + y);
      }
      context.stroke();
    }
    context.globalAlpha = plan ? 0.8 : 0.55;
    // Dots grow as zooming in leaves fewer of them on screen.
    const grown = small
      ? 0.5
      : Math.max(1, Math.min(4, Math.sqrt(Math.min(radii.length, MOST_LINES) / visible)));
    for (const j of members) {
      const left = k * clients[2 * j] + x;
      const top = k * clients[2 * j + 1] + y;
      const radius = Math.min(14, grown * radii[j]);
      if (radius < 1.5) context.fillRect(left - radius, top - radius, 2 * radius, 2 * radius);
      else {
        context.beginPath();
        context.arc(left, top, radius, 0, 2 * Math.PI);
        context.fill();
      }
    }
  }
  // The lesser sites of a split client.
  context.setLineDash([3, 3]);
  for (const { client, site } of plan && visible <= MOST_LINES ? plan.splits : []) {
    if (site === plan?.siteOf[client]) continue;
    context.strokeStyle = colours[colourOf[site]];
    context.beginPath();
    context.moveTo(k * clients[2 * client] + x, k * clients[2 * client + 1] + y);
    context.lineTo(k * sites[2 * site] + x, k * sites[2 * site + 1] + y);
    context.stroke();
  }
  context.setLineDash([]);
  context.globalAlpha = 1;
}

/** Returns the names that it wrote. */
function drawSites(
  context: Context,
  view: View,
  { study, scene, plan, colourOf, small, changed }: Picture,
  colours: string[],
  labels: Labels,
): Set<string> {
  const at = (site: number): [number, number] => [
    view.k * scene.sites[2 * site] + view.x,
    view.k * scene.sites[2 * site + 1] + view.y,
  ];
  const [text, surface, land] = ['text', 'surface', 'land'].map((name) => theme.token(name));
  const square = (site: number, half: number): void => {
    const [left, top] = at(site);
    context.beginPath();
    context.roundRect(left - half, top - half, 2 * half, 2 * half, half / 4);
    context.fill();
    context.stroke();
  };
  const crowded = small || study.sites.length > 200;
  context.fillStyle = surface;
  context.strokeStyle = plan ? theme.token('muted') : text;
  context.lineWidth = 1;
  context.globalAlpha = plan && crowded ? 0.4 : 1;
  study.sites.forEach((_, site) => square(site, (plan ? 3 : 4) - Number(crowded)));
  context.globalAlpha = 1;

  const prominent = plan ? Array.from(plan.open) : study.sites.map((_, site) => site);
  context.strokeStyle = text;
  context.lineWidth = 1.5;
  for (const site of plan?.open ?? []) {
    context.fillStyle = colours[colourOf[site]];
    square(site, prominent.length > 100 ? 4 : 6);
  }

  context.lineWidth = 1;
  study.sites.forEach(({ status }, site) => {
    if (status === 'free') return;
    const [left, top] = at(site);
    context.beginPath();
    context.rect(left - 8.5, top - 8.5, 17, 17);
    if (status === 'closed') context.lineTo(left + 8.5, top + 8.5);
    context.stroke();
  });

  const inView = prominent.filter((site) =>
    at(site).every((value, axis) => value > 0 && value < [view.width, view.height][axis]),
  );
  const named = new Set<string>();
  if (small || inView.length > MOST_LABELS) return named;
  context.fillStyle = text;
  context.strokeStyle = land;
  context.lineWidth = 3;
  context.lineJoin = 'round';
  if (changed) inView.sort((a, b) => colourOf[b] - colourOf[a]);
  for (const site of inView) {
    const [x, top] = at(site);
    const name = study.sites[site].name.slice(0, 30);
    const { width } = context.measureText(name);
    const onRight = x + 11 + width < view.width && labels.claim(x - 6, top, 17 + width);
    if (!onRight && !labels.claim(x - 11 - width, top, 17 + width)) continue;
    named.add(name);
    const left = onRight ? x + 11 : x - 11 - width;
    context.strokeText(name, left, top + 4);
    context.fillText(name, left, top + 4);
  }
  return named;
}
