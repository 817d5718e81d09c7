import type { SitePlan } from '../../src/compare/plans.ts';
import { DATA_COLOURS } from '../ui/theme.svelte.ts';
import { loadBasemap } from './basemap.ts';
import { drawMap, type Picture } from './draw.ts';
import { sizedContext } from './painter.ts';
import { buildScene, colourSites, fitView, frameFor } from './scene.ts';

/** A map that is on no screen. It is drawn when the returned function is called, in the theme of that moment. */
export async function prepareMap(
  { study, plan }: SitePlan,
  width: number,
  height: number,
  changed: Picture['changed'],
): Promise<() => HTMLCanvasElement> {
  const frame = frameFor(study);
  const scene = buildScene(study, frame);
  const basemap = frame.projection && (await loadBasemap(frame.projection));
  const colourOf = colourSites(scene.sites, plan.open, DATA_COLOURS);
  const view = fitView(frame, width, height, 120, 50);
  return () => {
    const canvas = document.createElement('canvas');
    const picture = {
      study,
      scene,
      basemap,
      cities: null,
      plan,
      trace: undefined,
      faded: false,
      colourOf,
      small: false,
      changed,
    };
    drawMap(sizedContext(canvas, view, 2), view, picture, getComputedStyle(document.body).fontFamily);
    return canvas;
  };
}
