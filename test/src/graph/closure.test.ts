import { expect, test } from 'vitest';
import { maximumClosure } from '../../../src/graph/closure.ts';
import { Random } from '../../../src/run/random.ts';

test('finds the least closure of greatest weight, as brute force does', () => {
  for (let seed = 0; seed < 500; seed++) {
    const random = new Random(seed);
    const size = 1 + random.below(10);
    const weights = new Float64Array(size).map(() => random.below(21) - 10);
    const from = Array.from({ length: random.below(2 * size) }, () => random.below(size));
    const to = from.map((node) => (node + 1 + random.below(Math.max(1, size - 1))) % size);
    let best = { weight: 0, mask: 0 };
    for (let mask = 1; mask < 1 << size; mask++) {
      if (from.some((node, k) => (mask >> node) & 1 && !((mask >> to[k]) & 1))) continue;
      const weight = weights.reduce((total, value, node) => total + ((mask >> node) & 1) * value, 0);
      if (weight > best.weight) best = { weight, mask };
    }
    const { taken, limit } = maximumClosure(weights, { from, to });
    expect({ weight: limit, mask: taken.reduce((mask, flag, node) => mask | (flag << node), 0) }).toEqual(
      best,
    );
  }
});

test('takes a chain of 200,000 without recursion', () => {
  const weights = new Float64Array(200_000).fill(-1);
  weights[0] = 200_000;
  const from = Array.from({ length: weights.length - 1 }, (_, k) => k);
  const { taken, limit } = maximumClosure(weights, { from, to: from.map((k) => k + 1) });
  expect([limit, taken.includes(0)]).toEqual([1, false]);
});
