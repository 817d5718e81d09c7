/** What two runs' bounds prove about the best plans of their studies. */
import { judge, type Result, type Verdict } from '../run/result.ts';
import { formatNumber } from '../text.ts';
import { bestBound } from './algorithms.ts';

/** Bounds are trusted to this share of a cost, the same as for the word "optimal". */
const PRECISION = 1e-6;

/** The cheapest of some runs on one study, judged by the best bound of them all. */
export function bestOf(results: readonly Result[]): Result | null {
  const best = results.toSorted((a, b) => a.cost - b.cost).at(0);
  return best ? { ...best, ...judge(best.cost, bestBound(results)) } : null;
}

export interface Difference {
  outcome: 'cheaper' | 'dearer' | 'same' | 'undecided';
  /** The best plan of B costs between these amounts more than the best plan of A. */
  least: number;
  most: number;
  exact: boolean;
}

export function difference(a: Verdict, b: Verdict): Difference {
  const [least, most] = [b.bound - a.cost, b.cost - a.bound];
  const noise = PRECISION * Math.max(a.cost, b.cost);
  const exact = a.status === 'optimal' && b.status === 'optimal';
  const outcome = most < -noise ? 'cheaper' : least > noise ? 'dearer' : exact ? 'same' : 'undecided';
  return { outcome, least, most, exact };
}

/** To the digits shown, in the direction that keeps "at least" or "at most" true. */
function rounded(amount: number, round: (value: number) => number): string {
  if (amount === 0) return '0';
  const step = amount < 100 ? 10 ** (Math.floor(Math.log10(amount)) - 3) : 0.01;
  const steps = amount / step;
  return formatNumber(step * (Math.abs(steps - Math.round(steps)) < 1e-6 ? Math.round(steps) : round(steps)));
}
const atLeast = (amount: number): string => rounded(amount, Math.floor);
const atMost = (amount: number): string => rounded(Math.max(0, amount), Math.ceil);

export function describeDifference({ outcome, least, most }: Difference, a: string, b: string): string {
  switch (outcome) {
    case 'cheaper':
      return `${b} is cheaper than any plan for ${a}, by at least ${atLeast(-most)}.`;
    case 'dearer':
      return `${a} is cheaper than any plan for ${b}, by at least ${atLeast(least)}.`;
    case 'same':
      return `The best plans for ${a} and ${b} cost the same, to a millionth.`;
    case 'undecided':
      return `Too close to call at these gaps: ${b} could be up to ${atMost(-least)} cheaper than ${a}, or up to ${atMost(most)} dearer.`;
  }
}

export function shortDifference({ outcome, least, most }: Difference): string {
  if (outcome === 'cheaper') return `cheaper by at least ${atLeast(-most)}`;
  if (outcome === 'dearer') return `dearer by at least ${atLeast(least)}`;
  return outcome === 'same' ? 'the same' : 'too close to call';
}

/** The price of a restriction, which can never be negative. */
export function describePrice({ outcome, least, most, exact }: Difference): string {
  if (outcome === 'same' || most <= 0) return 'costs nothing';
  if (exact) return `costs ${formatNumber((least + most) / 2)} more`;
  return outcome === 'dearer'
    ? `costs ${atLeast(least)} to ${atMost(most)} more`
    : `costs at most ${atMost(most)} more`;
}

/** How a study with a free site stands once the site is forced. Either plan is one for the free study too. */
export function priceOfForcing(forced: Verdict, other: Verdict | null): Difference {
  if (!other || forced.cost <= other.bound) return { outcome: 'same', least: 0, most: 0, exact: true };
  return difference(judge(Math.min(forced.cost, other.cost), Math.min(forced.bound, other.bound)), forced);
}
