import { inputError, PlanboundError } from '../errors.ts';
import type { Study } from '../study/types.ts';
import { linkFault } from '../study/validate.ts';
import { listSome, quote } from '../text.ts';
import { readBenchmark } from './benchmarks.ts';
import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { readFacility } from './facility.ts';
import { Findings } from './findings.ts';
import { readJobs } from './jobs.ts';
import { recognise } from './recognise.ts';
import { cellText, type Sheet } from './sheet.ts';
import { TableSet } from './table-set.ts';
import type { ImportOptions, ImportReport, NamedFile } from './types.ts';
import { isWorkbook, readWorkbook } from './workbook.ts';

/** Sheets that Planbound writes for people to read, and so passes over in silence. */
const REPORT_SHEETS = /^(Summary|Open sites|Assignments|Schedule|About)$/;

/** Reads one study from spreadsheets or a benchmark file. Bad input is reported, not thrown. */
export async function importFiles(
  files: readonly NamedFile[],
  options: ImportOptions = {},
): Promise<ImportReport> {
  const findings = new Findings();
  const sheets: Sheet[] = [];
  let study: Study | null = null;
  for (const file of files) {
    try {
      const content = await readFile(file, findings);
      if (Array.isArray(content)) sheets.push(...content);
      else if (files.length > 1) findings.fault(`${file.name} is a whole problem. Open it by itself.`);
      else study = content;
    } catch (error) {
      if (!(error instanceof PlanboundError)) throw error;
      findings.fault(error.message);
    }
  }
  const tables = new TableSet(sheets, options, findings);
  if (!study && findings.faultCount === 0) study = readTables(studyName(files), tables);
  if (study) noteIdleOptions(study, options, findings);
  const { notices, faults, faultCount } = findings;
  return { study: faultCount > 0 ? null : study, tables: tables.previews(), notices, faults, faultCount };
}

async function readFile(file: NamedFile, findings: Findings): Promise<Sheet[] | Study> {
  let sheets: Sheet[];
  if (isWorkbook(file.bytes)) sheets = await readWorkbook(file, findings);
  else {
    const text = decodeText(file, findings);
    const benchmark = readBenchmark(file.name, text);
    if (benchmark) {
      const loop = benchmark.study.problem === 'schedule' && linkFault(benchmark.study.jobs);
      if (loop) throw inputError(`${file.name}: ${loop}`);
      findings.notice(benchmark.notice);
      return benchmark.study;
    }
    sheets = [readDelimited(file.name, text)].filter(({ rows }) => rows.length > 0);
  }
  if (sheets.length === 0) throw inputError(`${file.name} is empty.`);
  return sheets;
}

function readTables(name: string, tables: TableSet): Study | null {
  const { findings } = tables;
  tables.claim((sheet) => recognise(sheet, findings));
  const jobs = tables.single('jobs', 'jobs');
  const places = tables.ofKind('sites', 'clients', 'places', 'distances');
  let study: Study | null = null;
  if (jobs && places.length > 0) {
    findings.fault(
      `${jobs.sheet.source} holds jobs, but ${places[0].sheet.source} is about sites and clients. Import one problem at a time.`,
    );
  } else if (jobs) study = readJobs(name, jobs);
  else if (places.length > 0) study = readFacility(name, tables);

  const found = jobs !== null || places.length > 0;
  for (const sheet of tables.unclaimed) {
    // A text file was chosen for its one table, so going on without it would solve another problem.
    if (!found || (study && sheet.separator !== null)) findings.fault(unrecognised(sheet));
    else if (!REPORT_SHEETS.test(sheet.title)) findings.notice(`${sheet.source} was not used.`);
  }
  if (!study && findings.faultCount === 0) findings.fault('There is no table of jobs, sites or clients.');
  return study;
}

function unrecognised({ source, rows }: Sheet): string {
  const headings = rows[0].cells.map(cellText).filter(Boolean).map(quote);
  return (
    `${source} is not a table that Planbound knows: it starts with ${listSome(headings)}. ` +
    'Jobs need the headings Job and Duration; sites, Name and Fixed cost; clients, Name and Demand; ' +
    'distances, Site, Client and Distance.'
  );
}

function noteIdleOptions(study: Study, options: ImportOptions, findings: Findings): void {
  const facility = study.problem === 'facility' ? study : null;
  if (options.rate !== undefined && (!facility || facility.table?.holds === 'cost')) {
    findings.notice('The rate has no effect on this input.');
  }
  if (options.unit !== undefined && (facility?.surface !== 'globe' || facility.table)) {
    findings.notice('The unit has no effect on this input: it applies to latitudes and longitudes.');
  }
}

/** What the files' names have in common, as "depots" for depots-sites.csv and depots-clients.csv. */
function studyName(files: readonly NamedFile[]): string {
  const stems = files.map(({ name }) => name.replace(/\.\w+$/, ''));
  if (stems.length === 1) return stems[0];
  const words = stems.map((stem) => stem.split(/(?=[-_ .])/));
  const differs = words[0].findIndex((word, k) => words.some((other) => other[k] !== word));
  return (differs < 0 ? words[0] : words[0].slice(0, differs)).join('') || stems.join(', ');
}
