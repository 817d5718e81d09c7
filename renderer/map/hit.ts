import { indicesWhere } from '../../src/arrays.ts';
import type { View } from './draw.ts';

const REACH_PIXELS = 9;

/** The place nearest to a pixel, if any is within reach; otherwise −1. */
export function placeAt(xy: Float64Array, view: View, x: number, y: number): number {
  let best = -1;
  let least = REACH_PIXELS ** 2;
  for (let k = 0; k < xy.length; k += 2) {
    const square = (view.k * xy[k] + view.x - x) ** 2 + (view.k * xy[k + 1] + view.y - y) ** 2;
    if (square <= least) [best, least] = [k / 2, square];
  }
  return best;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function placesIn(xy: Float64Array, view: View, { left, top, width, height }: Box): number[] {
  const isInside = (k: number): boolean => {
    const [x, y] = [view.k * xy[2 * k] + view.x - left, view.k * xy[2 * k + 1] + view.y - top];
    return x >= 0 && x <= width && y >= 0 && y <= height;
  };
  return Array.from(indicesWhere(xy.length / 2, isInside));
}
