import { Random } from '../../src/run/random.ts';
import { bipartiteJobs, jobStudy, shuffled } from '../support/schedule.ts';
import { product, publicFiles, textbook } from './measure.ts';
import { megabytes, percent, RACE_HEADINGS, raceRow, row, seconds, table, textbookGap } from './print.ts';

const LIMIT = 10;

/** Durations are 1–100 and weights 1–10. Releases are uniform up to `spread` times the total duration. */
export function generated(size, { density = 0, window = 0, spread = 0 }, seed = 1) {
  const random = new Random(seed);
  const links = (j) => {
    if (window > 0)
      return [
        ...new Set(
          Array.from({ length: j && random.below(4) }, () => j - 1 - random.below(Math.min(j, window))),
        ),
      ];
    return density > 0 ? Array.from({ length: j }, (_, i) => i).filter(() => random.next() < density) : [];
  };
  const jobs = Array.from({ length: size }, (_, j) => [
    1 + random.below(100),
    1 + random.below(10),
    random.below(spread * 50.5 * size),
    links(j),
  ]);
  return shuffled(jobStudy(jobs), seed);
}

export const SCHEDULE = {
  async 'schedule-exact'({ data, cap }) {
    table('`exact` against the linear-ordering MIP', ...RACE_HEADINGS);
    for (const { name, load } of publicFiles(data, /^psplib/)) {
      const study = await load();
      const ours = await product(study, 'exact', cap);
      raceRow(name, ours, await textbook(study, true, cap), {
        finished: ours.status === 'optimal',
        value: ours.cost,
      });
    }
  },

  async 'schedule-hard'({ data }) {
    table(
      `\`exact\` and the linear-ordering MIP after ${LIMIT} s`,
      'Input',
      'Gap',
      'Time',
      'Textbook gap',
      'Memory',
      'Textbook memory',
    );
    const bipartite = [0.1, 0.25, 0.5].map((links) => ({
      name: `Bipartite, 60 jobs, link probability ${links}`,
      load: () => bipartiteJobs(1, 60, links),
    }));
    for (const { name, load } of [...publicFiles(data, /^rg300/), ...bipartite]) {
      const study = await load();
      const ours = await product(study, 'exact', LIMIT);
      const theirs = await textbook(study, true, LIMIT);
      row(
        name,
        percent(ours.gap),
        seconds(ours.seconds),
        textbookGap(theirs),
        megabytes(ours.megabytes),
        megabytes(theirs.megabytes),
      );
    }
  },

  async 'schedule-large'() {
    table('`auto` on large job lists', 'Input', 'Aim', 'Aim met', 'Final gap', 'Time', 'Memory');
    for (const [name, size, shape, aim] of [
      ['2,000 jobs, link probability 0.002', 2000, { density: 0.002 }, 0.0005],
      ['100,000 jobs, each after up to 3 of the 200 before', 100_000, { window: 200 }, 0.005],
      ...[0.2, 0.6, 1].map((spread) => [
        `10,000 jobs, releases over ${spread} of the work`,
        10_000,
        { spread },
        0.01,
      ]),
    ]) {
      const run = await product(generated(size, shape), 'auto', LIMIT, {
        reached: (cost, bound) => cost <= bound * (1 + aim),
      });
      row(
        name,
        `${percent(aim)} in ${LIMIT} s`,
        seconds(run.reachedAt),
        percent(run.gap),
        seconds(run.seconds),
        megabytes(run.megabytes),
      );
    }
  },

  async 'schedule-releases'() {
    table(
      `\`exact\` with release times over 0.6 of the work, after ${LIMIT} s`,
      'Input',
      'Gap',
      'Time',
      'Memory',
    );
    for (const [size, density] of [
      [30, 0],
      [60, 0],
      [100, 0],
      [200, 0],
      [30, 0.05],
      [60, 0.05],
      [100, 0.05],
    ]) {
      const run = await product(generated(size, { spread: 0.6, density }), 'exact', LIMIT);
      row(
        `${size} jobs${density ? `, link probability ${density}` : ''}`,
        percent(run.gap),
        seconds(run.seconds),
        megabytes(run.megabytes),
      );
    }
  },

  async 'schedule-lps'({ cap }) {
    table(
      'LP roundings, to the end of the LP',
      'Algorithm',
      'Jobs',
      'Sparse',
      'Dense',
      'Bipartite',
      'With releases',
    );
    for (const [algorithm, size, takesReleases] of [
      ['completion-lp', 200, true],
      ['linear-ordering', 120],
      ['chudak-hochbaum', 1000],
      ['interval-best', 500, true],
    ]) {
      const studies = [
        generated(size, { density: 4 / size }),
        generated(size, { density: 20 / size }),
        bipartiteJobs(1, size, 10 / size),
      ];
      if (takesReleases) studies.push(generated(size, { density: 4 / size, spread: 0.6 }));
      const times = [];
      for (const study of studies) {
        const run = await product(study, algorithm, cap).catch(() => null);
        times.push(run?.guarantee ? seconds(run.seconds) : 'unfinished');
      }
      row(`\`${algorithm}\``, size, ...times, ...(takesReleases ? [] : ['–']));
    }
  },
};
