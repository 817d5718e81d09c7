import { capacitatedStudy, medianStudy } from '../support/rules.ts';
import { product, textbook } from './measure.ts';
import { megabytes, percent, row, seconds, table, textbookGap } from './print.ts';

export const RULES = {
  async rules() {
    table(
      '`auto` under rules, beside the textbook MIP with the same time',
      'Input',
      'Aim',
      'Aim met',
      'Final gap',
      'Textbook gap',
      'Memory',
      'Textbook memory',
    );
    for (const [name, make, limit, aim] of [
      ['20 of 1,000 × 10,000', (seed) => medianStudy(seed, 1000, 10_000, 20), 15, 0.01],
      ['100 × 1,000, split', (seed) => capacitatedStudy(seed, 100, 1000, 3, 'split'), 30, 0.01],
      ['100 × 1,000, single', (seed) => capacitatedStudy(seed, 100, 1000, 3, 'single'), 30, 0.02],
    ]) {
      for (const seed of [1, 2]) {
        const study = make(seed);
        const ours = await product(study, 'auto', limit, {
          reached: (cost, bound) => cost <= bound * (1 + aim),
        });
        const theirs = await textbook(study, true, limit);
        if (theirs.bound > ours.cost * (1 + 1e-6) || ours.bound > theirs.objective * (1 + 1e-6))
          throw new Error(`${name}: a bound is above the other's plan.`);
        row(
          `${name}, seed ${seed}`,
          `${percent(aim)} in ${limit} s`,
          seconds(ours.reachedAt),
          percent(ours.gap),
          textbookGap(theirs),
          megabytes(ours.megabytes),
          megabytes(theirs.megabytes),
        );
      }
    }
  },
};
