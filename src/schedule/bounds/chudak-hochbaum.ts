/**
 * Chudak and Hochbaum's relaxation of the linear-ordering model, solved by one minimum cut and no LP solver.
 * There is a node for each ordered pair of jobs that the links leave open; a least-weight closure δ over them
 * gives the half-integral optimum (δ_ij + 1 − δ_ji) / 2. Ignores release times.
 * Cost: one cut on up to n² nodes and 2 n × links arcs.
 */
import { maximumClosure } from '../../graph/closure.ts';
import type { Jobs } from '../instance.ts';
import type { BlockSolution } from './by-blocks.ts';
import { LinkClosure } from './closure-of-links.ts';

export interface PairRelaxation extends BlockSolution {
  links: LinkClosure;
  /**
   * The share by which i comes before j: 0, ½ or 1. It is 1 only where it is so in every optimum of the LP, and
   * then it is so in every optimal order too.
   */
  share: (i: number, j: number) => number;
  /** Nodes and arcs, as a measure of work. */
  size: number;
}

const MOST_JOBS = 6000;
/** Each takes about 45 bytes. */
const MOST_NODES_AND_ARCS = 14_000_000;

/** Null if the network would be too large. */
export function cutPairs(
  jobs: Jobs,
  interrupted: () => boolean,
  limit = MOST_NODES_AND_ARCS,
): PairRelaxation | null {
  const { size, duration, weight } = jobs;
  if (size > MOST_JOBS) return null;
  const links = new LinkClosure(jobs);
  // Pair (i, j) is node `firstNode[j]` plus the place of i among j's rivals.
  const rivals: Int32Array[] = [];
  const firstNode = new Int32Array(size + 1);
  const scratch = new Int32Array(size);
  const completion = duration.slice();
  let mostArcs = 0;
  for (let j = 0; j < size; j++) {
    let found = 0;
    for (let i = 0; i < size; i++) {
      if (links.precedes(i, j)) completion[j] += duration[i];
      else if (i !== j && !links.precedes(j, i)) scratch[found++] = i;
    }
    rivals.push(scratch.slice(0, found));
    firstNode[j + 1] = firstNode[j] + found;
    mostArcs += 2 * found * links.direct[j].length;
    if (firstNode[j + 1] + mostArcs > limit) return null;
  }

  const gains = new Float64Array(firstNode[size]);
  /** From the node of (i, j) to that of (j, i). */
  const mirror = new Int32Array(gains.length);
  const filled = firstNode.slice();
  let bound = 0;
  for (let j = 0; j < size; j++) {
    bound += weight[j] * completion[j];
    for (let k = 0; k < rivals[j].length; k++) {
      const i = rivals[j][k];
      gains[firstNode[j] + k] = duration[j] * weight[i] - duration[i] * weight[j];
      mirror[firstNode[j] + k] = filled[i]++;
      bound += (duration[i] * weight[j]) / 2;
    }
  }

  // For a link i → j and a rival k of both: δ_ki ≤ δ_kj, and δ_jk ≤ δ_ik.
  const from = new Int32Array(mostArcs);
  const to = new Int32Array(mostArcs);
  let arcs = 0;
  for (let j = 0; j < size; j++) {
    for (const i of links.direct[j]) {
      const [ofI, ofJ] = [rivals[i], rivals[j]];
      for (let a = 0, b = 0; a < ofI.length && b < ofJ.length;) {
        if (ofI[a] < ofJ[b]) a++;
        else if (ofI[a] > ofJ[b]) b++;
        else {
          to[arcs + 1] = mirror[(from[arcs] = firstNode[i] + a++)];
          from[arcs + 1] = mirror[(to[arcs] = firstNode[j] + b++)];
          arcs += 2;
        }
      }
    }
  }

  const cut = maximumClosure(gains, { from: from.subarray(0, arcs), to: to.subarray(0, arcs) }, interrupted);
  const shareAt = (node: number): number => (cut.taken[node] + 1 - cut.taken[mirror[node]]) / 2;
  rivals.forEach((others, j) =>
    others.forEach((i, k) => (completion[j] += duration[i] * shareAt(firstNode[j] + k))),
  );
  return {
    bound: bound - cut.limit / 2,
    optimal: cut.complete,
    completion,
    links,
    share: (i, j) =>
      links.isOpen(i, j) ? shareAt(firstNode[j] + placeIn(rivals[j], i)) : Number(links.precedes(i, j)),
    size: size * size + gains.length + arcs,
  };
}

function placeIn(sorted: Int32Array, value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
