import { inputError } from '../errors.ts';
import { describeRules } from '../study/rules.ts';
import type { Problem, Study } from '../study/types.ts';
import { quote, suggestion } from '../text.ts';
import { FACILITY_ALGORITHMS, refusalOfRules } from './facility.ts';
import { SCHEDULE_ALGORITHMS } from './schedule.ts';
import type { AlgorithmEntry, Guarantee } from './types.ts';

export interface Algorithm extends Omit<AlgorithmEntry<Study>, 'guarantee' | 'refusal'> {
  id: string;
  problem: Problem;
}

/** An algorithm as it stands for one study. */
export interface AlgorithmChoice extends Algorithm {
  guarantee: Guarantee | null;
  refusal: string | null;
}

export const PROBLEM_NAMES: Record<Problem, string> = {
  facility: 'Facility location',
  schedule: 'Sequencing',
};

function describe<S extends Study>(problem: Problem, id: string, entry: AlgorithmEntry<S>): Algorithm {
  const { name, group, description, citation, promise, takes, randomised } = entry;
  return { id, problem, name, group, description, citation, promise, takes, randomised };
}

export const ALGORITHMS: readonly Algorithm[] = [
  ...Object.entries(FACILITY_ALGORITHMS).map(([id, entry]) => describe('facility', id, entry)),
  ...Object.entries(SCHEDULE_ALGORITHMS).map(([id, entry]) => describe('schedule', id, entry)),
];

function choices<S extends Study>(entries: Record<string, AlgorithmEntry<S>>, study: S): AlgorithmChoice[] {
  return Object.entries(entries).map(([id, entry]) => ({
    ...describe(study.problem, id, entry),
    guarantee: entry.guarantee?.(study) ?? null,
    refusal: entry.refusal?.(study) ?? null,
  }));
}

export function algorithmsFor(study: Study): AlgorithmChoice[] {
  if (study.problem === 'schedule') return choices(SCHEDULE_ALGORITHMS, study);
  const rules = describeRules(study);
  return choices(FACILITY_ALGORITHMS, study).map((choice) => ({
    ...choice,
    refusal: choice.refusal ?? refusalOfRules(choice, rules),
  }));
}

export function algorithmName(problem: Problem, id: string): string {
  return ALGORITHMS.find((algorithm) => algorithm.problem === problem && algorithm.id === id)?.name ?? id;
}

/** Fails for an id that no problem knows, which can be told before any file is read. */
export function requireKnownAlgorithm(id: string): void {
  const ids = ALGORITHMS.map((algorithm) => algorithm.id);
  if (ids.includes(id)) return;
  throw inputError(
    `There is no algorithm ${quote(id)}.${suggestion(id, ids)} The command "planbound algorithms" lists them all.`,
  );
}

/** The algorithm with this id, or an error that says why it cannot take the study. */
export function chooseAlgorithm(study: Study, id: string): AlgorithmChoice {
  requireKnownAlgorithm(id);
  const available = algorithmsFor(study);
  const choice = available.find((algorithm) => algorithm.id === id);
  if (!choice) {
    const usable = available.filter(({ refusal }) => !refusal).map((algorithm) => algorithm.id);
    const problem = PROBLEM_NAMES[study.problem].toLowerCase();
    throw inputError(`${id} does not solve ${problem} problems. Use one of: ${usable.join(', ')}.`);
  }
  if (choice.refusal) throw inputError(`${id} cannot take this input. ${choice.refusal}`);
  return choice;
}
