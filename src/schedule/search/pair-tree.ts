/**
 * Branch and bound without release times. A branch decides which of two jobs comes first. It is then cut into
 * Sidney blocks, each block is bounded by the Chudak–Hochbaum cut, the pairs that the cut decides become links,
 * and the blocks are cut again, until nothing changes. Only the block that was split on is worked again.
 */
import { range } from '../../arrays.ts';
import { topologicalOrder } from '../../graph/dag.ts';
import { Frontier } from '../../run/frontier.ts';
import { solveChain } from '../bounds/by-blocks.ts';
import { cutPairs, type PairRelaxation } from '../bounds/chudak-hochbaum.ts';
import { LinkClosure } from '../bounds/closure-of-links.ts';
import { decompose } from '../bounds/sidney.ts';
import {
  linkCount,
  orderCost,
  ratioOrder,
  relinked,
  subset,
  type Jobs,
  type ScheduleRun,
} from '../instance.ts';
import { improveOrder } from './improve.ts';

/** Jobs that stay together in the order. */
interface Segment {
  /** The best order known for them, by their numbers in the tree's jobs. */
  order: Int32Array;
  /** By how much that order may exceed their least cost. */
  gap: number;
  /** Unless the gap is closed: the jobs with the links decided so far, and the pairs worth splitting on. */
  open?: { jobs: Jobs; members: Int32Array; pairs: [number, number][] };
}

interface Branch {
  segments: Segment[];
  bound: number;
}

/** Bytes of waiting branches. */
const MEMORY_BUDGET = 300e6;

export class PairTree {
  /** Nodes and arcs of the cuts so far. */
  work = 0;
  private readonly frontier: Frontier<Branch>;

  constructor(
    private readonly jobs: Jobs,
    private readonly run: ScheduleRun,
  ) {
    this.frontier = new Frontier(MEMORY_BUDGET / (300 * jobs.size + 40 * linkCount(jobs) + 2000));
    this.frontier.add([this.branchOf(this.settle(jobs, range(jobs.size)), 0)]);
    this.publishBound();
  }

  get finished(): boolean {
    return this.run.proven || this.frontier.empty;
  }

  /** Works through branches for about `effort` units of work. */
  search(effort: number): void {
    for (const end = this.work + effort; this.work < end && !this.finished && !this.run.outOfTime();) {
      this.frontier.add(this.expand(this.frontier.take()), false);
      this.publishBound();
    }
  }

  private expand({ segments, bound }: Branch): Branch[] {
    const widest = segments.reduce(
      (best, segment, k) =>
        segment.open?.pairs.length && (best < 0 || segment.gap > segments[best].gap) ? k : best,
      -1,
    );
    const open = segments[widest]?.open;
    if (bound >= this.run.cutoff() || !open) {
      this.frontier.discard(bound);
      return [];
    }
    const decide = (first: number, second: number): Branch => {
      const links = open.jobs.predecessors.with(second, [...open.jobs.predecessors[second], first]);
      return this.branchOf(
        segments.toSpliced(widest, 1, ...this.settle(relinked(open.jobs, links), open.members)),
        bound,
      );
    };
    // No estimate picks well on every shape of network, so each candidate is tried both ways.
    const rise = (child: Branch): number =>
      Math.min(child.bound, this.run.cost) - bound + 1e-3 * (this.run.cost - bound);
    const splits = open.pairs.map(([a, b]) => [decide(a, b), decide(b, a)].sort((x, y) => x.bound - y.bound));
    return splits.reduce((best, split) =>
      rise(split[0]) * rise(split[1]) > rise(best[0]) * rise(best[1]) ? split : best,
    );
  }

  /** Offers the branch's order. Its bound is that order's cost less the gaps, which keeps it precise. */
  private branchOf(segments: Segment[], parentBound: number): Branch {
    const order = Int32Array.from(segments.flatMap((segment) => Array.from(segment.order)));
    const cost = orderCost(this.jobs, order);
    this.run.offer(order, cost);
    return {
      segments,
      bound: Math.max(
        parentBound,
        segments.reduce((bound, { gap }) => bound - gap, cost),
      ),
    };
  }

  private settle(jobs: Jobs, members: Int32Array): Segment[] {
    const { run } = this;
    const segments: Segment[] = [];
    const pending: (Segment | { whole: Jobs; ids: Int32Array })[] = [{ whole: jobs, ids: members }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ('order' in next) {
        segments.push(next);
        continue;
      }
      const { whole, ids } = next;
      for (const block of decompose(whole, run).blocks.reverse()) {
        const part = subset(whole, block.members);
        const partIds = block.members.map((k) => ids[k]);
        this.work += 50 * part.size;
        if (solveChain(part)) {
          pending.push({ order: partIds, gap: 0 });
          continue;
        }
        const cut = run.outOfTime() ? null : cutPairs(part, () => run.outOfTime());
        this.work += cut?.size ?? 0;
        const order = improveOrder(
          part,
          cut ? topologicalOrder(part.successors, cut.completion) : range(part.size),
          run,
        );
        const cost = orderCost(part, order);
        const bound = run.roundUp(Math.max(block.bound, cut?.bound ?? 0));
        const segment: Segment = { order: order.map((k) => partIds[k]), gap: Math.max(0, cost - bound) };
        const decided = bound < run.cutoff(cost) && cut?.optimal ? withDecidedPairs(part, cut) : null;
        if (decided) pending.push({ whole: decided, ids: partIds });
        else if (bound >= run.cutoff(cost)) pending.push(segment);
        else
          pending.push({
            ...segment,
            open: {
              jobs: cut ? relinked(part, cut.links.direct) : part,
              members: partIds,
              pairs: cut ? pairsToSplit(part, cut) : [],
            },
          });
      }
    }
    return segments;
  }

  private publishBound(): void {
    this.run.raiseBound(Math.min(this.run.cost, this.frontier.bound));
  }
}

/** The jobs with a link for every pair that the cut decides; null if it decides none. */
function withDecidedPairs(jobs: Jobs, { links, share }: PairRelaxation): Jobs | null {
  const predecessors = links.direct.map((direct, j) => {
    const before = [...direct];
    for (let i = 0; i < jobs.size; i++) if (links.isOpen(i, j) && share(i, j) === 1) before.push(i);
    return before;
  });
  if (predecessors.every((before, j) => before.length === links.direct[j].length)) return null;
  const decided = relinked(jobs, predecessors);
  // Only rounding error could make them form a loop.
  return ratioOrder(decided).length === jobs.size ? relinked(jobs, new LinkClosure(decided).direct) : null;
}

/** The open pair with the most at stake: by itself, and with the jobs tied to it. */
function pairsToSplit(jobs: Jobs, { links }: PairRelaxation): [number, number][] {
  const { size, duration, weight } = jobs;
  // By job: the duration and weight of it and all before it, and of it and all after it.
  const [timeBefore, loadBefore, timeAfter, loadAfter] = [duration, weight, duration, weight].map((values) =>
    values.slice(),
  );
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < j; i++) {
      if (!links.precedes(i, j)) continue;
      timeBefore[j] += duration[i];
      loadBefore[j] += weight[i];
      timeAfter[i] += duration[j];
      loadAfter[i] += weight[j];
    }
  }
  const tied = (i: number, j: number): number =>
    Math.abs(timeBefore[i] * loadAfter[j] - loadBefore[i] * timeAfter[j]);
  const stakes = [
    (i: number, j: number) => Math.abs(duration[i] * weight[j] - duration[j] * weight[i]),
    (i: number, j: number) => tied(i, j) + tied(j, i),
  ];
  const best = stakes.map(() => ({ pair: -1, stake: -1 }));
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < j; i++) {
      if (!links.isOpen(i, j)) continue;
      for (let k = 0; k < stakes.length; k++) {
        const stake = stakes[k](i, j);
        if (stake > best[k].stake) best[k] = { pair: i * size + j, stake };
      }
    }
  }
  return [...new Set(best.map(({ pair }) => pair))].map((pair) => [Math.floor(pair / size), pair % size]);
}
