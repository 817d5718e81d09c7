import { gunzipSync, gzipSync } from 'node:zlib';
import { studyOf } from '../../src/project/apply.ts';
import { addScenario, inputsOf, newProject } from '../../src/project/design.ts';
import { DEFAULT_OPTIONS } from '../../src/run/options.ts';
import { run } from './library.ts';

export function solved(inputs, algorithm = 'auto', timeLimit = 100) {
  const study = studyOf(inputs);
  const result = run(study, algorithm, { timeLimit });
  const trail = [{ seconds: result.seconds, cost: result.cost, bound: result.bound }];
  return { inputs, study, options: { ...DEFAULT_OPTIONS, algorithm }, result, trail, spread: [] };
}

/** A project with a scenario for each factor, and a run on each. */
export function scaledProject(study, field, factors, ...how) {
  const design = factors.reduce(
    (before, factor) => addScenario(before, `× ${factor}`, [{ kind: 'scale', field, factor, ids: null }]),
    newProject(study),
  );
  const runs = design.scenarios.map((scenario) => solved(inputsOf(design, scenario), ...how));
  return { ...design, runs, shown: new Map(design.scenarios.map(({ id }, k) => [id, runs[k]])) };
}

/** A project file with its JSON altered and its checksum right. */
export function rewritten(bytes, alter) {
  const content = JSON.parse(gunzipSync(bytes).toString());
  alter(content);
  return new Uint8Array(gzipSync(JSON.stringify(content)));
}
