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

const sized = { ...study, sites: study.sites.map((site) => ({ ...site, capacity: 4 })) };
const halves = (first, second) => [
  { client: 1, site: 0, share: first },
  { client: 1, site: 2, share: second },
];

test.each([
  [{ ...study, leastSites: 3 }, [], /2 sites are open/],
  [{ ...study, mostSites: 1 }, [], /2 sites are open/],
  [{ ...study, maxDistance: 1.999 }, [], /C1 is served from too far/],
  [sized, [], /S0 serves 5, above its capacity/],
  [sized, halves(0.5, 0.5), /split, against the rule/],
  [{ ...sized, capacityRule: 'split' }, halves(0.5, 0.4), /C1 is not served in full/],
  [{ ...sized, capacityRule: 'split' }, halves(-0.1, 1.1), /share of -0.1/],
  [{ ...sized, capacityRule: 'split' }, halves(0.9, 0.1), /above its capacity/],
  [{ ...sized, capacityRule: 'split', maxDistance: 3 }, halves(0.5, 0.5), /too far, at 4/],
])('rejects a plan that breaks a rule: %#', (ruled, parts, message) => {
  expect(() => checkFacilityPlan(ruled, Int32Array.of(0, 2), Int32Array.of(0, 0), parts)).toThrow(message);
});
