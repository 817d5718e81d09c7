import { inputError, messageOf, PlanboundError } from '../errors.ts';
import { checkFacilityPlan } from '../facility/check.ts';
import type { NamedFile } from '../import/types.ts';
import { judge, type Result } from '../run/result.ts';
import { checkSchedule } from '../schedule/check.ts';
import type { Study } from '../study/types.ts';
import { studyFault } from '../study/validate.ts';
import { studyOf } from './apply.ts';
import { FORMAT, hasProjectName, VERSION } from './format.ts';
import { decompress, isGzip, MOST_PROJECT_MEGABYTES, unpackLists } from './packing.ts';
import { idOf, isEqual, kindsOf, rowsOf } from './rows.ts';
import { documentSchema, type ProjectDocument, type StoredInputs, type StoredRun } from './schema.ts';
import { BASE, type Inputs, type Project, type Solved } from './types.ts';

/** Refuses, by the file's name, anything but a whole and consistent project. Every plan is checked and costed again. */
export async function readProject({ name, bytes }: NamedFile): Promise<Project> {
  const foreign = inputError(
    hasProjectName(name)
      ? `${name} is damaged, or is not a Planbound project.`
      : `${name} is compressed, and is not a Planbound project. Unpack it first.`,
  );
  if (!isGzip(bytes)) throw foreign;
  const text = await decompress(bytes).catch(() => {
    throw inputError(`${name} is damaged: it is cut short, or its bytes have changed.`);
  });
  if (text === null)
    throw inputError(
      `${name} unpacks to more than the ${MOST_PROJECT_MEGABYTES} MB that a project may hold.`,
    );
  let content: { format?: unknown; version?: unknown } | null;
  try {
    content = JSON.parse(text) as typeof content;
  } catch {
    throw foreign;
  }
  if (content?.format !== FORMAT) throw foreign;
  if (typeof content.version === 'number' && content.version > VERSION) {
    throw inputError(
      `${name} is from a newer Planbound: its format is version ${content.version}, and this one reads up to ${VERSION}. Update Planbound to open it.`,
    );
  }
  try {
    demand(content.version === VERSION, 'it has no valid version.');
    const parsed = documentSchema.safeParse(unpackLists(content));
    if (parsed.success) return restore(parsed.data);
    const faults = parsed.error.issues
      .slice(0, 5)
      .map(({ path, message }) => `${path.join('.')}: ${message}`);
    throw inputError(`${name} is damaged:`, faults);
  } catch (error) {
    throw error instanceof PlanboundError ? error : inputError(`${name} is damaged: ${messageOf(error)}`);
  }
}

function demand(holds: boolean, otherwise: string): asserts holds {
  if (!holds) throw new Error(otherwise);
}

function restore({ studies, scenarios, runs: stored, sweeps, ...document }: ProjectDocument): Project {
  const [base] = studies;
  const checked: Inputs[] = [];
  /** Equal inputs become one object, so that each study is built and checked once. */
  const restoreInputs = ({ study, changes }: StoredInputs): Inputs => {
    demand(studies.at(study)?.problem === base.problem, 'a run is for a study that is not there.');
    const known = checked.find(
      (inputs) => inputs.base === studies[study] && isEqual(inputs.changes, changes),
    );
    if (known) return known;
    const inputs = { base: studies[study], changes };
    const kinds = kindsOf(base);
    demand(
      changes.every((change) => !('rows' in change) || kinds.includes(change.rows)),
      'a change is for another kind of study.',
    );
    const fault = studyFault(inputs.base) ?? studyFault(studyOf(inputs));
    if (fault) throw new Error(fault);
    checked.push(inputs);
    return inputs;
  };
  const restoreRun = (run: StoredRun): Solved => {
    const inputs = restoreInputs(run.inputs);
    const study = studyOf(inputs);
    return {
      inputs,
      study,
      options: run.options,
      result: resultOf(study, run),
      trail: run.trail,
      spread: run.spread,
    };
  };

  const { id, name, changes } = scenarios[0];
  demand(isEqual({ id, name, changes }, BASE), 'its first scenario is not the base.');
  const ids = new Set(scenarios.map((scenario) => scenario.id));
  demand(
    ids.size === scenarios.length &&
      ids.has(document.current) &&
      [...ids].every((used) => used < document.nextId),
    'its scenarios are wrongly numbered.',
  );
  const restored = scenarios.map((scenario) => ({
    id: scenario.id,
    name: scenario.name,
    changes: restoreInputs({ study: 0, changes: scenario.changes }).changes,
  }));
  for (const scenario of restored) checkIds(studyOf({ base, changes: scenario.changes }), document.nextId);
  const runs = stored.map(restoreRun);
  demand(
    scenarios.every(({ shown }) => shown === null || shown < runs.length),
    'a scenario shows a run that is not there.',
  );
  return {
    ...document,
    base,
    scenarios: restored,
    positions: document.positions && new Map(document.positions),
    own: document.own && new Map(document.own),
    runs,
    shown: new Map(
      scenarios.flatMap((scenario) => (scenario.shown === null ? [] : [[scenario.id, runs[scenario.shown]]])),
    ),
    sweeps: sweeps.map((sweep) => ({
      ...sweep,
      inputs: restoreInputs(sweep.inputs),
      points: sweep.points.map(({ value, run }) => ({ value, run: run && restoreRun(run) })),
    })),
  };
}

function checkIds(study: Study, nextId: number): void {
  const seen = new Set<number>();
  for (const kind of kindsOf(study)) {
    for (const row of rowsOf(study, kind)) {
      const id = idOf(row);
      if (id < 0 || id >= nextId || seen.has(id)) throw new Error(`${row.name} has no id of its own.`);
      seen.add(id);
    }
  }
}

function resultOf(study: Study, { summary, plan, trace }: StoredRun): Result {
  const agreed = (cost: number): ReturnType<typeof judge> & typeof summary => {
    demand(
      Math.abs(cost - summary.cost) <= 1e-9 * cost,
      `a plan said to cost ${summary.cost} costs ${cost}.`,
    );
    demand(summary.bound <= summary.cost, 'a bound is above its plan.');
    return { ...summary, ...judge(cost, summary.bound) };
  };
  if (study.problem === 'schedule' && 'order' in plan) {
    const checked = checkSchedule(study, plan.order);
    return { problem: 'schedule', ...agreed(checked.cost), plan: checked.plan, trace };
  }
  demand(study.problem === 'facility' && 'open' in plan, 'a plan is for another kind of study.');
  const checked = checkFacilityPlan(study, plan.open, plan.siteOf, plan.splits);
  return { problem: 'facility', ...agreed(checked.fixedTotal + checked.serviceTotal), plan: checked, trace };
}
