/** The whole project, as a page for a manager and as tables for a workbook. Nothing out of date goes in either. */
import { algorithmsTable } from '../../src/compare/algorithms.ts';
import { siteChanges } from '../../src/compare/plans.ts';
import {
  changesTable,
  describeMoves,
  distanceTable,
  isSolved,
  jobPlan,
  movesTable,
  openSitesTable,
  pairTable,
  scenariosTable,
  sitePlan,
  type SolvedStanding,
} from '../../src/compare/scenarios.ts';
import { describeCheapest, describeStaying, solvedPoints, sweepTable } from '../../src/compare/sweep.ts';
import { describeDifference, difference } from '../../src/compare/verdict.ts';
import { writeHtml, type Block } from '../../src/export/html.ts';
import { planTables, type DataTable } from '../../src/export/tables.ts';
import { describeChanges } from '../../src/project/describe.ts';
import type { Sweep } from '../../src/project/types.ts';
import { describeGap } from '../../src/run/wording.ts';
import { describeCost, describeSize, summariseRules } from '../../src/study/describe.ts';
import { formatNumber, quote } from '../../src/text.ts';
import { costFigure } from '../charts/algorithm-figures.ts';
import { drawFigure, type Figure } from '../charts/chart.ts';
import { distanceFigure, ganttFigure, partsFigure, sweepFigure } from '../charts/scenario-figures.ts';
import { prepareMap } from '../map/still.ts';
import type { Workspace } from '../state/workspace.svelte.ts';
import { theme } from '../ui/theme.svelte.ts';

const WIDTH = 820;
const MOST_ROWS = 40;
const READING =
  'A lower bound is proven: no plan at all costs less. The gap is how far above it a plan is, and so the most by which it could be improved.';

/** Paper is light, whatever the window is. */
function picture(description: string, draw: () => HTMLCanvasElement, caption?: string): Block {
  return { kind: 'picture', description, caption, png: theme.inLight(draw).toDataURL() };
}

const chart = (figure: Figure): Block =>
  picture(figure.summary, () => drawFigure(figure, WIDTH), figure.title);
const heading = (text: string): Block => ({ kind: 'heading', text });
const paragraph = (text: string, tone?: 'verdict' | 'aside'): Block => ({ kind: 'text', text, tone });
const table = (data: DataTable): Block => ({ kind: 'table', table: data, mostRows: MOST_ROWS });

function currentSweeps({ analyses }: Workspace): { sweep: Sweep; of: string }[] {
  return [analyses.siteCounts, analyses.sensitivity].flatMap(({ sweep, scenario }) =>
    sweep && scenario && solvedPoints(sweep).length > 0 ? { sweep, of: scenario.name } : [],
  );
}

async function scenarioSection(standing: SolvedStanding, base: SolvedStanding | null): Promise<Block[]> {
  const { name, inputs, study, best } = standing;
  const [sites, jobs, baseSites] = [sitePlan(standing), jobPlan(standing), base && sitePlan(base)];
  const blocks: Block[] = [
    heading(name),
    { kind: 'list', items: describeChanges(inputs) },
    paragraph(
      `It costs ${formatNumber(best.cost)}. ${describeGap(best)}. ${summariseRules(study)} ${base ? describeMoves(base, standing).join(' ') : ''}`,
    ),
  ];
  if (sites?.study.surface) {
    const changed = baseSites ? siteChanges(sites, baseSites) : undefined;
    const caption = changed
      ? `In colour: the sites and clients that differ from ${base?.name}.`
      : 'Large squares are open sites. Each client has the colour of its site.';
    blocks.push(picture(`Map of ${name}`, await prepareMap(sites, WIDTH, 480, changed), caption));
  }
  if (jobs) blocks.push(chart(ganttFigure(jobs)));
  return [...blocks, table(planTables(study, best)[0])];
}

export async function writeReport(workspace: Workspace, title: string): Promise<string> {
  const { standings, analyses, bestBound, scenario } = workspace;
  const solved = standings.filter(isSolved);
  const base = isSolved(standings[0]) ? standings[0] : null;
  const { study } = standings[0];
  const distances = distanceFigure(solved);
  const today = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long' }).format();
  const verdicts = solved.map(({ name, best }) =>
    base && name !== base.name
      ? describeDifference(difference(base.best, best), quote(base.name), quote(name))
      : `${quote(name)} costs ${formatNumber(best.cost)}. ${describeGap(best)}.`,
  );
  const blocks: Block[] = [
    paragraph(`${describeSize(study)}. ${today}.`, 'aside'),
    ...verdicts.map((text) => paragraph(text, 'verdict')),
    table(scenariosTable(standings)),
    paragraph(`The cost of the base: ${describeCost(study)} ${READING}`, 'aside'),
    ...(solved.length > 1 ? [chart(partsFigure(solved))] : []),
    ...(distances ? [chart(distances)] : []),
  ];
  for (const standing of solved)
    blocks.push(...(await scenarioSection(standing, standing === base ? null : base)));
  for (const { sweep, of } of currentSweeps(workspace)) {
    blocks.push(
      heading(`${sweepTable(sweep).title}: ${of}`),
      paragraph(describeCheapest(sweep) ?? ''),
      chart(sweepFigure(sweep)),
      paragraph(describeStaying(sweep) ?? ''),
      table(sweepTable(sweep)),
    );
  }
  const { entries } = analyses;
  if (entries.length > 1)
    blocks.push(
      heading(`Algorithms on ${scenario.name}`),
      chart(costFigure(entries, bestBound)),
      // The chart shows the seeds, whose columns would not fit on a page.
      table(
        algorithmsTable(
          entries.map((entry) => ({ ...entry, spread: [] })),
          bestBound,
        ),
      ),
    );
  const onGlobe = study.problem === 'facility' && study.surface === 'globe';
  blocks.push(paragraph(`Made with Planbound.${onGlobe ? ' Outlines from Natural Earth.' : ''}`, 'aside'));
  return writeHtml(title, blocks);
}

export function comparisonTables(workspace: Workspace): DataTable[] {
  const { standings, analyses, bestBound, scenario } = workspace;
  const solved = standings.filter(isSolved);
  const [a, b] = analyses.compared;
  const forScenario = ({ title, headings, rows }: DataTable, name: string): DataTable => ({
    title,
    headings: ['Scenario', ...headings],
    rows: rows.map((row) => [name, ...row]),
  });
  return [
    scenariosTable(standings),
    changesTable(standings),
    ...(a !== b && isSolved(a) && isSolved(b) ? [pairTable(a, b), movesTable(a, b)] : []),
    openSitesTable(solved),
    distanceTable(solved),
    forScenario(algorithmsTable(analyses.entries, bestBound), scenario.name),
    ...currentSweeps(workspace).map(({ sweep, of }) => forScenario(sweepTable(sweep), of)),
  ].filter((sheet): sheet is DataTable => sheet !== null && sheet.rows.length > 0);
}
