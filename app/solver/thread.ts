import { readFile } from 'node:fs/promises';
import { parentPort } from 'node:worker_threads';
import { attempt } from '../../src/errors.ts';
import { importFiles } from '../../src/import/index.ts';
import { loadWasmEngine } from '../../src/lp/highs-wasm.ts';
import { solve } from '../../src/solve.ts';
import type { Answers, SolverMessage, Task } from './messages.ts';

const engine = readFile(new URL('highs.wasm', import.meta.url)).then(loadWasmEngine);

function send(message: SolverMessage): void {
  parentPort?.postMessage(message);
}

async function perform(task: Task): Promise<Answers[Task['kind']]> {
  switch (task.kind) {
    case 'import':
      return importFiles(task.files, task.options);
    case 'solve':
      return solve(task.study, task.options, {
        lp: await engine,
        onProgress: (progress) => send({ type: 'progress', progress }),
      });
    case 'export':
      return (await import('../../src/export/index.ts')).exportPlan(task.study, task.result, task.format);
  }
}

parentPort?.on('message', (task: Task) => {
  void attempt(() => perform(task)).then((outcome) => send({ type: 'done', outcome }));
});
