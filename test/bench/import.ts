import * as XLSX from '@e965/xlsx';
import Papa from 'papaparse';
import { inputTables } from '../../src/export/tables.ts';
import { writeWorkbook } from '../../src/export/xlsx.ts';
import { Random } from '../../src/run/random.ts';
import { watchedPool } from '../support/watched-pool.ts';
import { timed } from './measure.ts';
import { megabytes, row, seconds, table } from './print.ts';
import { generated } from './schedule.ts';

const ROWS = 100_000;

function places() {
  const random = new Random(1);
  const degrees = (from, span) => Number((from + span * random.next()).toFixed(5));
  const rows = Array.from({ length: ROWS }, (_, k) => [
    `Place ${k}`,
    degrees(45, 8),
    degrees(0, 20),
    1000 + random.below(9000),
    1 + random.below(100),
  ]);
  return { title: 'Places', headings: ['Name', 'Latitude', 'Longitude', 'Fixed cost', 'Demand'], rows };
}

export const IMPORT = {
  async import() {
    table(
      'Importing 100,000 rows, from a cold solver process',
      'Input',
      'Import',
      'The parser alone',
      'Ratio',
      'Memory',
    );
    for (const data of [places(), inputTables(generated(ROWS, { window: 200 }))[0]]) {
      const text = Papa.unparse([data.headings, ...data.rows]);
      const formats = [
        ['xlsx', await writeWorkbook([data]), (bytes) => XLSX.read(bytes, { dense: true })],
        ['csv', new TextEncoder().encode(text), () => Papa.parse(text)],
      ];
      for (const [extension, bytes, parse] of formats) {
        const parser = await timed(() => void parse(bytes));
        const { pool, close } = watchedPool();
        const ours = await timed(() =>
          pool.run({ kind: 'import', files: [{ name: `data.${extension}`, bytes }], options: {} }),
        );
        const memory = close();
        if (!ours.value.study) throw new Error(ours.value.faults[0].message);
        row(
          `${data.title}, ${extension}`,
          seconds(ours.seconds),
          seconds(parser.seconds),
          `${(ours.seconds / parser.seconds).toFixed(1)}×`,
          megabytes(memory),
        );
      }
    }
  },
};
