/**
 * Branch and bound on Lagrangian bounds, after Körkel and Posta, Ferland and Michelon. Each branch climbs from
 * its parent's prices, decides by reduced cost every site that cannot differ in a better plan, and splits on a
 * fractional site.
 */
import { sum } from '../../arrays.ts';
import { Frontier } from '../../run/frontier.ts';
import { CLOSED, OPEN } from '../bounds/core.ts';
import { rootStatus } from '../bounds/prices.ts';
import { coolingPace, Volume, type Pace } from '../bounds/volume.ts';
import type { FacilityRun, Instance } from '../instance.ts';
import type { Guide, Planner } from './planner.ts';

/** A plan that goes against `status` costs at least `otherwise`. */
export interface Decisions {
  status: Uint8Array;
  otherwise: number;
}

interface Branch {
  status: Uint8Array;
  prices: Float64Array;
  bound: number;
  /** How often the planner has had it, once every site is decided. */
  visits: number;
}

/** Bytes of waiting branches. */
const MEMORY_BUDGET = 300e6;
const BRANCH_PACE: Pace = { steps: 25, stride: 1, blend: 0.3, patience: 2 };
/** Splitting on a site that is more open than not makes the likely branch the one that the dive follows. */
const SPLIT_NEAR = 0.7;
/** A branch climbs again, without splitting, after closing this share of its gap. */
const WORTH_REPEATING = 0.3;
/** The root is done when two rounds in a row close less than this share of its gap. */
const STALLED = 0.02;

export class Tree {
  /** From the root. */
  guide: Guide;
  private readonly volume: Volume;
  private readonly frontier: Frontier<Branch>;
  private roundingWork = 0;
  private settlingWork = 0;

  constructor(
    private readonly instance: Instance,
    private readonly planner: Planner,
    private readonly run: FacilityRun,
  ) {
    this.volume = new Volume(this.instance, () => run.outOfTime());
    this.frontier = new Frontier(MEMORY_BUDGET / (8 * this.instance.clients + this.instance.sites + 500));
    this.guide = { opening: new Float64Array(this.instance.sites) };
  }

  get finished(): boolean {
    return this.run.proven || this.frontier.empty;
  }

  /** Climbs until the bound levels off, rounding the approximate y on the way. Returns what it has decided. */
  solveRoot(): Decisions {
    const { run, volume, planner } = this;
    const root: Branch = { status: rootStatus(this.instance), prices: planner.prices(), bound: 0, visits: 0 };
    this.frontier.add([root]);
    let stride = Infinity;
    for (let round = 0, stalls = 0; stalls < 2 && !this.finished && !run.outOfTime(); round++) {
      const before = root.bound;
      const outcome = this.climb(root, coolingPace(round, stride));
      stride = outcome.stride;
      this.publishBound();
      if (run.proven) break;
      this.guide = {
        opening: volume.fullOpening(root.status),
        boundOf: volume.boundOfChoice(root.status, outcome.bound),
      };
      if (run.outOfTime()) break;
      if (round > 0) this.round(root);
      this.decide(root, outcome.bound);
      stalls = root.bound - before <= STALLED * (run.cost - root.bound) ? stalls + 1 : 0;
    }
    return { status: root.status.slice(), otherwise: this.frontier.leastDiscarded };
  }

  /** Works through branches for about `effort` units of work. */
  search(effort: number): void {
    const { run, volume, frontier } = this;
    const spent = (): number => volume.work + this.settlingWork;
    for (const end = spent() + effort; spent() < end && !this.finished && !run.outOfTime();) {
      const branch = frontier.take();
      frontier.add(branch.visits > 0 ? this.settle(branch) : this.expand(branch));
      this.publishBound();
    }
  }

  private expand(branch: Branch): Branch[] {
    const { run, volume } = this;
    const { core, opening } = volume;
    let site = -1;
    while (site < 0 && branch.bound < run.cutoff()) {
      const before = branch.bound;
      const { bound } = this.climb(branch, BRANCH_PACE);
      if (branch.bound >= run.cutoff()) break;
      if (core.freeCount === 0) return this.settle(branch);
      if (this.roundingWork < 0.1 * volume.work) this.round(branch);
      this.decide(branch, bound);
      if (branch.bound - before > WORTH_REPEATING * (run.cutoff() - before) && !run.outOfTime()) continue;
      let least = Infinity;
      for (let s = 0; s < core.freeCount; s++) {
        const distance = Math.abs(opening[s] - SPLIT_NEAR);
        if (branch.status[core.siteId[s]] || distance >= least) continue;
        least = distance;
        site = core.siteId[s];
      }
    }
    if (site < 0) {
      this.frontier.discard(branch.bound);
      return [];
    }
    const other: Branch = { ...branch, status: branch.status.slice(), prices: branch.prices.slice() };
    branch.status[site] = OPEN;
    other.status[site] = CLOSED;
    return [branch, other];
  }

  /** Every site is decided. A branch that the planner cannot settle at once waits until it has the least bound. */
  private settle(branch: Branch): Branch[] {
    const { planner, run, frontier } = this;
    const before = planner.work;
    const { bound, final } =
      branch.bound < run.cutoff()
        ? planner.settle(this.openSites(branch), branch.visits++)
        : { bound: 0, final: true };
    this.settlingWork += planner.work - before + 1;
    branch.bound = Math.max(branch.bound, bound);
    if (final) frontier.discard(branch.bound);
    else frontier.add([branch], false);
    return [];
  }

  private climb(branch: Branch, pace: Pace): { bound: number; stride: number } {
    const { run } = this;
    // Aiming a little past the plan's cost lets the bound reach it, not merely approach it.
    const past = 1e-5 * run.cost + (branch.bound > 0 ? 0.3 * (run.cost - branch.bound) : 0);
    const outcome = this.volume.ascend(
      branch.status,
      branch.prices,
      {
        target: run.plan
          ? run.cost + past
          : Math.min(2 * run.cost, 2 * Math.max(branch.bound, sum(branch.prices))) || run.cost,
        enough: run.cutoff(),
      },
      pace,
    );
    branch.bound = Math.max(branch.bound, outcome.bound);
    return outcome;
  }

  /** Going against a site's margin raises the bound by as much; where that is too much, it is decided. */
  private decide(branch: Branch, bound: number): void {
    const { core, margin } = this.volume;
    const cutoff = this.run.cutoff();
    for (let s = 0; s < core.freeCount; s++) {
      const otherwise = bound + Math.abs(margin[s]);
      if (otherwise < cutoff) continue;
      branch.status[core.siteId[s]] = margin[s] < 0 ? OPEN : CLOSED;
      this.frontier.discard(otherwise);
    }
  }

  /** Opens each site with its approximate y as chance, sharpened towards 0 and 1, and descends from there. */
  private round(branch: Branch): void {
    const { planner, run } = this;
    const { core, opening } = this.volume;
    const before = planner.work;
    const open = this.openSites(branch);
    for (let s = 0; s < core.freeCount; s++) {
      if (opening[s] > 0.1 + 0.5 * run.random.next()) open.push(core.siteId[s]);
    }
    planner.improve(open, { opening: this.volume.fullOpening(branch.status) });
    this.roundingWork += planner.work - before + this.instance.sites;
  }

  private openSites({ status }: Branch): number[] {
    const open: number[] = [];
    status.forEach((decision, site) => decision === OPEN && open.push(site));
    return open;
  }

  private publishBound(): void {
    this.run.raiseBound(Math.min(this.run.cost, this.frontier.bound));
  }
}
