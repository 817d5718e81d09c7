/** Solves one textbook model and reports, in a process of its own so that its memory is its own. */
import { messageOf } from '../../src/errors.ts';
import { loadWasmEngine } from '../../src/lp/highs-wasm.ts';
import { facilityModel, orderingModel } from '../support/textbook.ts';

const engine = loadWasmEngine();

process.once('message', async ({ study, integer, seconds }) => {
  const model = (await engine).createModel();
  let started = performance.now();
  let outcome;
  try {
    (study.problem === 'facility' ? facilityModel : orderingModel)(model, study, integer);
    process.send('built');
    started = performance.now();
    if (integer) outcome = model.solveMip(seconds, 1e-6);
    else {
      const { status, objective } = model.solve(seconds);
      outcome = {
        proven: status === 'optimal',
        objective,
        bound: objective,
        failure: status === 'failed' ? 'failed' : undefined,
      };
    }
  } catch (error) {
    outcome = { proven: false, failure: messageOf(error) };
  }
  process.send({
    ...outcome,
    seconds: (performance.now() - started) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
  });
});
