import { ALGORITHMS, algorithmsFor } from '../../src/registry/index.ts';
import { coverStudy } from './facility.ts';
import { bipartiteJobs, jobStudy, randomJobs } from './schedule.ts';

const released = (size) =>
  jobStudy(Array.from({ length: size }, (_, j) => [1 + ((j * 37) % 100), 1, (j * 7919) % (20 * size)]));
const STUDIES = [
  coverStudy(2, 500, 1500),
  bipartiteJobs(1, 1000, 0.01),
  bipartiteJobs(1, 150, 0.08),
  released(50_000),
  randomJobs(1, { size: 30 }),
];

/** Each algorithm, with a study that it takes, and that keeps it busy for a while. */
export const EVERY_ALGORITHM = ALGORITHMS.map(({ id, problem }) => ({
  id,
  problem,
  study: STUDIES.find(
    (study) =>
      study.problem === problem && algorithmsFor(study).some((choice) => choice.id === id && !choice.refusal),
  ),
}));
