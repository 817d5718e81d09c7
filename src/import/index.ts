import { inputError, PlanboundError } from '../errors.ts';
import { rulesFault, withRules } from '../study/rules.ts';
import type { Study } from '../study/types.ts';
import { linkFault } from '../study/validate.ts';
import { listSome, quote } from '../text.ts';
import { Gazetteer, type GazetteerData } from './facility/gazetteer.ts';
import { readFacility } from './facility/study.ts';
import { readBenchmark } from './files/benchmarks.ts';
import { decodeText } from './files/decode.ts';
import { readDelimited } from './files/delimited.ts';
import { isWorkbook, readWorkbook } from './files/workbook.ts';
import { Findings } from './findings.ts';
import { idleOptions } from './idle-options.ts';
import { readJobs } from './jobs/study.ts';
import { cellText, type Sheet } from './sheet.ts';
import { firstFullRow } from './tables/recognise.ts';
import { splitSheets } from './tables/split.ts';
import { TableSet } from './tables/table-set.ts';
import { rulesIn, type ImportOptions, type ImportReport, type NamedFile } from './types.ts';

/** The sheets of an exported workbook that are for people to read. */
const REPORT_SHEETS = /^(Summary|Open sites|Assignments|Schedule)$/;

export type Importer = (files: readonly NamedFile[], options?: ImportOptions) => Promise<ImportReport>;

/**
 * The one reader of spreadsheets and benchmark files. Bad input is reported, not thrown.
 * The gazetteer is large, so it is loaded on first need.
 */
export function createImporter(loadGazetteer: () => Promise<GazetteerData>): Importer {
  let gazetteer: Promise<Gazetteer> | undefined;
  return (files, options = {}) =>
    importFiles(files, options, () => (gazetteer ??= loadGazetteer().then((data) => new Gazetteer(data))));
}

async function importFiles(
  files: readonly NamedFile[],
  options: ImportOptions,
  gazetteer: () => Promise<Gazetteer>,
): Promise<ImportReport> {
  const findings = new Findings();
  const sheets: Sheet[] = [];
  let study: Study | null = null;
  for (const file of files) {
    try {
      const content = await readFile(file, options, findings);
      if (Array.isArray(content)) sheets.push(...content);
      else if (files.length > 1) findings.fault(`${file.name} is a whole problem. Open it by itself.`);
      else study = content;
    } catch (error) {
      if (!(error instanceof PlanboundError)) throw error;
      findings.fault(error.message);
    }
  }
  const tables = new TableSet(splitSheets(sheets), options, findings);
  if (!study && findings.faultCount === 0) study = await readTables(studyName(files), tables, gazetteer);
  if (study) for (const notice of idleOptions(study, options)) findings.notice(notice);
  const nonsense = study?.problem === 'facility' && rulesFault(study);
  if (nonsense) findings.fault(nonsense);
  const { notices, faults, faultCount, offered, questions } = findings;
  return {
    study: faultCount > 0 ? null : study,
    tables: tables.previews(),
    notices,
    faults,
    faultCount,
    offered: [...offered],
    questions,
  };
}

async function readFile(
  file: NamedFile,
  options: ImportOptions,
  findings: Findings,
): Promise<Sheet[] | Study> {
  let sheets: Sheet[];
  if (isWorkbook(file.bytes)) sheets = await readWorkbook(file, findings);
  else {
    const text = decodeText(file, options.encoding, findings);
    const benchmark = readBenchmark(file.name, text, (options.capacity ?? 'ignore') !== 'ignore');
    if (benchmark) {
      const loop = benchmark.study.problem === 'schedule' && linkFault(benchmark.study.jobs);
      if (loop) throw inputError(`${file.name}: ${loop}`);
      findings.notice(benchmark.notice);
      const { study } = benchmark;
      return study.problem === 'facility' ? withRules(study, rulesIn(options)) : study;
    }
    sheets = [readDelimited(file.name, text)].filter(({ rows }) => rows.length > 0);
  }
  if (sheets.length === 0) throw inputError(`${file.name} is empty.`);
  const isExport = sheets.some(
    ({ title, rows }) => title === 'Summary' && rows[0].cells.map(cellText).join() === 'Item,Result',
  );
  return sheets.filter(({ title }) => !isExport || !REPORT_SHEETS.test(title));
}

async function readTables(
  name: string,
  tables: TableSet,
  gazetteer: () => Promise<Gazetteer>,
): Promise<Study | null> {
  const { findings } = tables;
  tables.claimByHeadings();
  tables.choices.reportUnused(findings);
  const jobs = tables.single('jobs', 'jobs');
  const places = tables.ofKind('sites', 'clients', 'places', 'distances', 'tableau');
  let study: Study | null = null;
  if (jobs && places.length > 0) {
    findings.fault(
      `${jobs.sheet.source} holds jobs, but ${places[0].sheet.source} is about sites and clients. Import one problem at a time.`,
      'tables',
    );
  } else if (jobs) study = readJobs(name, jobs);
  else if (places.length > 0) study = await readFacility(name, tables, gazetteer);

  const found = jobs !== null || places.length > 0;
  for (const sheet of tables.unclaimed) {
    // A text file was chosen for its one table, so going on without it would solve another problem.
    if (!found || (study && sheet.separator !== null)) findings.fault(unrecognised(sheet), 'tables');
    else if (sheet.title !== 'About') findings.notice(`${sheet.source} was not used.`);
  }
  if (!study && findings.faultCount === 0) findings.fault('There is no table of jobs, sites or clients.');
  return study;
}

function unrecognised(sheet: Sheet): string {
  const headings = sheet.rows[firstFullRow(sheet)].cells.map(cellText).filter(Boolean).map(quote);
  return (
    `${sheet.source} is not a table that Planbound knows: its headings are ${listSome(headings)}. ` +
    'Jobs need the headings Job and Duration; sites, Name and Fixed cost; clients, Name and Demand; ' +
    'distances, Site, Client and Distance. Rename its headings, or say what it and its columns are.'
  );
}

/** What the files' names have in common, as "depots" for depots-sites.csv and depots-clients.csv. */
function studyName(files: readonly NamedFile[]): string {
  const stems = files.map(({ name }) => name.replace(/\.\w+$/, ''));
  if (stems.length === 1) return stems[0];
  const words = stems.map((stem) => stem.split(/(?=[-_ .])/));
  const differs = words[0].findIndex((word, k) => words.some((other) => other[k] !== word));
  return (
    (differs < 0 ? words[0] : words[0].slice(0, differs)).join('').replace(/[-_ .]+$/, '') || stems.join(', ')
  );
}
