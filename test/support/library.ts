import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { DEFAULT_OPTIONS } from '../../src/run/options.ts';
import { Run } from '../../src/run/run.ts';
import { solve } from '../../src/solve.ts';
import { loadEngine } from './engines.ts';
import { importFiles } from './importer.ts';
import { casePaths, CASES } from './paths.ts';

export const lp = await loadEngine(process.env.TEST_ENGINE ?? 'wasm');
export const EXPECTED = JSON.parse(readFileSync(join(CASES, 'expected.json'), 'utf8'));

/** The time limit is far off, so that no test depends on the speed of the machine. */
export function run(study, algorithm = 'auto', options = {}, environment = {}) {
  return solve(study, { ...DEFAULT_OPTIONS, timeLimit: 100, algorithm, ...options }, { lp, ...environment });
}

/** A clock that advances a second each time it is read, so that a time limit falls at an exact step. */
export function steppingClock() {
  let seconds = 0;
  return () => seconds++;
}

/** For calling a part of an algorithm directly. */
export function bareRun(seed = 1) {
  return new Run({ lp, seed, timeLimit: 100, clock: () => 0, wholeCosts: false, report() {} });
}

export function importTexts(files, options = {}) {
  return importFiles(
    Object.entries(files).map(([name, content]) => ({ name, bytes: new Uint8Array(Buffer.from(content)) })),
    options,
  );
}

export async function studyFrom(files, options = {}) {
  const { study, faults } = await importTexts(files, options);
  expect(faults).toEqual([]);
  return study;
}

export async function faultsFrom(files, options = {}) {
  const { study, faults } = await importTexts(files, options);
  expect(study).toBeNull();
  return faults.map(({ message }) => message);
}

export function loadCase(name, options = {}) {
  return studyFrom(
    Object.fromEntries(casePaths(name).map((path) => [basename(path), readFileSync(path)])),
    options,
  );
}

export function expectClose(actual, expected, relative = 1e-6) {
  expect(Math.abs(actual - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected) + 1e-300,
  );
}

export function expectAtMost(smaller, larger, relative = 1e-9) {
  expect(smaller).toBeLessThanOrEqual(larger + relative * Math.abs(larger));
}

export const seeds = (length) => Array.from({ length }, (_, k) => k + 1);
