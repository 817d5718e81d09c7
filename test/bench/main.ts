/** `npm run bench -- [sections…] [--data folder] [--cap seconds]`. Prints Markdown tables. */
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../support/paths.ts';
import { ENGINES } from './engines.ts';
import { FACILITY } from './facility.ts';
import { IMPORT } from './import.ts';
import { PROJECT } from './project.ts';
import { RULES } from './rules.ts';
import { SCHEDULE } from './schedule.ts';
import { WINDOW } from './window.ts';

const SECTIONS = { ...FACILITY, ...RULES, ...SCHEDULE, ...ENGINES, ...IMPORT, ...PROJECT, ...WINDOW };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    data: { type: 'string', default: join(ROOT, '..', 'shared', 'data') },
    cap: { type: 'string', default: '60' },
  },
});
const chosen = Object.keys(SECTIONS).filter(
  (name) => positionals.length === 0 || positionals.some((word) => name.startsWith(word)),
);
if (chosen.length === 0) {
  console.error(`The sections are: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}
const data = existsSync(join(values.data, 'index.tsv')) ? values.data : undefined;

console.log(
  `${cpus()[0].model.trim()}, ${availableParallelism()} cores, Node.js ${process.versions.node}; textbook models capped at ${values.cap} s.`,
);
if (!data)
  console.log('No folder of public files was found, so only generated inputs are run. Name one with --data.');
for (const name of chosen) await SECTIONS[name]({ data, cap: Number(values.cap) });
