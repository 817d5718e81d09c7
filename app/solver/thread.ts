import { readFile } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { largestCities, type GazetteerData } from '../../src/import/facility/gazetteer.ts';
import { createImporter } from '../../src/import/index.ts';
import { solve } from '../../src/solve.ts';
import { chooseEngine, tryNative } from './engines.ts';
import { explainFault } from './faults.ts';
import type { Answers, SolverMessage, Task } from './messages.ts';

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
        lp: await chooseEngine(task.options),
        onProgress: (progress) => send({ type: 'progress', progress }),
      });
    case 'native-obstacle':
      return tryNative().then((found) => (typeof found === 'string' ? found : null));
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
  void perform(deserialize(task) as Task).then(
    (value) => send({ type: 'done', outcome: { ok: true, value } }),
    (error) => send({ type: 'done', outcome: { ok: false, failure: explainFault(error) } }),
  );
});
