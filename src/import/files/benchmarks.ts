/** The text formats of OR-Library, UflLib, PSPLIB (`.sm`) and Patterson (`.rcp`), recognised by content. */
import { inputError, type PlanboundError } from '../../errors.ts';
import { reverse } from '../../graph/dag.ts';
import { denseTable } from '../../study/pair-table.ts';
import { LARGEST_NUMBER, type FacilityStudy, type ScheduleStudy, type Study } from '../../study/types.ts';
import { quote } from '../../text.ts';

export interface Benchmark {
  study: Study;
  notice: string;
}

const JOBS_NOTICE = 'Every job has weight 1, and resources are ignored.';

/** Null when the text is in none of these formats. OR-Library files serve with and without their capacities. */
export function readBenchmark(file: string, text: string, capacitated = false): Benchmark | null {
  if (/^PRECEDENCE RELATIONS:/m.test(text.slice(0, 5000))) {
    return { study: readPsplib(file, text), notice: `${file} was read as a PSPLIB project. ${JOBS_NOTICE}` };
  }
  const title = /^\s*FILE:[^\r\n]*(?=\s+\d+[ \t]+\d+[ \t]+\d+\s)/.exec(text);
  if (title) {
    return {
      study: readUflLib(new Tokens(file, text, title[0].length)),
      notice: `${file} was read as a UflLib file.`,
    };
  }
  if (!/^\s*\d+[ \t]+\d+[ \t]*[\r\n]\s*(\d|capacity)/.test(text)) return null;

  // Both start with two counts. OR-Library's fix its length exactly; Patterson's third line is a job of no length.
  const tokens = new Tokens(file, text);
  const [first, second] = tokens.words.map(Number);
  const fitsOrLibrary = tokens.words.length === 2 + 2 * first + second * (first + 1);
  const looksPatterson =
    /\.rcp$/i.test(file) || (tokens.words[2 + second] === '0' && !/\.|capacity/.test(text));
  if (fitsOrLibrary ? /\.rcp$/i.test(file) : looksPatterson) {
    return {
      study: readPatterson(tokens),
      notice: `${file} was read as a Patterson project. ${JOBS_NOTICE}`,
    };
  }
  return {
    study: readOrLibrary(tokens, capacitated),
    notice: `${file} was read as an OR-Library file. Its capacities are ${capacitated ? 'kept to' : 'ignored'}, and its costs are totals.`,
  };
}

class Tokens {
  readonly words: string[];
  private next = 0;

  constructor(
    readonly file: string,
    private readonly text: string,
    private readonly from = 0,
    to = text.length,
  ) {
    // Old files end with the DOS end-of-file mark.
    this.words = text.slice(from, to).replaceAll('\x1a', ' ').match(/\S+/g) ?? [];
  }

  skip(what: string): string {
    this.expect(1, what);
    return this.words[this.next++];
  }

  amount(what: string): number {
    const word = this.skip(what);
    const value = /^0[box]/i.test(word) ? NaN : Number(word);
    if (value >= 0 && value <= LARGEST_NUMBER) return value;
    throw this.fault(`${what} must be a number of 0 or more, but is ${quote(word)}`);
  }

  whole(what: string, least: number, most = Infinity): number {
    const value = this.amount(what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const allowed =
      least === most ? least : `a whole number from ${least}${most === Infinity ? ' up' : ` to ${most}`}`;
    throw this.fault(`${what} must be ${allowed}, but is ${value}`);
  }

  /** Called before anything is allocated, so that a false count costs no memory. */
  expect(amount: number, what: string): void {
    if (this.next + amount > this.words.length) {
      throw inputError(`${this.file} ends before ${what}. It may have been cut short.`);
    }
  }

  finish(): void {
    if (this.next++ < this.words.length)
      throw this.fault('there are more numbers than the counts at the top allow');
  }

  private fault(problem: string): PlanboundError {
    const word = /\S+/g;
    word.lastIndex = this.from;
    for (let k = 0; k < this.next; k++) word.exec(this.text);
    const line = this.text.slice(0, word.lastIndex).split(/\r\n?|\n/).length;
    return inputError(`${this.file}, line ${line}: ${problem}.`);
  }
}

function facilityStudy(
  name: string,
  fixedCosts: number[],
  demands: number[],
  costs: Float64Array,
): FacilityStudy {
  return {
    problem: 'facility',
    name,
    surface: null,
    sites: fixedCosts.map((fixedCost, i) => ({ name: `S${i + 1}`, at: null, fixedCost, status: 'free' })),
    clients: demands.map((demand, j) => ({ name: `C${j + 1}`, at: null, demand })),
    table: denseTable('cost', fixedCosts.length, costs),
    rate: 1,
    unit: 'km',
  };
}

function readSizes(tokens: Tokens): { sites: number; clients: number; costs: Float64Array } {
  const sites = tokens.whole('the number of sites', 1);
  const clients = tokens.whole('the number of clients', 1);
  tokens.expect(sites * clients, `the costs of its ${sites} sites and ${clients} clients`);
  return { sites, clients, costs: new Float64Array(sites * clients) };
}

function readOrLibrary(tokens: Tokens, capacitated: boolean): FacilityStudy {
  const { sites, clients, costs } = readSizes(tokens);
  const capacities: number[] = [];
  const fixedCosts = Array.from({ length: sites }, () => {
    if (capacitated) capacities.push(tokens.amount('a capacity'));
    else tokens.skip('a capacity');
    return tokens.amount('a fixed cost');
  });
  const demands = Array.from({ length: clients }, (_, j) => {
    const demand = tokens.amount('a demand');
    for (let i = 0; i < sites; i++) costs[j * sites + i] = tokens.amount('a service cost');
    return demand;
  });
  tokens.finish();
  const study = facilityStudy(tokens.file, fixedCosts, demands, costs);
  capacities.forEach((capacity, i) => (study.sites[i].capacity = capacity));
  return study;
}

function readUflLib(tokens: Tokens): FacilityStudy {
  const { sites, clients, costs } = readSizes(tokens);
  tokens.whole('the third count', 0, 0);
  const fixedCosts = Array.from({ length: sites }, (_, i) => {
    tokens.whole('the number of the site', i + 1, i + 1);
    const fixedCost = tokens.amount('a fixed cost');
    for (let j = 0; j < clients; j++) costs[j * sites + i] = tokens.amount('a service cost');
    return fixedCost;
  });
  tokens.finish();
  return facilityStudy(tokens.file, fixedCosts, new Array<number>(clients).fill(1), costs);
}

function scheduleStudy(name: string, durations: number[], successors: number[][]): ScheduleStudy {
  const jobs = reverse(successors).map((before, job) => ({
    name: String(job + 1),
    duration: durations[job],
    weight: 1,
    release: 0,
    predecessors: [...new Set(before)],
  }));
  return { problem: 'schedule', name, jobs };
}

function readSuccessors(tokens: Tokens, jobs: number): number[] {
  const length = tokens.whole('the number of successors', 0, jobs);
  return Array.from({ length }, () => tokens.whole('a successor', 1, jobs) - 1);
}

function skipResources(tokens: Tokens, resources: number): void {
  for (let k = 0; k < resources; k++) tokens.amount('an amount of a resource');
}

function readPatterson(tokens: Tokens): ScheduleStudy {
  const jobs = tokens.whole('the number of jobs', 1);
  const resources = tokens.whole('the number of resources', 0);
  tokens.expect(jobs, `its ${jobs} jobs`);
  skipResources(tokens, resources);
  const durations: number[] = [];
  const successors = Array.from({ length: jobs }, () => {
    durations.push(tokens.amount('a duration'));
    skipResources(tokens, resources);
    return readSuccessors(tokens, jobs);
  });
  tokens.finish();
  return scheduleStudy(tokens.file, durations, successors);
}

function readPsplib(file: string, text: string): ScheduleStudy {
  const section = (title: string): { tokens: Tokens; heading: string } => {
    const match = new RegExp(`^${title}:\\s+(jobnr[^\\r\\n]*)\\s+-*`, 'm').exec(text);
    if (!match) throw inputError(`${file} has no section ${title}. It may have been cut short.`);
    const from = match.index + match[0].length;
    const to = text.indexOf('*', from);
    return { tokens: new Tokens(file, text, from, to < 0 ? text.length : to), heading: match[1] };
  };
  const jobs = Number(/^jobs[^:\r\n]*:\s*(\d+)/m.exec(text)?.[1]);
  if (!(jobs > 0)) throw inputError(`${file} does not give its number of jobs.`);
  const eachJob = <T>(tokens: Tokens, read: () => T): T[] => {
    tokens.expect(jobs, `its ${jobs} jobs`);
    const rows = Array.from({ length: jobs }, (_, job) => {
      tokens.whole('the number of the job', job + 1, job + 1);
      tokens.whole('the number of modes', 1, 1);
      return read();
    });
    tokens.finish();
    return rows;
  };
  const links = section('PRECEDENCE RELATIONS').tokens;
  const successors = eachJob(links, () => readSuccessors(links, jobs));
  const { tokens, heading } = section('REQUESTS/DURATIONS');
  const resources = heading.match(/[RND]\s*\d+/g)?.length ?? 0;
  const durations = eachJob(tokens, () => {
    const duration = tokens.amount('a duration');
    skipResources(tokens, resources);
    return duration;
  });
  return scheduleStudy(file, durations, successors);
}
