/**
 * Local search on an order. A job moves later with the jobs that wait for it, or earlier with the jobs that
 * it waits for, past up to WINDOW others. No guarantee. A pass costs O(n × WINDOW), times the links of a job.
 */
import { topologicalOrder } from '../../graph/dag.ts';
import { hasReleases, orderCost, subset, type Jobs, type ScheduleRun } from '../instance.ts';

const WINDOW = 300;
/** With release times a move must be timed job by job, so fewer are tried. */
const TIMED_WINDOW = 24;
const TIMED_TAIL = 200;

/** After a move, the jobs this near it are tried again. */
const NEARBY = 24;
const LONGEST_SHAKE = 40;

/** An order that costs no more than the given one. */
export function improveOrder(jobs: Jobs, start: Int32Array, run: ScheduleRun): Int32Array {
  const search = new OrderSearch(jobs, start.slice());
  // Short moves make most of the gain for a tenth of the work.
  if (jobs.size > WINDOW && !hasReleases(jobs)) search.descend(0, jobs.size, run, WINDOW / 10);
  search.descend(0, jobs.size, run);
  return search.order;
}

/** So many times: shakes a short stretch of the run's order, improves it again, and keeps it unless it is worse. */
export function kick(jobs: Jobs, run: ScheduleRun, kicks: number): void {
  const { random } = run;
  const kept = (run.plan as Int32Array).slice();
  const search = new OrderSearch(jobs, kept.slice());
  const window = hasReleases(jobs) ? TIMED_WINDOW / 2 : WINDOW;
  let cost = run.cost;
  for (let k = 0; k < kicks && !run.proven && !run.outOfTime(); k++) {
    const length = Math.min(jobs.size, 4 + random.below(LONGEST_SHAKE));
    const from = random.below(jobs.size - length + 1);
    const stretch = kept.subarray(from, from + length);
    const reach = 2 + 2 * length * random.next();
    const keys = Float64Array.from(stretch, (_, position) => position + reach * random.next());
    search.rewrite(
      from,
      topologicalOrder(subset(jobs, stretch).successors, keys).map((position) => stretch[position]),
    );
    search.descend(from, from + length, run, Math.min(length, window));
    const shakenCost = orderCost(jobs, search.order);
    if (shakenCost > cost) search.rewrite(0, kept);
    else {
      kept.set(search.order);
      run.offer(kept, (cost = shakenCost));
    }
  }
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
    this.timed = hasReleases(jobs);
    this.carried = new Float64Array(jobs.size);
    this.finish = new Float64Array(jobs.size);
    this.weightFrom = new Float64Array(jobs.size + 1);
    if (this.timed) this.retime(0, jobs.size - 1);
  }

  /** Moves the jobs in these positions until none saves; each pass covers only where the last one moved any. */
  descend(from: number, to: number, run: ScheduleRun, window = this.timed ? TIMED_WINDOW : WINDOW): void {
    const dirty = new Uint8Array(to - from).fill(1);
    for (let tried = 1, moved = true; moved;) {
      moved = false;
      for (let at = from; at < to; at++) {
        if (!dirty[at - from]) continue;
        if (tried++ % 128 === 0 && run.outOfTime()) return;
        dirty[at - from] = 0;
        const target = Math.max(this.tryMove(at, 1, window), this.tryMove(at, -1, window));
        if (target < 0) continue;
        moved = true;
        dirty.fill(
          1,
          Math.max(0, Math.min(at, target) - NEARBY - from),
          Math.max(at, target) + NEARBY - from,
        );
      }
    }
  }

  /** Replaces the jobs from a position on with the same jobs in another order. */
  rewrite(from: number, jobs: Int32Array): void {
    this.order.set(jobs, from);
    if (this.timed) this.retime(from, from + jobs.length - 1);
  }

  /** Makes the best move of the job at position `at` in one direction, and returns where to; −1 if none saves. */
  private tryMove(at: number, direction: 1 | -1, window: number): number {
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
    for (let step = 1; step <= window; step++) {
      const to = at + direction * step;
      if (to < 0 || to >= size) break;
      const job = order[to];
      const links = ties[job];
      let k = 0;
      while (k < links.length && carried[links[k]] !== stamp) k++;
      if (k < links.length) {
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
    if (target >= 0)
      this.rewrite(Math.min(at, target), this.rearranged.subarray(0, this.rearrange(at, target)));
    return target;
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
