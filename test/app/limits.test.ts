/** Input past each limit in docs/limits.md, under a cap on the heap that reading it would break. */
import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { CLI, Scratch } from '../support/paths.ts';
import { editSheetXml, workbook } from '../support/xlsx.ts';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const MEGABYTE = 2 ** 20;
const lines = (length, line) => Array.from({ length }, (_, k) => line(k)).join('\n');
const jobs = (length, line = (k) => `J${k},1,`) =>
  scratch.write('jobs.csv', `Job,Duration,Predecessors\n${lines(length, line)}`);
const sheetWith = (rows) =>
  scratch.write(
    'w.xlsx',
    editSheetXml(workbook({ Jobs: [['Job']] }), (xml) => xml.replace('</sheetData>', `${rows}</sheetData>`)),
  );

function large() {
  truncateSync(scratch.write('large.csv', ''), 201 * MEGABYTE);
  return scratch.path('large.csv');
}

/** An archive that says that its one part is empty. */
function understated() {
  const packed = deflateRawSync(Buffer.alloc(401 * MEGABYTE, ' '), { level: 1 });
  const [local, entry, end] = [30, 46, 22].map((length) => Buffer.alloc(length));
  local.write('PK\x03\x04');
  entry.write('PK\x01\x02');
  entry.writeUInt16LE(8, 10);
  entry.writeUInt32LE(packed.length, 20);
  end.writeUInt16LE(1, 10);
  end.write('PK\x05\x06');
  end.writeUInt32LE(local.length + packed.length, 16);
  return scratch.write('w.xlsx', Buffer.concat([local, packed, entry, end]));
}

/** Each of 2,300 tasks waits for a summary of 2,300 others. */
function summaryLinks() {
  const tasks = [`S,,,1`, lines(2300, (k) => `A${k},1,,2`), lines(2300, (k) => `B${k},1,S,1`)];
  return scratch.write('tasks.csv', `Task name,Duration,Predecessors,Outline level\n${tasks.join('\n')}`);
}

/** Jobs of no weight, and one that waits for them all. */
function oneBlock(size) {
  const last = `Last,1,1,${lines(size - 1, (k) => `J${k}`).replaceAll('\n', ';')}`;
  return scratch.write(
    'jobs.csv',
    `Job,Duration,Weight,Predecessors\n${lines(size - 1, (k) => `J${k},1,0,`)}\n${last}`,
  );
}

test.each([
  ['files', () => Array.from({ length: 21 }, () => jobs(1)), 'at most 20 files'],
  ['bytes', () => [large()], 'more than the 200 MB'],
  ['bytes that never end', () => ['/dev/zero'], 'more than the 200 MB'],
  ['an unpacked workbook', () => [understated()], 'unpacks to more than 400 MB'],
  ['rows of text', () => [jobs(2_000_001, () => 'A,1,')], 'rows, and one file may have 2,000,000'],
  [
    'rows of a workbook',
    () => [sheetWith('<row></row>'.repeat(2_000_001))],
    'rows, and one file may have 2,000,000',
  ],
  ['cells of text', () => [jobs(201, () => ','.repeat(100_000))], 'cells, and one file may have 20,000,000'],
  [
    'cells of a workbook',
    () => [sheetWith(lines(1300, (k) => `<row r="${k + 2}"><c r="XFD${k + 2}"><v>1</v></c></row>`))],
    'cells, and one file may have 20,000,000',
  ],
  ['links', () => [summaryLinks()], '5,000,000'],
  ['a number', () => [jobs(1, () => 'A,2e18,')], 'must be between 0 and 1e+18'],
  ['counts in a benchmark file', () => [scratch.write('cap.txt', '900000 900000\n1.5 2.5')], 'ends before'],
  [
    'a project',
    () => [scratch.write('p.planbound', gzipSync(Buffer.alloc(501 * MEGABYTE, ' '), { level: 1 }))],
    'more than the 500 MB',
  ],
  ['the time limit', () => [jobs(1), '--time-limit', '86401'], 'at most 86400'],
  [
    'the time-indexed model',
    () => [jobs(100, (k) => `J${k},${k + 1},`), '--algorithm', 'time-indexed-best'],
    'the limit is 150,000',
  ],
  ['the interval model', () => [jobs(10_001), '--algorithm', 'interval-best'], 'at most 10,000 jobs'],
  ['the completion-time model', () => [jobs(2001), '--algorithm', 'completion-lp'], 'at most 2,000 jobs'],
  [
    'a block for linear ordering',
    () => [oneBlock(501), '--algorithm', 'linear-ordering'],
    '501 jobs form one block',
  ],
  [
    'a block for the cut',
    () => [oneBlock(6001), '--algorithm', 'chudak-hochbaum'],
    '6,001 jobs form one block',
  ],
])('past the limit on %s', (_, make, message) => {
  const { status, stderr } = spawnSync(process.execPath, [CLI, 'solve', ...make()], {
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=160' },
  });
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
