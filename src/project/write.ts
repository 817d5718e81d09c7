import { inputError } from '../errors.ts';
import type { Study } from '../study/types.ts';
import { studyOf } from './apply.ts';
import { inputsOf } from './design.ts';
import { FORMAT, VERSION } from './format.ts';
import { compress, MOST_PROJECT_MEGABYTES, toJson } from './packing.ts';
import { sameStudy } from './rows.ts';
import { summarySchema, type ProjectDocument, type StoredInputs, type StoredRun } from './schema.ts';
import type { Design, Inputs, Project, Solved } from './types.ts';

/** A large study is written again and again while only its scenarios change. */
const studyTexts = new WeakMap<Study, Blob>();

/** The runs on some scenario as it stands, and the one that each scenario shows. */
export function runsThatMatter(project: Design & Pick<Project, 'runs' | 'shown'>): Solved[] {
  const studies = project.scenarios.map((scenario) => studyOf(inputsOf(project, scenario)));
  const shown = project.scenarios.map(({ id }) => project.shown.get(id));
  return project.runs.filter(
    (run) => shown.includes(run) || studies.some((study) => sameStudy(study, run.study)),
  );
}

export async function writeProject(project: Project): Promise<Uint8Array> {
  const studies = [project.base];
  const storeInputs = ({ base, changes }: Inputs): StoredInputs => {
    const known = studies.findIndex((study) => sameStudy(study, base));
    return { study: known < 0 ? studies.push(base) - 1 : known, changes: [...changes] };
  };
  const storeRun = ({ inputs, options, result, trail, spread }: Solved): StoredRun => {
    const ending = result.ending === 'running' ? 'stopped' : result.ending;
    const plan =
      result.problem === 'facility'
        ? {
            open: result.plan.open,
            siteOf: result.plan.siteOf,
            splits: result.plan.splits.map(({ client, site, share }) => ({ client, site, share })),
          }
        : { order: result.plan.order };
    return {
      inputs: storeInputs(inputs),
      options,
      summary: summarySchema.parse({ ...result, ending }),
      plan,
      trace: result.trace,
      trail,
      spread,
    } as StoredRun;
  };
  const runs = runsThatMatter(project);
  const { current, nextId, positions, own, options, sweeps } = project;
  const rest: Omit<ProjectDocument, 'studies'> = {
    scenarios: project.scenarios.map(({ id, name, changes }) => {
      const shown = runs.findIndex((run) => run === project.shown.get(id));
      return { id, name, changes: [...changes], shown: shown < 0 ? null : shown };
    }),
    current,
    nextId,
    positions: positions && [...positions],
    own: own && [...own],
    options,
    runs: runs.map(storeRun),
    sweeps: sweeps.map((sweep) => ({
      ...sweep,
      inputs: storeInputs(sweep.inputs),
      points: sweep.points.map(({ value, run }) => ({ value, run: run && storeRun(run) })),
    })),
  };
  const text = new Blob([
    `${toJson({ format: FORMAT, version: VERSION, ...rest }).slice(0, -1)},"studies":[`,
    ...studies.flatMap((study, k) => [k > 0 ? ',' : '', textOf(study)]),
    ']}',
  ]);
  if (text.size > MOST_PROJECT_MEGABYTES * 2 ** 20)
    throw inputError(
      `The project has more than ${MOST_PROJECT_MEGABYTES} MB of data, which could not be opened again.`,
    );
  return compress(text);
}

function textOf(study: Study): Blob {
  const text = studyTexts.get(study) ?? new Blob([toJson(study)]);
  studyTexts.set(study, text);
  return text;
}
