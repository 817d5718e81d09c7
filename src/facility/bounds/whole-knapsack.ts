/** The 0–1 knapsack, by Horowitz and Sahni's depth-first search on the fractional bound. It gives up on hard ones. */
import { sortTogether } from '../../arrays.ts';

const MOST_ITEMS = 120;
const MOST_NODES = 3000;

export class WholeKnapsack {
  private readonly keys = new Float64Array(MOST_ITEMS);
  private readonly order = new Int32Array(MOST_ITEMS);

  /** The most profitable of the items from `from` up to `to` that fit, in rising order; or null. */
  solve(profit: Float64Array, weight: Float64Array, from: number, to: number, room: number): number[] | null {
    const { keys, order } = this;
    const size = to - from;
    if (size > MOST_ITEMS) return null;
    for (let k = 0; k < size; k++) {
      order[k] = from + k;
      keys[k] = -profit[from + k] / weight[from + k];
    }
    sortTogether(keys, order, 0, size);
    const packed: number[] = [];
    let [best, most, nodes]: [number[], number, number] = [[], 0, 0];
    const search = (next: number, left: number, gain: number): void => {
      if (gain > most) [best, most] = [[...packed], gain];
      for (; next < size && nodes++ < MOST_NODES; next++) {
        if (weight[order[next]] > left) continue;
        let [bound, rest, k] = [gain, left, next];
        for (; k < size && weight[order[k]] <= rest; k++) {
          bound += profit[order[k]];
          rest -= weight[order[k]];
        }
        if (k < size) bound -= rest * keys[k];
        if (bound <= most) return;
        packed.push(order[next]);
        search(next + 1, left - weight[order[next]], gain + profit[order[next]]);
        packed.pop();
      }
    };
    search(0, room, 0);
    return nodes >= MOST_NODES ? null : best.sort((a, b) => a - b);
  }
}
