/**
 * Sidney's decomposition, and the bound that Chekuri–Motwani and Margot–Queyranne–Wang draw from it.
 * Each block is an initial set of least duration per weight among the jobs left. Without release times some
 * optimal order keeps the blocks in sequence; with them the bound is still valid, though weaker.
 * Cost: fewer than two minimum cuts for each block.
 */
import { maximumClosure } from '../../graph/closure.ts';
import { hasReleases, ratioOrder, type Jobs, type ScheduleRun } from '../instance.ts';

export interface Block {
  /** In an order that respects the links. */
  members: Int32Array;
  /** What waiting for the earlier blocks adds to the cost of this one. */
  delayCost: number;
  /** A lower bound on the cost of the block alone, started at time 0. */
  bound: number;
  /** False if time ran out, so that the block could still be split. */
  final: boolean;
}

export interface Decomposition {
  blocks: Block[];
  /** False when time ran out, so that some blocks could still be split. The bounds hold either way. */
  complete: boolean;
}

/** A closure lighter than this share of weight × duration is rounding error. */
const NEGLIGIBLE = 1e-13;

export function decompose(jobs: Jobs, run: ScheduleRun): Decomposition {
  const { duration, weight, predecessors } = jobs;
  const local = new Int32Array(jobs.size).fill(-1);
  const blocks: Block[] = [];
  const pending = [ratioOrder(jobs)];
  let complete = true;
  let elapsed = 0;
  for (let members = pending.pop(); members; members = pending.pop()) {
    let time = 0;
    let load = 0;
    let own = 0;
    for (const job of members) {
      time += duration[job];
      load += weight[job];
      own += duration[job] * weight[job];
    }
    let advantage = 0;
    if (members.length > 1) {
      const from: number[] = [];
      const to: number[] = [];
      members.forEach((job, k) => {
        local[job] = k;
        for (const before of predecessors[job]) {
          if (local[before] < 0) continue;
          from.push(k);
          to.push(local[before]);
        }
      });
      for (const job of members) local[job] = -1;
      const gains = Float64Array.from(members, (job) => weight[job] * time - duration[job] * load);
      const closure = maximumClosure(gains, { from, to }, () => run.outOfTime());
      const first = members.filter((_, k) => closure.taken[k] === 1);
      advantage = closure.limit;
      if (advantage > NEGLIGIBLE * time * load) {
        if (run.outOfTime()) complete = false;
        else if (first.length > 0 && first.length < members.length) {
          pending.push(
            members.filter((_, k) => closure.taken[k] === 0),
            first,
          );
          continue;
        }
      }
    }
    // No initial set is ahead of the block's own ratio by more than `advantage`, which is 0 in a true block.
    const bound = Math.max(own, (time * load + own) / 2 - advantage);
    blocks.push({ members, delayCost: load * elapsed, bound, final: advantage <= NEGLIGIBLE * time * load });
    elapsed += time;
  }
  return { blocks, complete };
}

export function decompositionBound(blocks: readonly Block[]): number {
  return blocks.reduce((total, block) => total + block.delayCost + block.bound, 0);
}

export function blockOrder(jobs: Jobs, blocks: readonly Block[]): Int32Array {
  const order = new Int32Array(jobs.size);
  let placed = 0;
  for (const { members } of blocks) {
    order.set(members, placed);
    placed += members.length;
  }
  return order;
}

/** Decomposes the jobs, and gives the run the bound and the picture. */
export function boundByBlocks(jobs: Jobs, run: ScheduleRun): Decomposition {
  run.begin('Cutting the jobs into blocks');
  const decomposition = decompose(jobs, run);
  const bound = decompositionBound(decomposition.blocks);
  if (decomposition.complete && !hasReleases(jobs)) run.solved('sidney', bound);
  else run.raiseBound(bound);
  const blockOf = (run.trace.blockOf = new Int32Array(jobs.size));
  decomposition.blocks.forEach(({ members }, number) => members.forEach((job) => (blockOf[job] = number)));
  return decomposition;
}
