import { ALGORITHMS, PROBLEM_NAMES } from '../../src/registry/index.ts';
import { alignColumns, print, printJson } from './terminal.ts';

export function listAlgorithms(asJson: boolean): void {
  if (asJson) {
    return printJson(
      ALGORITHMS.map(({ id, problem, name, description, citation, promise, takes }) => {
        return { id, problem, name, description, citation, guarantee: promise, inputs: takes };
      }),
    );
  }
  const sections = Object.entries(PROBLEM_NAMES).map(([problem, title]) => {
    const rows = ALGORITHMS.filter((algorithm) => algorithm.problem === problem).flatMap((algorithm) => [
      [`  ${algorithm.id}`, algorithm.description],
      ['', `Guarantee: ${algorithm.promise}. ${algorithm.takes}`],
    ]);
    return `${title}\n${alignColumns(rows)}`;
  });
  print(sections.join('\n\n'));
}
