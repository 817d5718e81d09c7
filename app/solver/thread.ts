import { readFile } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { attempt } from '../../src/errors.ts';
import { largestCities, type GazetteerData } from '../../src/import/facility/gazetteer.ts';
import { createImporter } from '../../src/import/index.ts';
import { loadWasmEngine } from '../../src/lp/highs-wasm.ts';
import { solve } from '../../src/solve.ts';
import type { Answers, SolverMessage, Task } from './messages.ts';

const engine = readFile(new URL('highs.wasm', import.meta.url)).then(loadWasmEngine);
const loadGazetteer = async (): Promise<GazetteerData> =>
  JSON.parse(await readFile(new URL('gazetteer.json', import.meta.url), 'utf8')) as GazetteerData;
const importFiles = createImporter(loadGazetteer);
const CITIES_ON_THE_MAP = 30_000;

function send(message: SolverMessage): void {
  parentPort?.postMessage(serialize(message));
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
    case 'cities':
      return largestCities(await loadGazetteer(), CITIES_ON_THE_MAP);
    case 'template':
      return (await import('../../src/export/template.ts')).writeTemplate(task.problem);
    case 'workbook':
      return (await import('../../src/export/xlsx.ts')).writeWorkbook(task.tables);
    case 'export':
      return (await import('../../src/export/index.ts')).exportPlan(task.study, task.result, task.format);
  }
}

parentPort?.on('message', (task: Uint8Array) => {
  void attempt(() => perform(deserialize(task) as Task)).then((outcome) => send({ type: 'done', outcome }));
});
