/** What can be done to a project's base and scenarios. Each function returns a new design. */
import { inputError } from '../errors.ts';
import { DEFAULT_OPTIONS } from '../run/options.ts';
import type { Study } from '../study/types.ts';
import { linkFault } from '../study/validate.ts';
import { listSome, quote, suggestion } from '../text.ts';
import { applyChange, freeName, studyOf } from './apply.ts';
import { recordEdit } from './record.ts';
import { withIds } from './rows.ts';
import { BASE, type Change, type Design, type Inputs, type Project, type Scenario } from './types.ts';

export function newProject(study: Study): Project {
  const { study: base, nextId } = withIds(study, 1);
  return {
    base,
    scenarios: [BASE],
    current: BASE.id,
    nextId,
    positions: null,
    own: null,
    runs: [],
    shown: new Map(),
    sweeps: [],
    options: DEFAULT_OPTIONS,
  };
}

export function currentScenario({ scenarios, current }: Design): Scenario {
  return scenarios.find(({ id }) => id === current) ?? BASE;
}

export function inputsOf(design: Design, { changes } = currentScenario(design)): Inputs {
  return { base: design.base, changes };
}

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export function scenarioNamed({ scenarios }: Design, name: string): Scenario {
  const found = scenarios.find((scenario) => sameName(scenario.name, name.trim()));
  if (found) return found;
  const names = scenarios.map((scenario) => scenario.name);
  throw inputError(
    `There is no scenario ${quote(name)}.${suggestion(name, names)} The project has ${listSome(names.map(quote), 20)}.`,
  );
}

function updateScenario(design: Design, id: number, update: Partial<Scenario>): Design {
  const scenarios = design.scenarios.map((scenario) =>
    scenario.id === id ? { ...scenario, ...update } : scenario,
  );
  return { ...design, scenarios };
}

/** An edit of the study on screen: a correction if that is the base, and otherwise more changes. */
export function editStudy(design: Design, edited: Study): Design {
  const { study, nextId } = withIds(edited, design.nextId);
  if (design.current === BASE.id) return { ...design, base: study, nextId };
  return updateScenario({ ...design, nextId }, design.current, {
    changes: recordEdit(inputsOf(design), study),
  });
}

export function addChange(design: Design, change: Change): Design {
  if (design.current === BASE.id) return { ...design, base: applyChange(design.base, change) };
  return updateScenario(design, design.current, { changes: [...currentScenario(design).changes, change] });
}

export function revertChange(design: Design, index: number): Design {
  return updateScenario(design, design.current, {
    changes: currentScenario(design).changes.filter((_, k) => k !== index),
  });
}

function unusedName({ scenarios }: Design, wanted: string, except?: number): string {
  return freeName(wanted, (name) =>
    scenarios.some((other) => other.id !== except && sameName(other.name, name)),
  );
}

/** The new scenario comes on screen. */
export function addScenario(design: Design, name: string, changes: readonly Change[]): Design {
  const scenario = { id: design.nextId, name: unusedName(design, name), changes };
  return {
    ...design,
    scenarios: [...design.scenarios, scenario],
    current: scenario.id,
    nextId: scenario.id + 1,
  };
}

export function renameScenario(design: Design, id: number, name: string): Design {
  return updateScenario(design, id, { name: unusedName(design, name, id) });
}

export function removeScenario(design: Design, id: number): Design {
  const scenarios = design.scenarios.filter((scenario) => scenario.id !== id || id === BASE.id);
  return { ...design, scenarios, current: design.current === id ? BASE.id : design.current };
}

/** A link in the base, or a reverted change, can close a loop with a link that only a scenario has. */
export function scenarioLoop(design: Design): string | null {
  for (const scenario of design.scenarios) {
    const study = scenario.changes.some(({ kind }) => kind === 'link') && studyOf(inputsOf(design, scenario));
    const fault = study && study.problem === 'schedule' && linkFault(study.jobs);
    if (fault) return `That cannot be done, because of the scenario ${quote(scenario.name)}. ${fault}`;
  }
  return null;
}
