import { largest } from '../../src/arrays.ts';
import { costsOf, relaxationBounds } from '../../src/compare/algorithms.ts';
import type { Solved } from '../../src/project/types.ts';
import { algorithmName } from '../../src/registry/index.ts';
import type { Result } from '../../src/run/result.ts';
import { formatNumber, formatSeconds } from '../../src/text.ts';
import { barChart, lineChart, type Figure } from './chart.ts';

const nameOf = ({ result }: { result: Result }): string => algorithmName(result.problem, result.algorithm);

function listed(entries: readonly Solved[], value: (result: Result) => string): string {
  return entries.map((entry) => `${nameOf(entry)}: ${value(entry.result)}`).join('. ');
}

/** Bounds of one value share a line. */
function boundLines(results: Result[], bound: number): [string, number][] {
  const groups: { names: string[]; value: number }[] = [];
  for (const [name, value] of [...relaxationBounds(results), ['best bound', bound] as const]) {
    const last = groups.at(-1);
    if (last && value - last.value <= 1e-6 * value) last.names.push(name);
    else groups.push({ names: [name], value });
  }
  return groups.map(({ names, value }) => [`${names.join(', ')}: ${formatNumber(value)}`, value]);
}

export function costFigure(entries: readonly Solved[], bound: number): Figure {
  const lines = boundLines(
    entries.map(({ result }) => result),
    bound,
  );
  const highest = largest(entries.flatMap(costsOf));
  const span = Math.max(highest - lines[0][1], highest / 200) || 1;
  const min = Math.max(0, highest - 1.15 * span);
  return {
    title: 'Cost against the bounds',
    height: 20 * entries.length + 14 * lines.length + 84,
    summary: [listed(entries, ({ cost }) => formatNumber(cost)), ...lines.map(([label]) => label)].join('. '),
    config: () =>
      barChart({
        labels: entries.map(nameOf),
        series: [
          { name: 'What every plan must cost', colour: 'accent', values: entries.map(() => bound) },
          { name: 'This plan', colour: 'gap', values: entries.map(({ result }) => result.cost) },
        ],
        layout: 'overlaid',
        axis: {
          min,
          max: highest + 0.04 * span,
          title: entries.some(({ spread }) => spread.length > 0) ? 'Cost. Each dot is one seed.' : 'Cost',
        },
        lines,
        dots: entries.map((entry) => (entry.spread.length > 0 ? costsOf(entry) : [])),
      }),
  };
}

/** Each measured ratio is against what the guarantee is against, or against the best bound. */
export function ratioFigure(entries: readonly Solved[], bound: number): Figure {
  const measured = ({ cost, guarantee, bounds }: Result): number | null => {
    const against =
      (guarantee && guarantee.against !== 'optimum' ? bounds[guarantee.against] : undefined) ?? bound;
    return against > 0 ? cost / against : null;
  };
  return {
    title: 'Measured and guaranteed ratio',
    height: 20 * entries.length + 84,
    summary: listed(entries, (result) => formatNumber(measured(result) ?? Infinity)),
    config: () =>
      barChart({
        labels: entries.map(nameOf),
        series: [
          { name: 'Measured', colour: 'gap', values: entries.map(({ result }) => measured(result)) },
          {
            name: 'Guaranteed',
            colour: 'line',
            values: entries.map(({ result }) => result.guarantee?.ratio ?? null),
          },
        ],
        layout: 'overlaid',
        axis: { min: 0, title: 'Cost ÷ the bound of its guarantee' },
      }),
  };
}

export function timeFigure(entries: readonly Solved[]): Figure {
  return {
    title: 'Time',
    height: 20 * entries.length + 84,
    summary: listed(entries, ({ seconds }) => formatSeconds(seconds)),
    config: () =>
      barChart({
        labels: entries.map(nameOf),
        series: [{ name: 'Seconds', colour: 'data-5', values: entries.map(({ result }) => result.seconds) }],
        axis: { min: 0, title: 'Seconds', format: formatNumber },
      }),
  };
}

export function trailFigure(run: Solved): Figure {
  const { trail, result } = run;
  const costs = trail.flatMap(({ seconds, cost }) => (cost === null ? [] : { x: seconds, y: cost }));
  const bounds = trail.flatMap(({ seconds, bound }) => (bound > 0 ? { x: seconds, y: bound } : []));
  return {
    title: `Plan and bound over time: ${nameOf(run)}`,
    height: 240,
    summary: `After ${formatSeconds(result.seconds)}, the cost is ${formatNumber(result.cost)} and the bound ${formatNumber(result.bound)}.`,
    config: () =>
      lineChart({
        series: [
          { name: 'Cost of the best plan', colour: 'gap', points: costs },
          { name: 'Lower bound', colour: 'accent', points: bounds },
        ],
        x: { min: 0, title: 'Seconds', format: formatNumber },
        y: {},
        stepped: true,
      }),
  };
}
