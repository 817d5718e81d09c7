import { unwrap } from '../../src/errors.ts';
import { EXPORT_FORMATS, refusalToExport, type ExportFormat } from '../../src/export/formats.ts';
import { EXTENSION } from '../../src/project/format.ts';
import { BASE } from '../../src/project/types.ts';
import { writeProject } from '../../src/project/write.ts';
import { comparisonTables, writeReport } from '../report/report.ts';
import type { Connection } from '../host/connect.ts';
import type { Keeper } from './keeper.svelte.ts';

export interface ExportChoice {
  name: string;
  contents: string;
  /** Of the whole project, and not only of the plan on screen. */
  whole: boolean;
  ready: boolean;
  write: () => Promise<unknown>;
}

const PLAN_FORMATS: Record<ExportFormat, [name: string, contents: string]> = {
  xlsx: ['Excel workbook', 'The summary, the plan and the inputs. It opens here again.'],
  csv: ['CSV table', 'The assignments, or the schedule with its jobs.'],
  html: ['Web page', 'The summary and every row of the plan.'],
  geojson: ['GeoJSON', 'Sites, clients and assignments, for a GIS.'],
};

export function exportChoices(
  { host, dialogs, native }: Connection,
  { workspace, name }: Keeper,
): ExportChoice[] {
  const { study, shown, stale, active, scenario, standings } = workspace;
  const save = async (
    file: string,
    bytes: Uint8Array,
    by = dialogs.saveFile.bind(dialogs),
  ): Promise<unknown> => unwrap(await by({ name: file, bytes }));
  const report = async (): Promise<Uint8Array> =>
    new TextEncoder().encode(await writeReport(workspace, name));
  const solved = standings.some(({ best }) => best);
  const title = scenario.id === BASE.id ? name : `${name}, ${scenario.name}`;
  const whole = (
    choice: string,
    contents: string,
    write: ExportChoice['write'],
    ready = solved,
  ): ExportChoice => ({
    name: choice,
    contents,
    whole: true,
    ready,
    write,
  });
  return [
    whole('Report', 'Verdicts, maps, charts and tables in one page, to send or print.', async () =>
      save(`${name} report.html`, await report()),
    ),
    ...(native
      ? [
          whole('Report as PDF', 'The same, on A4 pages.', async () =>
            save(`${name} report.pdf`, await report(), (file) => native.saveAsPdf(file)),
          ),
        ]
      : []),
    whole('Comparison workbook', 'The scenarios, the algorithms and the sensitivity.', async () =>
      save(`${name} comparison.xlsx`, unwrap(await host.writeWorkbook(comparisonTables(workspace)))),
    ),
    whole(
      'Project file',
      'A copy of everything, for another computer.',
      async () => save(name + EXTENSION, await writeProject(workspace.project)),
      true,
    ),
    ...EXPORT_FORMATS.filter((format) => !refusalToExport(study, format)).map((format) => ({
      name: PLAN_FORMATS[format][0],
      contents: PLAN_FORMATS[format][1],
      whole: false,
      ready: shown !== null && !stale && !active,
      write: async () =>
        shown &&
        save(
          `${title} plan.${format}`,
          unwrap(await host.exportPlan({ ...study, name: title }, shown.result, format)),
        ),
    })),
  ];
}
