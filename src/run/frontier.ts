import { Heap } from '../graph/heap.ts';

/**
 * The open branches of a branch and bound. It dives through first children, which finds plans, and resumes at
 * the least bound, which raises the overall one. Once `mostWaiting` branches wait it goes depth first instead,
 * which needs almost no memory.
 */
export class Frontier<Branch extends { bound: number }> {
  private readonly waiting = new Heap<Branch>((a, b) => a.bound < b.bound);
  private readonly diving: Branch[] = [];
  /** The least bound of anything discarded. */
  private discarded = Infinity;

  constructor(private readonly mostWaiting: number) {}

  get empty(): boolean {
    return this.waiting.size + this.diving.length === 0;
  }

  /** No plan that was ever in the frontier, and has not been offered, costs less. */
  get bound(): number {
    const least = Math.min(this.discarded, this.waiting.size > 0 ? this.waiting.peek().bound : Infinity);
    return this.diving.reduce((bound, branch) => Math.min(bound, branch.bound), least);
  }

  get leastDiscarded(): number {
    return this.discarded;
  }

  /** The most promising first. */
  add(children: readonly Branch[], dive = true): void {
    for (let k = children.length - 1; k >= 0; k--) {
      if ((dive && k === 0) || this.waiting.size >= this.mostWaiting) this.diving.push(children[k]);
      else this.waiting.push(children[k]);
    }
  }

  /** The frontier must not be empty. */
  take(): Branch {
    return this.diving.pop() ?? this.waiting.pop();
  }

  discard(bound: number): void {
    if (bound < this.discarded) this.discarded = bound;
  }
}
