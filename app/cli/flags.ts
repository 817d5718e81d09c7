import { InvalidArgumentError } from 'commander';
import type { ImportOptions } from '../../src/import/types.ts';
import { LARGEST_NUMBER } from '../../src/study/types.ts';

function parser(expected: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && accepts(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

export const amount = parser(
  'a number of 0 or more, with a decimal point if any',
  (value) => value <= LARGEST_NUMBER,
);

export function siteCount(text: string): NonNullable<ImportOptions['sites']> {
  const [, least, dots, most] = /^(\d{0,9})(?:(\.\.)(\d{0,9}))?$/.exec(text) ?? [];
  const [leastSites, mostSites] = [
    Number(least) || null,
    dots ? (most ? Number(most) : null) : Number(least),
  ];
  if ((least || most) && (leastSites ?? 1) <= (mostSites ?? Infinity)) return { leastSites, mostSites };
  throw new InvalidArgumentError(
    'It must be a number of 1 or more, or a rising range such as 3..5, 3.. or ..5.',
  );
}

export function seconds(most: number): (text: string) => number {
  return parser(`a number above 0 and at most ${most}`, (value) => value > 0 && value <= most);
}

export function wholeNumber(most: number, least = 0): (text: string) => number {
  return parser(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );
}
