import type { FacilityPlan } from '../../src/run/result.ts';
import type { FacilityStudy } from '../../src/study/types.ts';
import { DATA_COLOURS, theme } from '../ui/theme.svelte.ts';
import { ticks } from '../ui/ticks.ts';
import type { Basemap } from './basemap.ts';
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
  plan: FacilityPlan | null;
  colourOf: Uint8Array;
  /** For a preview: smaller marks, and no names. */
  small: boolean;
}

type Context = CanvasRenderingContext2D;

/** With more clients than this on screen, lines would hide the map, and colour alone shows who serves whom. */
const MOST_LINES = 6000;
const MOST_LABELS = 80;

export function drawMap(context: Context, view: View, picture: Picture): void {
  const font = getComputedStyle(context.canvas).fontFamily;
  context.font = `11px ${font}`;
  if (picture.scene.projection) drawLand(context, view, picture.basemap);
  else drawGrid(context, view);
  const colours = Array.from({ length: DATA_COLOURS }, (_, k) => theme.token(`data-${k}`));
  drawClients(context, view, picture, colours);
  context.font = `600 11px ${font}`;
  drawSites(context, view, picture, colours);
}

function drawLand(context: Context, { k, x, y, width, height }: View, basemap: Basemap | null): void {
  context.fillStyle = theme.token('sea');
  context.fillRect(0, 0, width, height);
  if (!basemap) return;
  context.save();
  context.transform(k, 0, 0, k, x, y);
  context.fillStyle = theme.token('land');
  context.fill(basemap.land);
  context.strokeStyle = theme.token('border');
  context.lineWidth = 0.8 / k;
  context.lineJoin = 'round';
  context.stroke(basemap.borders);
  context.restore();
}

function drawGrid(context: Context, { k, x, y, width, height }: View): void {
  const [line, muted] = [theme.token('line'), theme.token('muted')];
  const rule = (left: number, top: number, upright: boolean, value: number): void => {
    context.fillStyle = line;
    context.fillRect(Math.round(left), Math.round(top), upright ? 1 : width, upright ? height : 1);
    context.fillStyle = muted;
    context.fillText(String(value), left + 4, upright ? 13 : top - 4);
  };
  context.fillStyle = theme.token('land');
  context.fillRect(0, 0, width, height);
  for (const value of ticks(-x / k, (width - x) / k, width / 90)) rule(k * value + x, 0, true, value);
  for (const value of ticks((y - height) / k, (y - 30) / k, (height - 30) / 90))
    rule(0, y - k * value, false, value);
}

function drawClients(
  context: Context,
  view: View,
  { scene, plan, colourOf, small }: Picture,
  colours: string[],
): void {
  const { clients, sites, radii } = scene;
  const { k, x, y, width, height } = view;
  const few = radii.length <= MOST_LINES;
  const groups = (plan ? colours : [theme.token('muted')]).map((colour) => ({
    colour,
    members: [] as number[],
  }));
  let visible = 0;
  for (let j = 0; j < radii.length; j++) {
    const left = k * clients[2 * j] + x;
    const top = k * clients[2 * j + 1] + y;
    if (!few && !(left > -20 && left < width + 20 && top > -20 && top < height + 20)) continue;
    groups[plan ? colourOf[plan.siteOf[j]] : 0].members.push(j);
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
    for (const j of members) {
      const left = k * clients[2 * j] + x;
      const top = k * clients[2 * j + 1] + y;
      const radius = small ? radii[j] / 2 : radii[j];
      if (radius < 1.5) context.fillRect(left - radius, top - radius, 2 * radius, 2 * radius);
      else {
        context.beginPath();
        context.arc(left, top, radius, 0, 2 * Math.PI);
        context.fill();
      }
    }
  }
  context.globalAlpha = 1;
}

function drawSites(
  context: Context,
  view: View,
  { study, scene, plan, colourOf, small }: Picture,
  colours: string[],
): void {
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

  const inView = prominent.filter((site) =>
    at(site).every((value, axis) => value > 0 && value < [view.width, view.height][axis]),
  );
  if (small || inView.length > MOST_LABELS) return;
  const placed: { left: number; right: number; top: number }[] = [];
  context.fillStyle = text;
  context.strokeStyle = land;
  context.lineWidth = 3;
  context.lineJoin = 'round';
  for (const site of inView) {
    const [x, top] = at(site);
    const name = study.sites[site].name.slice(0, 30);
    const box = { left: x + 9, right: x + 11 + context.measureText(name).width, top };
    if (
      placed.some(
        (other) => box.left < other.right && other.left < box.right && Math.abs(top - other.top) < 13,
      )
    )
      continue;
    placed.push(box);
    context.strokeText(name, box.left, top + 4);
    context.fillText(name, box.left, top + 4);
  }
}
