import { Chart, type ChartConfiguration, type ChartDataset, type Plugin } from 'chart.js';
import { largest } from '../../src/arrays.ts';
import { bestBound } from '../../src/compare/algorithms.ts';
import { algorithmName } from '../../src/registry/index.ts';
import type { Result } from '../../src/run/result.ts';
import { shortGap } from '../../src/run/wording.ts';
import { formatNumber } from '../../src/text.ts';
import { theme } from '../ui/theme.svelte.ts';
import { shortNumber, type Figure } from './chart.ts';

const ROW = 40;

/** A bar for each run: blue up to its own bound, amber from there to its cost. The line is the best bound of all. */
export function runsFigure(runs: readonly Result[], selected: number): Figure {
  const bound = bestBound(runs);
  const labels = runs.map(
    (run, k) => `${k + 1}. ${algorithmName(run.problem, run.algorithm)}: ${shortGap(run)}`,
  );
  const config = (): ChartConfiguration => {
    const [text, muted, line, accent, gap] = ['text', 'muted', 'line', 'accent', 'gap'].map((name) =>
      theme.token(name),
    );
    const highest = largest(runs.map((run) => run.cost));
    const lowest = -largest(runs.map((run) => -run.bound));
    const span = Math.max(highest - lowest, bound / 200) || 1;
    const axis = { min: Math.max(0, highest - 1.3 * span), max: highest + 0.06 * span };
    const bars = (colour: string, ends: (run: Result) => [number, number]): ChartDataset => ({
      data: runs.map(ends),
      backgroundColor: runs.map((_, k) => (k === selected ? colour : `${colour}80`)),
      barThickness: 10,
      grouped: false,
    });
    const annotations: Plugin = {
      id: 'annotations',
      afterDatasetsDraw({ ctx, chartArea, scales }) {
        const x = scales.x.getPixelForValue(bound);
        ctx.save();
        ctx.font = `11px ${Chart.defaults.font.family ?? ''}`;
        ctx.fillStyle = text;
        for (let y = chartArea.top - 3; y < chartArea.bottom; y += 6) ctx.fillRect(x - 0.5, y, 1, 3);
        const caption = `Best bound ${formatNumber(bound)}`;
        const { width } = ctx.measureText(caption);
        ctx.fillText(
          caption,
          Math.max(0, Math.min(x - width / 2, chartArea.right - width)),
          chartArea.top - 7,
        );
        ctx.strokeStyle = theme.token('surface');
        ctx.lineWidth = 5;
        ctx.lineJoin = 'round';
        labels.forEach((label, k) => {
          const y = scales.y.getPixelForValue(k) - 11;
          ctx.fillStyle = k === selected ? text : muted;
          ctx.strokeText(label, chartArea.left, y);
          ctx.fillText(label, chartArea.left, y);
        });
        ctx.restore();
      },
    };
    return {
      type: 'bar',
      data: {
        labels,
        datasets: [bars(accent, (run) => [axis.min, run.bound]), bars(gap, (run) => [run.bound, run.cost])],
      },
      options: {
        indexAxis: 'y',
        animation: false,
        maintainAspectRatio: false,
        layout: { padding: { top: 18 } },
        interaction: { mode: 'index', axis: 'y', intersect: false },
        scales: {
          x: {
            ...axis,
            grid: { color: line },
            border: { color: line },
            ticks: {
              color: muted,
              maxTicksLimit: 4,
              maxRotation: 0,
              includeBounds: false,
              callback: shortNumber,
            },
          },
          y: { display: false },
        },
        plugins: {
          legend: { display: false },
          tooltip: {
            displayColors: false,
            callbacks: {
              label: ({ dataIndex, datasetIndex }) =>
                datasetIndex === 0
                  ? `Lower bound ${formatNumber(runs[dataIndex].bound)}`
                  : `Cost ${formatNumber(runs[dataIndex].cost)}`,
            },
          },
        },
      },
      plugins: [annotations],
    };
  };
  return {
    title: 'Runs against the bound',
    height: ROW * runs.length + 52,
    summary: `A lower bound of ${formatNumber(bound)}. ${labels.join('. ')}`,
    config,
  };
}
