import { largest, sum } from '../arrays.ts';

export interface TimeGrid {
  /** The longest time of which every duration and release time is a whole multiple. */
  unit: number;
  /** The latest release time plus all durations, in units. No schedule needs longer. */
  steps: number;
}

/** Null if there is no such unit among the sixtieths and decimals that people write. */
export function timeGrid(durations: ArrayLike<number>, releases: ArrayLike<number>): TimeGrid | null {
  const times = [...Array.from(durations), ...Array.from(releases)];
  for (let scale = 3; scale < 1e10; scale *= 10) {
    const scaled = times.map((time) => time * scale);
    const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) <= 1e-14 * value;
    if (!scaled.every(isWhole) || largest(scaled) > 1e12) continue;
    const unit = (scaled.map(Math.round).reduce(greatestCommonDivisor, 0) || scale) / scale;
    return { unit, steps: Math.round((largest(releases) + sum(durations)) / unit) };
  }
  return null;
}

function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
