/**
 * Branch and bound with release times: a branch fixes the first jobs of the order. It drops a next job that
 * another could run wholly before, and a prefix that another of the same jobs beats. The jobs left are bounded
 * by the time prices, by mean busy time and, where they have links, by the Chudak–Hochbaum cut.
 */
import { indicesWhere, orderBy } from '../../arrays.ts';
import { Frontier } from '../../run/frontier.ts';
import { cutPairs } from '../bounds/chudak-hochbaum.ts';
import type { TimePrices } from '../bounds/time-prices.ts';
import { linkCount, offerOrder, smithRatios, subset, type Jobs, type ScheduleRun } from '../instance.ts';

interface Prefix {
  parent: Prefix | null;
  job: number;
  time: number;
  cost: number;
  bound: number;
  /** Set when a better prefix of the same jobs turns up later. */
  beaten?: boolean;
}

const MOST_WAITING = 1_000_000;
/** Bytes of remembered prefixes. */
const MEMORY_BUDGET = 300e6;

export class PrefixTree {
  work = 0;
  private readonly frontier = new Frontier<Prefix>(MOST_WAITING);
  /** By the set of jobs, as a string of bits: the prefixes that no other beats. */
  private readonly seen = new Map<string, Prefix[]>();
  private readonly done: Uint8Array;
  private readonly byRelease: Int32Array;
  private readonly byUrgency: Int32Array;
  private readonly rank: Int32Array;
  private readonly left: Float64Array;
  private expanded = 0;

  /** The release times must be those that the links imply. */
  constructor(
    private readonly jobs: Jobs,
    private readonly run: ScheduleRun,
    private readonly prices: TimePrices | null,
  ) {
    this.done = new Uint8Array(jobs.size);
    this.left = new Float64Array(jobs.size);
    this.byRelease = orderBy(jobs.release);
    this.byUrgency = orderBy(smithRatios(jobs));
    this.rank = orderBy(this.byUrgency);
    this.frontier.add([{ parent: null, job: -1, time: 0, cost: 0, bound: 0 }]);
  }

  get finished(): boolean {
    return this.run.proven || this.frontier.empty;
  }

  /** Works through branches for about `effort` units of work. */
  search(effort: number): void {
    const { frontier, run } = this;
    for (const end = this.work + effort; this.work < end && !this.finished && !run.outOfTime();) {
      const prefix = frontier.take();
      if (prefix.bound >= run.cutoff()) frontier.discard(prefix.bound);
      // Going by least bound expands each set of jobs about once; an occasional dive finds better orders.
      else if (!prefix.beaten)
        frontier.add(this.expand(prefix), this.expanded++ % (20 * this.jobs.size) < this.jobs.size);
    }
    run.raiseBound(Math.min(run.cost, frontier.bound));
  }

  private expand(prefix: Prefix): Prefix[] {
    const { jobs, run, done, prices } = this;
    const { size, duration, weight, release, predecessors } = jobs;
    const order: number[] = [];
    const bits = new Uint16Array(Math.ceil(size / 16));
    let shiftedCost = prices?.shifted.constant ?? 0;
    done.fill(0);
    for (let at = prefix; at.parent; at = at.parent) {
      order.push(at.job);
      done[at.job] = 1;
      shiftedCost += (prices?.shifted.weight[at.job] ?? 0) * at.time;
      bits[at.job >> 4] |= 1 << (at.job & 15);
    }
    if (order.length === size) {
      offerOrder(jobs, run, Int32Array.from(order.reverse()));
      return [];
    }
    const rest = indicesWhere(size, (j) => !done[j]);
    const linked = this.linkedBound(prefix, rest);
    if (linked >= run.cutoff()) {
      this.frontier.discard(linked);
      return [];
    }

    const endOf = (j: number): number => Math.max(prefix.time, release[j]) + duration[j];
    const available = rest.filter((j) => predecessors[j].every((before) => done[before]));
    const soonest = available.reduce((best, j) => (endOf(j) < endOf(best) ? j : best));
    const restWeight = rest.reduce((total, j) => total + weight[j], 0);
    const restPrice = prices ? rest.reduce((total, j) => total + prices.price[j], 0) : 0;
    const children: Prefix[] = [];
    this.work += 10 * size;
    for (const job of available) {
      if (job !== soonest && Math.max(prefix.time, release[job]) >= endOf(soonest)) continue;
      const time = endOf(job);
      const child: Prefix = {
        parent: prefix,
        job,
        time,
        cost: prefix.cost + weight[job] * time,
        bound: Math.max(prefix.bound, linked),
      };
      if (prices)
        child.bound = Math.max(
          child.bound,
          shiftedCost +
            prices.shifted.weight[job] * time +
            restPrice -
            prices.price[job] +
            prices.pathFrom(time, job),
        );
      if (child.bound < run.cutoff()) {
        bits[job >> 4] ^= 1 << (job & 15);
        const fresh = this.remember(String.fromCharCode(...bits), child, restWeight - weight[job]);
        bits[job >> 4] ^= 1 << (job & 15);
        if (!fresh) continue;
        done[job] = 1;
        child.bound = Math.max(child.bound, child.cost + this.meanBusyTime(time));
        done[job] = 0;
      }
      if (child.bound < run.cutoff()) children.push(child);
      else this.frontier.discard(child.bound);
    }
    return children.sort((a, b) => a.bound - b.bound);
  }

  /** False if another prefix of the same jobs is as good, even after the rest is charged for its ending later. */
  private remember(key: string, prefix: Prefix, restWeight: number): boolean {
    const beats = (a: Prefix, b: Prefix): boolean =>
      a.cost + Math.max(0, a.time - b.time) * restWeight <= b.cost;
    const rivals = this.seen.get(key) ?? [];
    this.work += 50;
    if (rivals.some((rival) => beats(rival, prefix))) return false;
    for (const rival of rivals) rival.beaten = beats(prefix, rival);
    if (rivals.length > 0 || this.seen.size * (300 + 2 * key.length) < MEMORY_BUDGET) {
      this.seen.set(key, [...rivals.filter((rival) => !rival.beaten), prefix]);
    }
    return true;
  }

  /** The cut ignores release times, so it is worth its cost only once most of the jobs left are released. */
  private linkedBound({ time, cost }: Prefix, rest: Int32Array): number {
    const { jobs } = this;
    const released = rest.filter((j) => jobs.release[j] <= time + jobs.duration[j]);
    if (released.length < 0.3 * rest.length || rest.every((j) => jobs.successors[j].length === 0)) return 0;
    const part = subset(jobs, rest);
    const cut = cutPairs(part, () => this.run.outOfTime(), 200_000);
    this.work += 5 * (cut?.size ?? linkCount(part));
    return cut ? part.weight.reduce((total, weight) => total + weight * time, cost + cut.bound) : 0;
  }

  /** The `mean-busy-time` bound of the jobs not done, from `start` on, without allocating. */
  private meanBusyTime(start: number): number {
    const { done, left, byRelease, byUrgency, rank } = this;
    const { size, duration, weight, release } = this.jobs;
    let bound = 0;
    let time = start;
    let urgent = size;
    left.fill(0);
    for (let next = 0; ;) {
      for (; next < size && (done[byRelease[next]] || release[byRelease[next]] <= time); next++) {
        const job = byRelease[next];
        if (done[job]) continue;
        bound += weight[job] * (duration[job] > 0 ? duration[job] / 2 : time);
        left[rank[job]] = duration[job];
        urgent = Math.min(urgent, rank[job]);
      }
      const arrival = next < size ? release[byRelease[next]] : Infinity;
      for (; urgent < size && time < arrival; urgent++) {
        if (left[urgent] === 0) continue;
        const job = byUrgency[urgent];
        const span = Math.min(left[urgent], arrival - time);
        bound += (weight[job] / duration[job]) * span * (time + span / 2);
        time += span;
        if ((left[urgent] -= span) > 0) break;
      }
      if (next === size) break;
      time = arrival;
    }
    this.work += 4 * size;
    return bound;
  }
}
