/**
 * Guha and Khuller: for each budget φ among the powers of 1 + ε, solve `facility-lp` with Σ f y ≤ φ, filter and
 * round at every α, and open further sites greedily. On metric costs the best plan is within 2.408 (1 + ε) of
 * the optimum. The proof needs only the budget just above the optimum's fixed costs, so budgets are tried
 * downwards from the plain LP's, until the LP costs more than a plan in hand: no lower one can be that budget.
 * Cost: one warm LP a budget, and two greedy passes for each distinct rounding.
 */
import { withModel } from '../../lp/engine.ts';
import { BUDGET_STEP } from '../../registry/facility.ts';
import { FacilityLp } from '../bounds/facility-lp.ts';
import type { Fractional } from '../bounds/fractional.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import { requireMetric } from '../metric.ts';
import { offerSites } from '../offer.ts';
import { decisiveAlphas, filterAndRound } from '../rounding/filter.ts';
import { augment } from '../search/augment.ts';

export function guhaKhuller(instance: Instance, run: FacilityRun): void {
  const { fixedCost } = instance;
  const seen = new Set<string>();
  const roundAndAugment = (solution: Fractional): void => {
    for (const alpha of decisiveAlphas(solution)) {
      if (run.plan && run.outOfTime()) return run.withholdGuarantee('Time ran out before every α was tried.');
      const { open, centreOf } = filterAndRound(instance, solution, alpha);
      if (seen.size === seen.add(open.toSorted((a, b) => a - b).join()).size) continue;
      for (const by of ['saving', 'saving-per-cost'] as const) {
        if (offerSites(instance, run, augment(instance, run, open, by))) {
          run.trace.shares = undefined;
          Object.assign(run.trace, { alpha, centreOf, opening: solution.opening });
        }
      }
    }
  };

  withModel(run.lp, (model) => {
    const lp = new FacilityLp(instance, run, model);
    const plain = lp.solveForRounding();
    roundAndAugment(plain);
    if (!plain.optimal) return;
    run.begin('Trying smaller budgets');
    const spent = plain.opening.reduce((total, y, site) => total + y * fixedCost[site], 0);
    const cheapest = fixedCost.reduce(
      (least, price) => (price > 0 ? Math.min(least, price) : least),
      Infinity,
    );
    // An optimum that pays for no site has the budget 0, which no power reaches.
    if (fixedCost.includes(0)) offerSites(instance, run, []);
    const step = 1 + BUDGET_STEP;
    for (
      let budget = step ** Math.floor(Math.log(spent) / Math.log(step));
      budget >= cheapest && !run.proven;
      budget /= step
    ) {
      const solution = lp.converge(budget, run.cost);
      if (solution === 'above-ceiling') return;
      if (solution === 'unfinished') return run.withholdGuarantee('Not every budget was solved.');
      roundAndAugment(solution);
    }
  });
  requireMetric(instance, run);
}
