/** Which sites the Lagrangian opens, given their reduced costs: those that pay, as far as their number may go. */
import type { Core } from './core.ts';

export class SiteChoice {
  /** By site of the core. */
  readonly opens: Uint8Array;
  /** What the bound would gain from the other sites if one more of them had to, or could, open; or close. */
  private toReplace = 0;
  private toDisplace = 0;
  private readonly sorted: Float64Array;

  constructor(private readonly core: Core) {
    this.opens = new Uint8Array(core.siteId.length);
    this.sorted = new Float64Array(core.siteId.length);
  }

  /** Returns the sum of the reduced costs of the sites that open. The core's limits must be feasible. */
  choose(reducedCost: Float64Array): number {
    const { opens } = this;
    const { siteCount, freeCount, least, most } = this.core;
    let [value, paying] = [0, 0];
    for (let s = 0; s < siteCount; s++) {
      opens[s] = s >= freeCount || reducedCost[s] < 0 ? 1 : 0;
      if (opens[s]) value += reducedCost[s];
      if (s < freeCount) paying += opens[s];
    }
    this.toReplace = this.toDisplace = 0;
    if (paying > least && paying < most) return value;
    if (least <= 0 && most >= freeCount) return value;

    const wanted = Math.max(least, Math.min(most, paying));
    const sorted = this.sorted.subarray(0, freeCount);
    sorted.set(reducedCost.subarray(0, freeCount));
    sorted.sort();
    const [last, next] = [
      wanted > 0 ? sorted[wanted - 1] : -Infinity,
      wanted < freeCount ? sorted[wanted] : Infinity,
    ];
    this.toReplace = wanted > least ? Math.min(0, next) : next;
    this.toDisplace = wanted < most ? Math.min(0, -last) : -last;
    let ties = wanted - sorted.indexOf(last);
    value = 0;
    for (let s = 0; s < siteCount; s++) {
      opens[s] = s >= freeCount || reducedCost[s] < last || (reducedCost[s] === last && ties-- > 0) ? 1 : 0;
      if (opens[s]) value += reducedCost[s];
    }
    return value;
  }

  /** For each free site, by how much the bound rises if it goes the other way; negative if it now opens. */
  margins(reducedCost: Float64Array, into: Float64Array): void {
    for (let s = 0; s < this.core.freeCount; s++)
      into[s] = this.opens[s] ? reducedCost[s] - this.toReplace : reducedCost[s] + this.toDisplace;
  }
}
