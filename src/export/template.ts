import type { Problem, Study } from '../study/types.ts';
import { costingTables, inputTables, type DataTable } from './tables.ts';
import { writeWorkbook } from './xlsx.ts';

const GUIDANCE: Record<Problem, string[]> = {
  facility: [
    'Sites: one row for each place that could open.',
    'Capacity is the most demand that a site can serve; leave it empty for no limit.',
    'Status may be open or closed, to force it; leave it empty to let Planbound choose.',
    'Clients: one row for each place to serve.',
    'In place of Latitude and Longitude you can use X and Y, or City and Country.',
    'Serving a client costs its demand × the distance × the Rate in Settings.',
    'For road distances, add a sheet with the columns Site, Client and Distance.',
    'Settings may limit the number of open sites, and the distance from a client to its site.',
    'Capacities, in Settings, may be single (one site for each client), split or ignore.',
  ],
  schedule: [
    'One row for each job. Only Job and Duration are needed.',
    'Weight: what each unit of time costs until the job is finished. Empty means 1.',
    'Release: the earliest time, or date, at which it can start. Empty means at once.',
    'Predecessors: the jobs that must finish first, with semicolons between them.',
  ],
};

/** The input sheets of an export, with no rows. */
export function writeTemplate(problem: Problem): Promise<Uint8Array> {
  const study: Study =
    problem === 'schedule'
      ? { problem, name: '', jobs: [] }
      : { problem, name: '', sites: [], clients: [], surface: 'globe', table: null, rate: 1, unit: 'km' };
  const about: DataTable = {
    title: 'About',
    headings: ['How to fill this in'],
    rows: GUIDANCE[problem].map((line) => [line]),
  };
  return writeWorkbook([...inputTables(study), ...costingTables(study), about]);
}
