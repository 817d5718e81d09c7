/**
 * Local search on an order. A job moves later with the jobs that wait for it, or earlier with the jobs that
 * it waits for, past up to WINDOW others. No guarantee. A pass costs O(n × WINDOW), times the links of a job.
 */
import type { Jobs, ScheduleRun } from './instance.ts';

const WINDOW = 300;
/** With release times a move must be timed job by job, so fewer are tried. */
const TIMED_WINDOW = 24;
const TIMED_TAIL = 200;

/** An order that costs no more than the given one, and that no single move improves unless time ran out. */
export function improveOrder(jobs: Jobs, start: Int32Array, run: ScheduleRun): Int32Array {
  const search = new OrderSearch(jobs, start.slice());
  for (let improved = true; improved;) {
    improved = false;
    for (let at = 0; at < jobs.size; at++) {
      if (at % 64 === 63 && run.outOfTime()) return search.order;
      if (search.tryMove(at, 1) || search.tryMove(at, -1)) improved = true;
    }
  }
  return search.order;
}

class OrderSearch {
  private readonly timed: boolean;
  /** `carried[job] === stamp` marks the jobs that travel with the one being moved. */
  private readonly carried: Float64Array;
  private stamp = 0;
  /** By position: the finish time, and the weight from there to the end. Kept only when `timed`. */
  private readonly finish: Float64Array;
  private readonly weightFrom: Float64Array;
  private readonly rearranged = new Int32Array(WINDOW + 1);

  constructor(
    private readonly jobs: Jobs,
    readonly order: Int32Array,
  ) {
    this.timed = jobs.release.some((time) => time > 0);
    this.carried = new Float64Array(jobs.size);
    this.finish = new Float64Array(jobs.size);
    this.weightFrom = new Float64Array(jobs.size + 1);
    if (this.timed) this.retime(0, jobs.size - 1);
  }

  /** Makes the best move of the job at position `at` in one direction, if any saves. */
  tryMove(at: number, direction: 1 | -1): boolean {
    const { order, carried, timed } = this;
    const { duration, weight, size } = this.jobs;
    const ties = direction > 0 ? this.jobs.predecessors : this.jobs.successors;
    const stamp = (carried[order[at]] = ++this.stamp);
    let time = duration[order[at]];
    let load = weight[order[at]];
    let change = 0;
    let magnitude = 0;
    let best = 0;
    let target = -1;
    for (let step = 1; step <= (timed ? TIMED_WINDOW : WINDOW); step++) {
      const to = at + direction * step;
      if (to < 0 || to >= size) break;
      const job = order[to];
      if (ties[job].some((other) => carried[other] === stamp)) {
        carried[job] = stamp;
        time += duration[job];
        load += weight[job];
        continue;
      }
      change += direction * (duration[job] * load - weight[job] * time);
      magnitude += duration[job] * load + weight[job] * time;
      const sure = timed ? this.timedChange(at, to) : change + 1e-12 * magnitude;
      if (sure < best) [best, target] = [sure, to];
    }
    if (target < 0) return false;
    const first = Math.min(at, target);
    order.set(this.rearranged.subarray(0, this.rearrange(at, target)), first);
    if (timed) this.retime(first, Math.max(at, target));
    return true;
  }

  /** Writes the stretch between the two positions as it would be after the move, and returns its length. */
  private rearrange(at: number, to: number): number {
    let length = 0;
    for (let part = 0; part < 2; part++) {
      const wantCarried = (part === 0) === to < at;
      for (let k = Math.min(at, to); k <= Math.max(at, to); k++) {
        const job = this.order[k];
        if ((this.carried[job] === this.stamp) === wantCarried) this.rearranged[length++] = job;
      }
    }
    return length;
  }

  /** An upper limit on what the move changes the cost by; exact unless its effect runs past TIMED_TAIL jobs. */
  private timedChange(at: number, to: number): number {
    const { order, finish, rearranged } = this;
    const { duration, weight, release, size } = this.jobs;
    const first = Math.min(at, to);
    const length = this.rearrange(at, to);
    let time = first > 0 ? finish[first - 1] : 0;
    let before = 0;
    let after = 0;
    let k = first;
    for (; k < size && k < first + length + TIMED_TAIL; k++) {
      if (k >= first + length && time === finish[k - 1]) break;
      const job = k < first + length ? rearranged[k - first] : order[k];
      time = Math.max(time, release[job]) + duration[job];
      after += weight[job] * time;
      before += weight[order[k]] * finish[k];
    }
    return after - before * (1 - 1e-12) + Math.max(0, time - finish[k - 1]) * this.weightFrom[k];
  }

  private retime(first: number, last: number): void {
    const { order, finish, weightFrom } = this;
    const { duration, weight, release, size } = this.jobs;
    for (let k = last; k >= first; k--) weightFrom[k] = weightFrom[k + 1] + weight[order[k]];
    for (let k = first; k < size; k++) {
      const time = Math.max(k > 0 ? finish[k - 1] : 0, release[order[k]]) + duration[order[k]];
      if (k > last && time === finish[k]) break;
      finish[k] = time;
    }
  }
}
