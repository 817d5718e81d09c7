import { expect, test } from 'vitest';
import { faultsFrom, run, studyFrom } from '../../support/library.ts';

const OR_LIBRARY = ' 2 3\n capacity 10.\n 500 4.\n 7\n 1. 9.\n 2\n 1. 9.\n 3\n 30.\n 2.\n';
const UFLLIB = 'FILE: tiny\n2 3 0\n1 10 1 1 30\n2 4 9 9 2\n';
const PATTERSON = '4 2\n5 5\n0 0 0 2 2\n 3\n6 1 0 1 4\n2 0 1 1 4\n0 0 0 0\n';
const PSPLIB = `****
jobs (incl. supersource/sink ):  4
****
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        1          1           4
   3        1          1           4
   4        1          0
****
REQUESTS/DURATIONS:
jobnr. mode duration  R 1  R 2
------------------------------
  1      1     0       0    0
  2      1     6       1    0
  3      1     2       0    1
  4      1     0       0    0
****
`;

test.each([
  ['OR-Library', OR_LIBRARY, 'facility'],
  ['UflLib', UFLLIB, 'facility'],
  ['Patterson', PATTERSON, 'schedule'],
  ['PSPLIB', PSPLIB, 'schedule'],
])('%s is recognised by content, with any line end', async (_, text, problem) => {
  for (const content of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`]) {
    expect(run(await studyFrom({ data: content }))).toMatchObject({ problem, cost: 18, status: 'optimal' });
  }
});

test.each([
  [OR_LIBRARY.slice(0, -5), /cut short/],
  [`${OR_LIBRARY} 5.`, /line 11: there are more numbers/],
  [OR_LIBRARY.replace('30.', '-30.'), /line 9: a service cost must be a number of 0 or more/],
  [UFLLIB.replace('2 3 0', '900000 900000 0'), /cut short/],
  [UFLLIB.replace('\n2 4', '\n3 4'), /line 4: the number of the site must be 2/],
  [PATTERSON.replace('1 4\n2', '1 9\n2'), /a successor must be a whole number from 1 to 4/],
  [PATTERSON.replace('0 0 0 0\n', '0 0 0 1 2\n'), /2 → 4 → 2/],
  [PSPLIB.slice(0, PSPLIB.indexOf('REQUESTS')), /no section REQUESTS/],
  [PSPLIB.replace('2        1  ', '2        3  '), /number of modes must be 1/],
])('a damaged file is refused with its cause (%#)', async (text, message) => {
  expect(await faultsFrom({ data: text })).toEqual([expect.stringMatching(message)]);
});
