/**
 * The time-indexed model with a price on each job in place of the rule that it runs once (Abdul-Razaq and
 * Potts). What is left is a shortest path through time, here with no job twice in a row. For any prices that
 * gives a bound, and the best prices give at least `time-indexed-lp` without its links, at sizes far beyond an
 * LP solver. Links count through the release times that they imply and through shifted weights. A step costs O(jobs × time steps).
 */
import { indicesWhere } from '../../arrays.ts';
import { topologicalOrder } from '../../graph/dag.ts';
import { timeGrid } from '../../study/time-grid.ts';
import { offerOrder, type Jobs, type ScheduleRun } from '../instance.ts';
import type { ShiftedWeights } from './shifted-weights.ts';
import { improveOrder } from '../search/improve.ts';

const MOST_CELLS = 4_000_000;
/** The weight of one step in the running direction, and how many may fail before the stride is cut. */
const BLEND = 0.06;
const PATIENCE = 5;
const SHORTEST_STRIDE = 1e-3;

export class TimePrices {
  bound = -Infinity;
  /** By job: its price, or for a job of no length the least that it can cost. */
  readonly price: Float64Array;
  private readonly length: Int32Array;
  private readonly firstStep: Int32Array;
  /** The jobs that take time, by release. */
  private readonly busy: Int32Array;
  /** From each step on: the cheapest path, its first job, and the cheapest path that starts with another. */
  private readonly cheapest: Float64Array;
  private readonly cheapestJob: Int32Array;
  private readonly runnerUp: Float64Array;
  private readonly direction: Float64Array;
  /** A running mean of when the paths run each job, which makes a good order. */
  private readonly meanEnd: Float64Array;
  private stride = 0.1;
  private failures = 0;

  /** Null if the jobs have no time grid, or too fine a one. `order` is a good one, to start the suggestions from. */
  static create(jobs: Jobs, shifted: ShiftedWeights, order: Int32Array): TimePrices | null {
    const grid = timeGrid(jobs.duration, jobs.release);
    return grid && grid.steps * jobs.size <= MOST_CELLS
      ? new TimePrices(jobs, shifted, grid.unit, grid.steps, order)
      : null;
  }

  private constructor(
    private readonly jobs: Jobs,
    readonly shifted: ShiftedWeights,
    private readonly unit: number,
    private readonly steps: number,
    order: Int32Array,
  ) {
    const { size, duration, release } = jobs;
    const { weight } = shifted;
    this.length = Int32Array.from(duration, (time) => Math.round(time / unit));
    this.firstStep = Int32Array.from(release, (time) => Math.round(time / unit));
    this.busy = indicesWhere(size, (j) => this.length[j] > 0).sort((a, b) => release[a] - release[b]);
    this.cheapest = new Float64Array(steps + 1);
    this.runnerUp = new Float64Array(steps + 1);
    this.cheapestJob = new Int32Array(steps + 1).fill(-1);
    this.direction = new Float64Array(size);
    this.meanEnd = new Float64Array(size);
    this.price = weight.map((load, j) => load * release[j]);
    this.priceByPreemption();
    let time = 0;
    for (const j of order) this.meanEnd[j] = time = Math.max(time, release[j]) + duration[j];
  }

  get settled(): boolean {
    return this.stride < SHORTEST_STRIDE;
  }

  /** With the prices of the jobs still to do, a bound on their shifted cost from `time` on, straight after job `last`. */
  pathFrom(time: number, last: number): number {
    const step = Math.round(time / this.unit);
    return this.cheapestJob[step] === last ? this.runnerUp[step] : this.cheapest[step];
  }

  /** Takes steps of the volume algorithm, then offers the order that the paths suggest. */
  ascend(run: ScheduleRun, steps: number): void {
    const { price, direction, busy, jobs } = this;
    const trial = price.slice();
    for (let step = 0; step < steps && !this.settled && !run.proven && !run.outOfTime(); step++) {
      const first = this.bound === -Infinity;
      const norm = direction.reduce((total, slope, j) => total + jobs.duration[j] * slope * slope, 0);
      if (!first && norm === 0) this.stride = 0;
      const reach = norm > 0 ? (this.stride * (run.cost * (1 + 1e-6) - this.bound)) / norm : 0;
      for (const j of busy) trial[j] = price[j] + reach * jobs.duration[j] * direction[j];
      const value = this.findPaths(trial);
      const runs = this.followPath(trial);
      const blend = first ? 1 : BLEND;
      for (const j of busy) direction[j] += blend * (1 - runs[j] - direction[j]);
      if (value > this.bound) {
        this.bound = value;
        price.set(trial);
        run.raiseBound(value);
        this.stride = Math.min(2, 1.1 * this.stride);
        this.failures = 0;
      } else if (++this.failures % PATIENCE === 0) this.stride *= 0.7;
    }
    this.findPaths(price);
    offerOrder(jobs, run, improveOrder(jobs, topologicalOrder(jobs.successors, this.meanEnd), run));
  }

  /**
   * First prices that already give the `mean-busy-time` bound. In its dual, a step of machine time costs the
   * delay that it would cause to the busy period of each prefix of the jobs by urgency.
   */
  private priceByPreemption(): void {
    const { busy, length, firstStep, steps, unit, price } = this;
    const { weight } = this.shifted;
    const urgency = (j: number | undefined): number => (j === undefined ? 0 : weight[j] / length[j]);
    const byUrgency = busy.toSorted((a, b) => urgency(b) - urgency(a));
    const taken = new Uint8Array(steps);
    const rent = new Float64Array(steps + 1);
    byUrgency.forEach((j, k) => {
      for (let t = firstStep[j], left = length[j]; left > 0; t++) if (!taken[t]) left -= taken[t] = 1;
      const drop = unit * (urgency(j) - urgency(byUrgency.at(k + 1)));
      for (let t = steps - 1, ahead = 0; t >= 0; t--) rent[t + 1] += drop * (ahead = taken[t] * (ahead + 1));
    });
    for (let t = 0; t < steps; t++) rent[t + 1] += rent[t];
    for (const j of busy) {
      price[j] = Infinity;
      for (let end = firstStep[j] + length[j]; end <= steps; end++) {
        price[j] = Math.min(price[j], weight[j] * unit * end + rent[end] - rent[end - length[j]]);
      }
    }
  }

  private findPaths(price: Float64Array): number {
    const { cheapest, cheapestJob, runnerUp, busy, length, firstStep, unit, steps } = this;
    const { weight } = this.shifted;
    for (let t = steps - 1, released = busy.length; t >= 0; t--) {
      while (released > 0 && firstStep[busy[released - 1]] > t) released--;
      let best = cheapest[t + 1];
      let bestJob = cheapestJob[t + 1];
      let second = runnerUp[t + 1];
      for (let k = 0; k < released; k++) {
        const j = busy[k];
        const end = t + length[j];
        if (end > steps) continue;
        const cost =
          weight[j] * unit * end - price[j] + (cheapestJob[end] === j ? runnerUp[end] : cheapest[end]);
        if (cost >= second) continue;
        if (cost < best) {
          if (bestJob !== j) second = best;
          best = cost;
          bestJob = j;
        } else if (bestJob !== j) second = cost;
      }
      cheapest[t] = best;
      cheapestJob[t] = bestJob;
      runnerUp[t] = second;
    }
    return price.reduce((total, amount) => total + amount, cheapest[0] + this.shifted.constant);
  }

  /** How often the cheapest path runs each job. */
  private followPath(price: Float64Array): Int32Array {
    const { busy, length, firstStep, unit, steps, meanEnd } = this;
    const { size } = this.jobs;
    const { weight } = this.shifted;
    const runs = new Int32Array(size);
    const from = (t: number, last: number): number =>
      this.cheapestJob[t] === last ? this.runnerUp[t] : this.cheapest[t];
    for (let t = 0, last = size; t < steps;) {
      const wanted = from(t, last);
      const takes = (j: number): boolean =>
        j !== last &&
        firstStep[j] <= t &&
        t + length[j] <= steps &&
        weight[j] * unit * (t + length[j]) - price[j] + from(t + length[j], j) === wanted;
      const job = from(t + 1, last) === wanted ? undefined : busy.find(takes);
      if (job === undefined) t++;
      else {
        runs[(last = job)]++;
        t += length[job];
        meanEnd[job] += 0.05 * (t * unit - meanEnd[job]);
      }
    }
    return runs;
  }
}
