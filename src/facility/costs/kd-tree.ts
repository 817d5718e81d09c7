import { range, sortTogether } from '../../arrays.ts';

const LEAF_SIZE = 12;

/** A static k-d tree over points in space, given as x, y, z triples. All distances are squared. */
export class KdTree {
  /** What the last query found: the first `found` entries of each. */
  readonly ids: Int32Array;
  readonly squares: Float64Array;
  found = 0;
  private readonly order: Int32Array;
  private readonly xyz: Float64Array;
  /** The range from..to splits at its middle index, on the axis and value stored there. */
  private readonly axisAt: Uint8Array;
  private readonly splitAt: Float64Array;
  private readonly query = new Float64Array(3);
  private limit = 0;

  constructor(points: Float64Array) {
    const size = points.length / 3;
    this.order = range(size);
    this.ids = new Int32Array(size);
    this.squares = new Float64Array(size);
    this.axisAt = new Uint8Array(size);
    this.splitAt = new Float64Array(size);
    this.split(points, 0, size);
    this.xyz = points.map((_, k) => points[3 * this.order[Math.floor(k / 3)] + (k % 3)]);
  }

  /** Finds the points no further than the limit from point `index` of `points`. */
  within(points: Float64Array, index: number, limit: number): void {
    this.aim(points, index, limit);
    this.visit(0, this.order.length, false);
  }

  /** Finds the nearest point. */
  nearest(points: Float64Array, index: number): void {
    this.aim(points, index, Infinity);
    this.visit(0, this.order.length, true);
  }

  private aim(points: Float64Array, index: number, limit: number): void {
    for (let axis = 0; axis < 3; axis++) this.query[axis] = points[3 * index + axis];
    this.limit = limit;
    this.found = 0;
  }

  private visit(from: number, to: number, nearestOnly: boolean): void {
    const { xyz, query } = this;
    if (to - from > LEAF_SIZE) {
      const middle = (from + to) >> 1;
      const offset = query[this.axisAt[middle]] - this.splitAt[middle];
      if (offset < 0) this.visit(from, middle, nearestOnly);
      else this.visit(middle, to, nearestOnly);
      if (offset * offset > this.limit) return;
      if (offset < 0) this.visit(middle, to, nearestOnly);
      else this.visit(from, middle, nearestOnly);
      return;
    }
    for (let k = from; k < to; k++) {
      const dx = xyz[3 * k] - query[0];
      const dy = xyz[3 * k + 1] - query[1];
      const dz = xyz[3 * k + 2] - query[2];
      const square = dx * dx + dy * dy + dz * dz;
      if (square > this.limit) continue;
      if (nearestOnly) {
        this.found = 0;
        this.limit = square;
      }
      this.ids[this.found] = this.order[k];
      this.squares[this.found++] = square;
    }
  }

  private split(points: Float64Array, from: number, to: number): void {
    if (to - from <= LEAF_SIZE) return;
    const { order, squares: keys } = this;
    const spreads = [0, 1, 2].map((axis) => {
      let low = Infinity;
      let high = -Infinity;
      for (let k = from; k < to; k++) {
        low = Math.min(low, points[3 * order[k] + axis]);
        high = Math.max(high, points[3 * order[k] + axis]);
      }
      return high - low;
    });
    const axis = spreads.indexOf(Math.max(...spreads));
    for (let k = from; k < to; k++) keys[k] = points[3 * order[k] + axis];
    sortTogether(keys, order, from, to);
    const middle = (from + to) >> 1;
    this.axisAt[middle] = axis;
    this.splitAt[middle] = keys[middle];
    this.split(points, from, middle);
    this.split(points, middle, to);
  }
}
