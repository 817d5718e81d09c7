import type { FacilityTrace } from '../../src/run/result.ts';
import { theme } from '../ui/theme.svelte.ts';
import type { View } from './draw.ts';
import { colourSites, type Scene } from './scene.ts';

const MOST_SHARES = 20_000;

/** Each site as a pie of its y, each x as a line of that strength, and the clients by cluster with the centres ringed. */
export function drawRelaxation(
  context: CanvasRenderingContext2D,
  view: View,
  scene: Scene,
  trace: FacilityTrace,
  colours: string[],
): void {
  const at = (xy: Float64Array, k: number): [number, number] => [
    view.k * xy[2 * k] + view.x,
    view.k * xy[2 * k + 1] + view.y,
  ];
  const [text, muted, surface] = ['text', 'muted', 'surface'].map((name) => theme.token(name));
  const disc = ([x, y]: [number, number], radius: number): void => {
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
  };
  const { shares, centreOf, opening } = trace;
  context.strokeStyle = muted;
  shares?.share.subarray(0, MOST_SHARES).forEach((share, k) => {
    context.globalAlpha = 0.1 + 0.5 * share;
    context.beginPath();
    context.moveTo(...at(scene.clients, shares.client[k]));
    context.lineTo(...at(scene.sites, shares.site[k]));
    context.stroke();
  });
  context.globalAlpha = 1;

  const centres = centreOf?.filter((centre, client) => centre === client) ?? new Int32Array();
  const colourOf = colourSites(scene.clients, centres, colours.length);
  scene.radii.forEach((radius, client) => {
    const centre = centreOf?.[client] ?? -1;
    context.fillStyle = centre < 0 ? muted : colours[colourOf[centre]];
    disc(at(scene.clients, client), radius);
    context.fill();
  });
  context.lineWidth = 1.5;
  for (const centre of centres) {
    context.strokeStyle = colours[colourOf[centre]];
    disc(at(scene.clients, centre), scene.radii[centre] + 3);
    context.stroke();
  }

  context.strokeStyle = text;
  context.lineWidth = 1;
  opening?.forEach((y, site) => {
    if (y === 0) return;
    const [left, top] = at(scene.sites, site);
    context.fillStyle = surface;
    disc([left, top], 7);
    context.fill();
    context.stroke();
    context.fillStyle = text;
    context.beginPath();
    context.moveTo(left, top);
    context.arc(left, top, 7, -Math.PI / 2, (2 * y - 0.5) * Math.PI);
    context.fill();
  });
}
