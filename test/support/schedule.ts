import { range } from '../../src/arrays.ts';
import { Random } from '../../src/run/random.ts';

/** Each job is [duration, weight, release, predecessors]. */
export function jobStudy(jobs) {
  return {
    problem: 'schedule',
    name: 'jobs',
    jobs: jobs.map(([duration, weight = 1, release = 0, predecessors = []], j) => ({
      name: `J${j}`,
      duration,
      weight,
      release,
      predecessors,
    })),
  };
}

/** The same jobs with their rows in another order. */
export function shuffled(study, seed) {
  const order = Array.from(new Random(seed).shuffle(range(study.jobs.length)));
  const placeOf = new Map(order.map((job, place) => [job, place]));
  const jobs = order.map((job) => ({
    ...study.jobs[job],
    predecessors: study.jobs[job].predecessors.map((before) => placeOf.get(before)),
  }));
  return { ...study, jobs };
}

/** With `awkward`, durations have decimals, and some durations and weights are zero. */
export function randomJobs(
  seed,
  { size = 9, links = 0.25, releases = 0, longest = 9, weighted = true, awkward = false } = {},
) {
  const random = new Random(seed);
  const amount = (most) =>
    awkward ? (random.next() < 0.25 ? 0 : (1 + random.below(4 * most)) / 4) : 1 + random.below(most);
  const jobs = Array.from({ length: size }, (_, j) => [
    amount(longest),
    weighted ? amount(10) : 1,
    releases && random.below(releases),
    Array.from(range(links > 0 ? j : 0)).filter(() => random.next() < links),
  ]);
  return shuffled(jobStudy(jobs), seed);
}

/** Long, light jobs before short, heavy ones: the shape on which the LPs are fractional. */
export function bipartiteJobs(seed, size = 10, links = 0.5) {
  const random = new Random(seed);
  const half = size >> 1;
  const jobs = Array.from({ length: size }, (_, j) =>
    j < half
      ? [5 + random.below(5), 1]
      : [1, 5 + random.below(5), 0, Array.from(range(half)).filter(() => random.next() < links)],
  );
  return shuffled(jobStudy(jobs), seed);
}

/** Over every set of finished jobs, keeping the least cost for each finish time. */
export function optimalCost({ jobs }) {
  const needs = jobs.map((job) => job.predecessors.reduce((mask, before) => mask | (1 << before), 0));
  const states = [new Map([[0, 0]])];
  for (let done = 0; done < 1 << jobs.length; done++) {
    for (const [time, cost] of states[done] ?? []) {
      jobs.forEach(({ duration, weight, release }, j) => {
        if ((done >> j) & 1 || (needs[j] & done) !== needs[j]) return;
        const end = Math.max(time, release) + duration;
        const next = (states[done | (1 << j)] ??= new Map());
        next.set(end, Math.min(next.get(end) ?? Infinity, cost + weight * end));
      });
    }
  }
  return Math.min(...states.at(-1).values());
}
