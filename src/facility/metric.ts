/**
 * Tests whether costs per unit of demand obey c_ij ≤ c_ij' + c_i'j' + c_i'j. For two sites that is the same as
 * max_j |c_ij − c_i'j| ≤ min_j (c_ij + c_i'j), and likewise for two clients, so the whole test costs
 * m n min(m, n) / 2 steps and stops at the first fault.
 */
import { indicesWhere } from '../arrays.ts';
import type { FacilityRun, Instance } from './instance.ts';

export type MetricVerdict = 'metric' | 'forbidden-pairs' | 'violated' | 'unverified';

/** Enough for 1,000 × 1,000. A larger table is searched for a fault for this long, but never passed. */
const MOST_STEPS = 600_000_000;
const TOLERANCE = 1 + 1e-9;

const REASONS: Record<Exclude<MetricVerdict, 'metric'>, string> = {
  'forbidden-pairs': 'Some pairs are forbidden, so the costs are not metric.',
  violated:
    'The table is not metric: some detour through another site and client is cheaper than the direct pair.',
  unverified: 'The table could not be tested for the metric property in the time.',
};

/** Withholds the run's guarantee unless the costs are metric. */
export function requireMetric(instance: Instance, run: FacilityRun): void {
  if (run.guaranteeWithheld || !instance.fromTable) return;
  run.begin('Testing the table for the metric property');
  const verdict = testMetric(instance, () => run.outOfTime());
  if (verdict !== 'metric') run.withholdGuarantee(REASONS[verdict]);
}

export function testMetric(instance: Instance, interrupted: () => boolean): MetricVerdict {
  const { sites, demand, near, pairs } = instance;
  if (near.sites.some((list) => list.length < sites)) return 'forbidden-pairs';
  const clients = indicesWhere(instance.clients, (j) => demand[j] > 0);
  const unitCost = (i: number, j: number): number => pairs.cost(i, j) / demand[j];
  const lines =
    sites <= clients.length
      ? Array.from({ length: sites }, (_, i) => Float64Array.from(clients, (j) => unitCost(i, j)))
      : Array.from(clients, (j) => new Float64Array(sites).map((_, i) => unitCost(i, j)));
  let steps = 0;
  for (let a = 1; a < lines.length; a++) {
    if (steps > MOST_STEPS || (steps > 1e6 && interrupted())) return 'unverified';
    for (let b = 0; b < a; b++) if (!agree(lines[a], lines[b])) return 'violated';
    steps += a * lines[a].length;
  }
  return 'metric';
}

function agree(a: Float64Array, b: Float64Array): boolean {
  let widest = 0;
  let shortest = Infinity;
  for (let k = 0; k < a.length; k++) {
    const through = a[k] + b[k];
    const apart = Math.abs(a[k] - b[k]) - (TOLERANCE - 1) * through;
    if (through < shortest) shortest = through;
    if (apart > widest) widest = apart;
  }
  return widest <= shortest * TOLERANCE;
}
