/**
 * Chudak and Hochbaum's relaxation of the linear-ordering model, solved by one minimum cut and no LP solver.
 * There is a node for each ordered pair of jobs that the links leave open; a least-weight closure δ over them
 * gives the half-integral optimum (δ_ij + 1 − δ_ji) / 2. Ignores release times.
 * Cost: one cut on up to n² nodes and 2 n × links arcs.
 */
import { maximumClosure } from '../../graph/closure.ts';
import { ratioOrder, type Jobs } from '../instance.ts';

export interface PairRelaxation {
  /** Valid even when not `complete`. */
  bound: number;
  complete: boolean;
  completion: Float64Array;
}

/** The most nodes and arcs that the cut can have. */
export function pairNetworkSize(jobs: Jobs): number {
  return jobs.size * jobs.predecessors.reduce((size, links) => size + 1 + 2 * links.length, 0);
}

export function chudakHochbaum(jobs: Jobs, interrupted: () => boolean): PairRelaxation {
  const { size, duration, weight } = jobs;
  const { waitsFor, directLinks } = closeLinks(jobs);
  const nodeOf = new Int32Array(size * size).fill(-1);
  const gains: number[] = [];
  const completion = duration.slice();
  let bound = 0;
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < size; i++) {
      if (waitsFor[j * size + i]) completion[j] += duration[i];
      else if (i !== j && !waitsFor[i * size + j]) {
        nodeOf[i * size + j] = gains.length;
        gains.push(duration[j] * weight[i] - duration[i] * weight[j]);
        bound += (duration[i] * weight[j]) / 2;
      }
    }
    bound += weight[j] * completion[j];
  }

  const from: number[] = [];
  const to: number[] = [];
  for (const [i, j] of directLinks) {
    for (let k = 0; k < size; k++) {
      if (nodeOf[k * size + i] < 0 || nodeOf[k * size + j] < 0) continue;
      from.push(nodeOf[k * size + i], nodeOf[j * size + k]);
      to.push(nodeOf[k * size + j], nodeOf[i * size + k]);
    }
  }
  const { taken, limit, complete } = maximumClosure(Float64Array.from(gains), { from, to }, interrupted);
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < size; i++) {
      const node = nodeOf[i * size + j];
      if (node >= 0) completion[j] += (duration[i] * (taken[node] + 1 - taken[nodeOf[j * size + i]])) / 2;
    }
  }
  return { bound: bound - limit / 2, complete, completion };
}

/** `waitsFor[j × n + i]` says that i precedes j by some path; the direct links are those that no path implies. */
function closeLinks(jobs: Jobs): { waitsFor: Uint8Array; directLinks: [number, number][] } {
  const { size, predecessors } = jobs;
  const waitsFor = new Uint8Array(size * size);
  const directLinks: [number, number][] = [];
  for (const j of ratioOrder(jobs)) {
    for (const i of predecessors[j]) {
      for (let k = 0; k < size; k++) waitsFor[j * size + k] |= waitsFor[i * size + k];
    }
    for (const i of predecessors[j]) {
      if (!waitsFor[j * size + i]) directLinks.push([i, j]);
      waitsFor[j * size + i] = 1;
    }
  }
  return { waitsFor, directLinks };
}
