import { deliveriesOf } from '../../src/facility/deliveries.ts';
import type { Result } from '../../src/run/result.ts';
import type { Study } from '../../src/study/types.ts';
import type { Plan } from './types.ts';

/** Scripts depend on this object: add fields to it, but never change or remove one. */
export function jsonReport(study: Study, result: Result): Plan {
  const { algorithm, status, cost, bound, gap, bounds, guarantee, seconds, engine } = result;
  const common = {
    ...{ algorithm, status, cost, bound, gap, bounds, guarantee, seconds, engine },
    ...(result.guaranteeWithheld !== null && { guaranteeWithheld: result.guaranteeWithheld }),
    ...(result.rawCost !== null && { rawCost: result.rawCost }),
  };
  if (study.problem === 'facility' && result.problem === 'facility') {
    return {
      problem: result.problem,
      ...common,
      open: Array.from(result.plan.open, (i) => study.sites[i].name),
      assignments: deliveriesOf(result.plan).map(({ client, site, share }) => ({
        client: study.clients[client].name,
        site: study.sites[site].name,
        share,
      })),
    };
  }
  if (study.problem === 'schedule' && result.problem === 'schedule') {
    const { order, start, end } = result.plan;
    return {
      problem: result.problem,
      ...common,
      schedule: Array.from(order, (j) => ({ job: study.jobs[j].name, start: start[j], end: end[j] })),
    };
  }
  throw new Error('the result belongs to another kind of study.');
}
