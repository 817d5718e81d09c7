export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}

/** Unlike `Math.max(...values)`, safe for any length. */
export function largest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let k = 0; k < values.length; k++) if (values[k] > most) most = values[k];
  return most;
}

/** 0, 1, …, length − 1. */
export function range(length: number): Int32Array {
  const indices = new Int32Array(length);
  for (let k = 0; k < length; k++) indices[k] = k;
  return indices;
}

/** The indices in rising order of key; equal keys keep their order. */
export function orderBy(keys: ArrayLike<number>): Int32Array {
  return range(keys.length).sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : a - b));
}

export function indicesWhere(length: number, test: (index: number) => boolean): Int32Array {
  const found: number[] = [];
  for (let k = 0; k < length; k++) if (test(k)) found.push(k);
  return Int32Array.from(found);
}

/** Sorts `keys[from..to)` in place, rising, and moves `items` with them. */
export function sortTogether(keys: Float64Array, items: Int32Array, from: number, to: number): void {
  while (to - from > 12) {
    const a = keys[from];
    const b = keys[(from + to) >> 1];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), keys[to - 1]));
    let low = from;
    let high = to - 1;
    while (low <= high) {
      while (keys[low] < pivot) low++;
      while (keys[high] > pivot) high--;
      if (low > high) break;
      const key = keys[low];
      const item = items[low];
      keys[low] = keys[high];
      items[low++] = items[high];
      keys[high] = key;
      items[high--] = item;
    }
    // Recursing into the smaller side keeps the depth logarithmic.
    if (high - from < to - low) {
      sortTogether(keys, items, from, high + 1);
      from = low;
    } else {
      sortTogether(keys, items, low, to);
      to = high + 1;
    }
  }
  for (let k = from + 1; k < to; k++) {
    const key = keys[k];
    const item = items[k];
    let at = k;
    for (; at > from && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }
}
