/** The two kinds of chart that every figure is made from, in the colours of the theme at the time of the call. */
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartConfiguration,
  type ChartOptions,
  type Plugin,
} from 'chart.js';
import { formatNumber } from '../../src/text.ts';
import { theme } from '../ui/theme.svelte.ts';

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);
Chart.defaults.font = {
  ...Chart.defaults.font,
  family: getComputedStyle(document.body).fontFamily,
  size: 11,
};

export interface Figure {
  title: string;
  height: number;
  /** What it shows, for those who cannot see it. */
  summary: string;
  config: () => ChartConfiguration;
}

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 7 });
export const shortNumber = (value: string | number): string => compact.format(Number(value));

interface Axis {
  title?: string;
  min?: number;
  max?: number;
  format?: (value: number) => string;
}

function valueAxis({ title, min, max, format = shortNumber }: Axis): object {
  const [color, line] = [theme.token('muted'), theme.token('line')];
  return {
    type: 'linear',
    min,
    max,
    title: { display: title !== undefined, text: title, color },
    grid: { color: line },
    border: { color: line },
    ticks: { color, maxTicksLimit: 8, maxRotation: 0, includeBounds: false, callback: format },
  };
}

function common(series: readonly { name: string }[]): ChartOptions {
  const labels = { color: theme.token('text'), boxWidth: 10, boxHeight: 10 };
  return {
    animation: false,
    maintainAspectRatio: false,
    plugins: { legend: { display: series.length > 1, align: 'start', labels, onClick: () => undefined } },
  };
}

export interface Bars {
  labels: string[];
  /** `colour` is a design token. */
  series: { name: string; colour: string; values: (number | [from: number, to: number] | null)[] }[];
  axis: Axis;
  upright?: boolean;
  layout?: 'stacked' | 'overlaid';
  /** For bars that lie: rules across them, and dots along each. */
  lines?: [label: string, value: number][];
  dots?: number[][];
  /** For bars that stand: a line over them, and the one that is not dimmed. */
  curve?: { name: string; values: number[] };
  chosen?: number;
}

const LINE_LABEL = 14;

export function barChart({
  labels,
  series,
  axis,
  upright,
  layout,
  lines = [],
  dots = [],
  curve,
  chosen,
}: Bars): ChartConfiguration {
  const stacked = layout === 'stacked';
  const [text, line] = [theme.token('text'), theme.token('line')];
  const names = {
    stacked,
    grid: { display: false },
    border: { color: line },
    ticks: {
      color: text,
      autoSkip: labels.length > 20,
      autoSkipPadding: 0,
      callback: (tick: string | number) => {
        const label = labels[Number(tick)];
        return label.length > 32 ? `${label.slice(0, 31)}…` : label;
      },
    },
  };
  const values = { ...valueAxis(axis), stacked };
  const marks: Plugin = {
    id: 'marks',
    afterDatasetsDraw({ ctx, chartArea, scales }) {
      ctx.save();
      ctx.fillStyle = text;
      ctx.font = `11px ${Chart.defaults.font.family ?? ''}`;
      lines.forEach(([label, value], k) => {
        const [x, top] = [scales.x.getPixelForValue(value), chartArea.top - LINE_LABEL * (lines.length - k)];
        for (let y = top + 2; y < chartArea.bottom; y += 6) ctx.fillRect(x - 0.5, y, 1, 3);
        const { width } = ctx.measureText(label);
        const left = x + 5 + width < chartArea.right ? x + 5 : x - 5 - width;
        // The rules of the labels above run through here.
        ctx.clearRect(left - 2, top, width + 4, LINE_LABEL - 1);
        ctx.fillText(label, left, top + 10);
      });
      ctx.globalAlpha = 0.55;
      dots.forEach((row, k) => {
        for (const value of row) {
          ctx.beginPath();
          ctx.arc(scales.x.getPixelForValue(value), scales.y.getPixelForValue(k), 2.5, 0, 2 * Math.PI);
          ctx.fill();
        }
      });
      ctx.restore();
    },
  };
  const options = common(series);
  const shown = (raw: unknown): string => [raw as number].flat().map(formatNumber).join(' to ');
  return {
    type: 'bar',
    data: {
      labels,
      datasets: [
        ...series.map(({ name, colour, values: data }) => ({
          label: name,
          data,
          order: 1,
          backgroundColor: data.map((_, k) => `${theme.token(colour)}${k === (chosen ?? k) ? '' : '90'}`),
          grouped: layout !== 'overlaid',
          maxBarThickness: upright ? 48 : 14,
          skipNull: true,
        })),
        ...(curve
          ? [
              {
                type: 'line' as const,
                label: curve.name,
                data: curve.values,
                stack: 'curve',
                borderColor: text,
                backgroundColor: text,
                borderWidth: 1.5,
                borderDash: [4, 3],
                pointRadius: 2,
              },
            ]
          : []),
      ],
    },
    options: {
      ...options,
      indexAxis: upright ? 'x' : 'y',
      layout: { padding: { top: LINE_LABEL * lines.length } },
      interaction: { mode: 'index', axis: upright ? 'x' : 'y', intersect: false },
      scales: upright ? { x: names, y: values } : { x: values, y: names },
      plugins: {
        legend: { ...options.plugins?.legend, position: lines.length > 0 ? 'bottom' : 'top' },
        tooltip: {
          filter: ({ raw }) => raw !== null,
          callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${shown(raw)}` },
        },
      },
    },
    plugins: [marks],
  };
}

export interface Lines {
  series: {
    name: string;
    colour: string;
    points: { x: number; y: number }[];
    dashed?: boolean;
    /** Shades the room between this line and the one before. */
    band?: boolean;
  }[];
  x: Axis;
  y: Axis;
  /** A value holds until the next. */
  stepped?: boolean;
  /** The point of each series to enlarge. */
  chosen?: number;
}

export function lineChart({ series, x, y, stepped = false, chosen }: Lines): ChartConfiguration {
  const options = common(series);
  return {
    type: 'line',
    data: {
      datasets: series.map(({ name, colour, points, dashed, band }) => ({
        label: name,
        data: points,
        stepped,
        borderColor: theme.token(colour),
        backgroundColor: dashed ? `${theme.token('gap')}40` : theme.token(colour),
        borderWidth: dashed ? 1.5 : 2,
        borderDash: dashed ? [4, 3] : [],
        pointRadius: points.map((_, k) =>
          k === chosen && !dashed ? 6 : stepped && k + 1 < points.length ? 0 : 2.5,
        ),
        clip: 8,
        fill: band
          ? { target: '-1', above: `${theme.token('gap')}40`, below: `${theme.token('gap')}40` }
          : false,
      })),
    },
    options: {
      ...options,
      interaction: { mode: 'nearest', axis: 'x', intersect: false },
      scales: { x: valueAxis(x), y: valueAxis(y) },
      plugins: {
        ...options.plugins,
        tooltip: {
          callbacks: {
            title: ([{ parsed }]) => (x.format ?? formatNumber)(parsed.x ?? 0),
            label: ({ dataset, parsed }) => `${dataset.label}: ${formatNumber(parsed.y ?? 0)}`,
          },
        },
      },
    },
  };
}

/** On its own background, at twice the pixels, for a file. */
export function drawFigure({ config, height }: Figure, width: number): HTMLCanvasElement {
  const scratch = Object.assign(document.createElement('canvas'), { width, height });
  const given = config();
  const chart = new Chart(scratch, {
    ...given,
    options: { ...given.options, responsive: false, devicePixelRatio: 2 },
  });
  const margin = 16;
  const picture = Object.assign(document.createElement('canvas'), {
    width: scratch.width + 2 * margin,
    height: scratch.height + 2 * margin,
  });
  const context = picture.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = theme.token('surface');
  context.fillRect(0, 0, picture.width, picture.height);
  context.drawImage(scratch, margin, margin);
  chart.destroy();
  return picture;
}
