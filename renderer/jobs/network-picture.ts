/** The whole of a network's layout as one picture, whatever part of it is on screen. */
import { curveBumpX, line } from 'd3-shape';
import { sizedContext } from '../map/painter.ts';
import { theme } from '../ui/theme.svelte.ts';
import { extentOf, NODE_HEIGHT, NODE_WIDTH } from './layout.ts';
import { jobDetail, type Network } from './network-state.svelte.ts';

const MARGIN = 28;
const PADDING = 10;
/** Browsers give a blank canvas past about this. */
const LONGEST_SIDE = 16_000;
const MOST_PIXELS = 50_000_000;

export function drawNetwork({ layout, study, places }: Network, font: string): HTMLCanvasElement {
  const { left, top, across, down } = extentOf(layout);
  const [width, height] = [across + 2 * MARGIN, down + 2 * MARGIN];
  const ratio = Math.min(
    2,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const canvas = document.createElement('canvas');
  const context = sizedContext(canvas, { k: 1, x: 0, y: 0, width, height }, ratio);
  const fill = (token: string): string => (context.fillStyle = theme.token(token));
  fill('land');
  context.fillRect(0, 0, width, height);
  context.translate(MARGIN - left, MARGIN - top);
  context.strokeStyle = fill('line-strong');

  const nodes = new Map(layout.nodes.map((node) => [node.job, node]));
  const curve = line().curve(curveBumpX).context(context);
  for (const { from, to, bends } of layout.links) {
    const [start, end] = [nodes.get(from), nodes.get(to)];
    if (!start || !end) continue;
    const [x, y] = [end.x, end.y + NODE_HEIGHT / 2];
    context.beginPath();
    curve([
      [start.x + NODE_WIDTH, start.y + NODE_HEIGHT / 2],
      ...bends.map((bend): [number, number] => [bend.x, bend.y]),
      [x - 6, y],
    ]);
    context.stroke();
    context.fill(new Path2D(`M${x} ${y}l-7 -3.5v7z`));
  }

  context.textBaseline = 'middle';
  for (const { job, x, y } of layout.nodes) {
    context.beginPath();
    context.roundRect(x, y, NODE_WIDTH, NODE_HEIGHT, 6);
    fill('surface');
    context.fill();
    context.stroke();
    context.font = `12px ${font}`;
    fill('muted');
    context.fillText(shortened(context, jobDetail(study.jobs[job])), x + PADDING, y + 31);
    context.font = `600 12px ${font}`;
    fill('text');
    context.fillText(shortened(context, study.jobs[job].name), x + PADDING, y + 15);
    if (places[job] === 0) continue;
    const place = String(places[job]);
    const wide = context.measureText(place).width;
    const badge = Math.max(20, wide + 8);
    context.beginPath();
    context.roundRect(x + 8 - badge, y - 8, badge, 18, 9);
    fill(study.jobs[job].weight === 0 ? 'muted' : 'accent');
    context.fill();
    fill('on-accent');
    context.fillText(place, x + 8 - (badge + wide) / 2, y + 2);
  }
  return canvas;
}

function shortened(context: CanvasRenderingContext2D, text: string): string {
  const fits = (shown: string): boolean => context.measureText(shown).width <= NODE_WIDTH - 2 * PADDING;
  if (fits(text)) return text;
  const letters = [...text].slice(0, 60);
  while (!fits(`${letters.join('')}…`)) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}
