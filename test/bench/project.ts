import { gunzipSync, gzipSync } from 'node:zlib';
import { readChosenFiles, writeChosenFile } from '../../app/host/files.ts';
import { readProject } from '../../src/project/read.ts';
import { writeProject } from '../../src/project/write.ts';
import { planeStudy } from '../support/facility.ts';
import { Scratch } from '../support/paths.ts';
import { scaledProject } from '../support/project.ts';
import { timed } from './measure.ts';
import { megabytes, row, seconds, table } from './print.ts';

export const PROJECT = {
  async project() {
    table(
      'A project of 100,000 clients and ten scenarios, each with a run',
      'Work',
      'Time',
      'gzip and JSON alone',
      'Ratio',
      'File',
    );
    const factors = Array.from({ length: 10 }, (_, k) => 1.1 + k / 10);
    const project = scaledProject(planeStudy(1, 200, 100_000), 'demand', factors, 'auto', 0.5);
    const scratch = new Scratch();
    const path = scratch.path('large.planbound');
    const save = await timed(async () => writeChosenFile(path, await writeProject(project)));
    const open = await timed(async () => readProject((await readChosenFiles([path]))[0]));
    const [{ bytes }] = await readChosenFiles([path]);
    scratch.remove();
    const parse = await timed(() => JSON.parse(gunzipSync(bytes).toString()));
    const pack = await timed(() => gzipSync(JSON.stringify(parse.value)));
    for (const [name, ours, floor] of [
      ['Save', save, pack],
      ['Open, checking every plan', open, parse],
    ])
      row(
        name,
        seconds(ours.seconds),
        seconds(floor.seconds),
        `${(ours.seconds / floor.seconds).toFixed(1)}×`,
        megabytes(bytes.length / 2 ** 20),
      );
  },
};
