import type { Rows } from '../../src/study/edit.ts';
import type { Point } from '../../src/study/types.ts';
import { theme } from '../ui/theme.svelte.ts';
import { drawMap, drawSelection, type Picture, type View } from './draw.ts';

const SETTLE_MS = 90;

/**
 * Draws the map to a hidden canvas and copies that to the screen. While the view moves, the last picture is
 * only shifted and scaled, so a frame costs the same at any size of study; it is drawn afresh when the view rests.
 */
export class Painter {
  private readonly hidden = document.createElement('canvas');
  private drawn: { view: View; picture: Picture; dark: boolean } | null = null;

  /** Returns what cancels the pending redraw. */
  paint(
    canvas: HTMLCanvasElement,
    view: View,
    picture: Picture,
    selection: Rows,
    shift: Point | undefined,
  ): () => void {
    const { drawn } = this;
    const { dark } = theme;
    const show = (afresh: boolean): void => {
      if (afresh) {
        drawMap(sizedContext(this.hidden, view), view, picture, getComputedStyle(canvas).fontFamily);
        this.drawn = { view, picture, dark };
      }
      const old = this.drawn?.view ?? view;
      const scale = view.k / old.k;
      const context = sizedContext(canvas, view);
      context.fillStyle = theme.token(picture.scene.projection ? 'sea' : 'land');
      context.fillRect(0, 0, view.width, view.height);
      context.drawImage(
        this.hidden,
        view.x - scale * old.x,
        view.y - scale * old.y,
        scale * old.width,
        scale * old.height,
      );
      drawSelection(context, view, picture.scene, selection, shift);
    };
    if (view.width === 0 || view.height === 0) return () => undefined;
    show(drawn?.picture !== picture || drawn.dark !== dark);
    const pending = this.drawn?.view === view ? undefined : setTimeout(() => show(true), SETTLE_MS);
    return () => clearTimeout(pending);
  }
}

export function sizedContext(
  canvas: HTMLCanvasElement,
  { width, height }: View,
  ratio = devicePixelRatio,
): CanvasRenderingContext2D {
  const [across, down] = [width, height].map((pixels) => Math.round(pixels * ratio));
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  return context;
}
