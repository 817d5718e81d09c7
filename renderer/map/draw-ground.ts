/** What lies under the study: land and city names, or a grid. */
import { theme } from '../ui/theme.svelte.ts';
import { ticks } from '../../src/ticks.ts';
import type { Basemap, Cities } from './basemap.ts';
import type { View } from './draw.ts';

type Context = CanvasRenderingContext2D;

/** The rectangles that text already takes. */
export class Labels {
  private readonly placed: { left: number; right: number; middle: number }[] = [];

  /** Reserves room for a line of text, with a margin round it, unless that would cover another. */
  claim(left: number, middle: number, width: number, margin = 0): boolean {
    const right = left + width;
    const clashes = this.placed.some(
      (other) =>
        left - margin < other.right &&
        other.left < right + margin &&
        Math.abs(middle - other.middle) < 13 + margin,
    );
    return !clashes && this.placed.push({ left, right, middle }) > 0;
  }
}

export function drawLand(context: Context, { k, x, y, width, height }: View, basemap: Basemap | null): void {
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

/** The largest cities in view, as many as fit with room between, so that smaller ones appear as the map zooms in. */
export function drawCities(
  context: Context,
  { k, x, y, width, height }: View,
  cities: Cities,
  labels: Labels,
  taken: Set<string>,
): void {
  context.fillStyle = theme.token('muted');
  context.globalAlpha = 0.8;
  for (let city = 0, tried = 0; city < cities.name.length && tried < (width * height) / 2500; city++) {
    const [left, middle] = [k * cities.xy[2 * city] + x, k * cities.xy[2 * city + 1] + y];
    if (!(left > 0 && left < width - 50 && middle > 10 && middle < height - 10)) continue;
    tried++;
    const name = cities.name[city];
    if (taken.has(name) || !labels.claim(left, middle, context.measureText(name).width + 5, 22)) continue;
    context.fillRect(left - 1, middle - 1, 2, 2);
    context.fillText(name, left + 5, middle + 4);
  }
  context.globalAlpha = 1;
}

export function drawGrid(context: Context, { k, x, y, width, height }: View): void {
  const [line, muted] = [theme.token('line'), theme.token('muted')];
  const rule = (left: number, top: number, upright: boolean, value: number): void => {
    context.fillStyle = line;
    context.fillRect(Math.round(left), Math.round(top), upright ? 1 : width, upright ? height : 1);
    context.fillStyle = muted;
    context.fillText(String(value), left + 4, upright ? height - 4 : top - 4);
  };
  context.fillStyle = theme.token('land');
  context.fillRect(0, 0, width, height);
  for (const value of ticks(-x / k, (width - x) / k, width / 90)) rule(k * value + x, 0, true, value);
  for (const value of ticks((y - height + 50) / k, (y - 60) / k, (height - 110) / 90))
    rule(0, y - k * value, false, value);
}
