import { expect, test } from 'vitest';
import { checkFacilityPlan } from '../../../src/facility/check.ts';
import { tableStudy } from '../../support/facility.ts';

const study = tableStudy([10, 20, 30, 40], [2, 3], (i, j) => (i === 1 && j === 1 ? Infinity : 1 + i + j));
study.sites[0].status = 'open';
study.sites[3].status = 'closed';
const check = (open, siteOf) => checkFacilityPlan(study, Int32Array.from(open), Int32Array.from(siteOf));

test('costs a feasible plan', () => {
  expect(check([0, 1], [1, 0])).toMatchObject({ fixedTotal: 30, serviceTotal: 10 });
});

test.each([
  [[0], [0, 2], /not served from an open site/],
  [[0], [0], /not served from an open site/],
  [[2], [2, 2], /S0 should be open/],
  [[0, 3], [0, 0], /S3 should be closed/],
  [[0, 1], [1, 1], /C1 may not be served from S1/],
  [[0, 0], [0, 0], /opened twice/],
])('rejects open sites %j serving %j', (open, siteOf, message) => {
  expect(() => check(open, siteOf)).toThrow(message);
});
