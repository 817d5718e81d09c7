import { superviseSolve } from '../../app/host/supervise.ts';
import { DEFAULT_OPTIONS } from '../../src/run/options.ts';
import { nativeLoads } from '../support/engines.ts';
import { EVERY_ALGORITHM } from '../support/every-algorithm.ts';
import { coverStudy } from '../support/facility.ts';
import { capacitatedStudy } from '../support/rules.ts';
import { bipartiteJobs } from '../support/schedule.ts';
import { watchedPool } from '../support/watched-pool.ts';
import { points } from './facility.ts';
import { product } from './measure.ts';
import { megabytes, row, seconds, table } from './print.ts';
import { generated } from './schedule.ts';

export const ENGINES = {
  async engines({ cap }) {
    if (!(await nativeLoads()))
      return console.log('\nNative HiGHS does not load here, so the engines are not compared.');
    table(
      'The two builds of HiGHS, the best of three runs each',
      'Algorithm',
      'Input',
      'WebAssembly',
      'Native',
      'Ratio',
      'Memory',
      'Native memory',
    );
    for (const [algorithm, name, study] of [
      ['chudak-shmoys', '1,000 × 1,000 points', points(1000, 1000, 10).load()],
      ['chudak-shmoys', '500 × 1,500 set cover', coverStudy(2, 500, 1500)],
      ['exact', '20 × 80, single-sourced', capacitatedStudy(2, 20, 80, 3, 'single')],
      ['linear-ordering', '120 jobs, bipartite', bipartiteJobs(1, 120, 0.08)],
      ['interval-best', '500 jobs, dense', generated(500, { density: 0.04 })],
      ['time-indexed-best', '14 jobs', generated(14, { density: 0.15, spread: 0.5 })],
      ['guha-khuller', '200 × 600 set cover', coverStudy(3, 200, 600)],
      ['completion-lp', '1,000 jobs, bipartite', bipartiteJobs(1, 1000, 0.01)],
    ]) {
      const runs = { wasm: [], native: [] };
      for (let repeat = 0; repeat < 3; repeat++)
        for (const engine in runs) runs[engine].push(await product(study, algorithm, cap, { engine }));
      const [wasm, native] = Object.values(runs).map(
        (all) => all.toSorted((a, b) => a.seconds - b.seconds)[0],
      );
      if (Math.abs(wasm.bound / native.bound - 1) > 1e-6)
        throw new Error(`${name}: the engines disagree on the bound.`);
      row(
        `\`${algorithm}\``,
        name,
        seconds(wasm.seconds),
        seconds(native.seconds),
        `${(wasm.seconds / native.seconds).toFixed(2)}×`,
        megabytes(wasm.megabytes),
        megabytes(native.megabytes),
      );
    }
  },

  async stop() {
    table(
      'Stop, 50 ms into a run of each algorithm',
      'Algorithms still running',
      'Slowest answer',
      'Slowest end of its process',
    );
    const [answers, ends] = [[], []];
    for (const { id, study } of EVERY_ALGORITHM) {
      const { pool, alive, close } = watchedPool();
      const stopper = new AbortController();
      let timer, stoppedAt;
      const stop = () => ((stoppedAt = performance.now()), stopper.abort());
      await superviseSolve(
        pool,
        study,
        { ...DEFAULT_OPTIONS, algorithm: id },
        { signal: stopper.signal, onProgress: () => (timer ??= setTimeout(stop, 50)) },
      ).catch(() => null);
      clearTimeout(timer);
      if (stoppedAt) {
        answers.push(performance.now() - stoppedAt);
        while (alive.size > 0) await new Promise(setImmediate);
        ends.push(performance.now() - stoppedAt);
      }
      close();
    }
    row(
      `${answers.length} of ${EVERY_ALGORITHM.length}`,
      ...[answers, ends].map((times) => `${Math.ceil(Math.max(...times))} ms`),
    );
  },
};
