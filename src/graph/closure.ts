/**
 * Maximum-weight closure by one minimum cut (Picard's reduction), on Goldberg and Tarjan's push-relabel with
 * highest labels, gaps and global relabelling. Nodes of positive weight hold excess, those of negative weight
 * absorb it, and arcs have no limit, so no source or sink is stored. O(n² √m) at worst; no recursion.
 */

/** Arc k says: whoever takes node `from[k]` must take node `to[k]`. */
export interface Implications {
  from: ArrayLike<number>;
  to: ArrayLike<number>;
}

export interface Closure {
  /** The least closure of greatest weight. */
  taken: Uint8Array;
  /** No closure weighs more. From the flow, so it holds even when the search was interrupted. */
  limit: number;
  complete: boolean;
}

export function maximumClosure(
  weights: Float64Array,
  arcs: Implications,
  interrupted: () => boolean = () => false,
): Closure {
  const network = new Preflow(weights, arcs);
  const complete = network.drain(interrupted);
  return { ...network.strandedSide(), complete };
}

const POLL_EVERY = 200_000;

class Preflow {
  private readonly size: number;
  private readonly excess: Float64Array;
  /** Residual edges, by node. An arc gives one without limit, and one back that holds its flow. */
  private readonly start: Int32Array;
  private readonly head: Int32Array;
  private readonly mate: Int32Array;
  private readonly room: Float64Array;
  private readonly label: Int32Array;
  private readonly current: Int32Array;
  private readonly queue: Int32Array;
  /** By label: a stack of the nodes with excess, and a doubly linked list of all nodes. */
  private readonly firstActive: Int32Array;
  private readonly nextActive: Int32Array;
  private readonly firstAt: Int32Array;
  private readonly nextAt: Int32Array;
  private readonly previousAt: Int32Array;
  private highestActive = -1;
  private highest = -1;
  /** Excess below this is rounding error. */
  private readonly dust: number;

  constructor(weights: Float64Array, { from, to }: Implications) {
    const size = (this.size = weights.length);
    this.excess = weights.slice();
    this.dust = 1e-15 * weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
    const start = (this.start = new Int32Array(size + 1));
    for (let k = 0; k < from.length; k++) {
      start[from[k] + 1]++;
      start[to[k] + 1]++;
    }
    for (let node = 0; node < size; node++) start[node + 1] += start[node];
    this.head = new Int32Array(2 * from.length);
    this.mate = new Int32Array(2 * from.length);
    this.room = new Float64Array(2 * from.length);
    const next = (this.current = start.slice(0, size));
    for (let k = 0; k < from.length; k++) {
      const forward = next[from[k]]++;
      const back = next[to[k]]++;
      this.head[forward] = to[k];
      this.head[back] = from[k];
      this.mate[forward] = back;
      this.mate[back] = forward;
      this.room[forward] = Infinity;
    }
    [this.label, this.queue, this.firstActive, this.nextActive, this.firstAt, this.nextAt, this.previousAt] =
      Array.from({ length: 7 }, () => new Int32Array(size + 1));
  }

  /** Moves excess until none can reach a deficit. False if interrupted first. */
  drain(interrupted: () => boolean): boolean {
    const relabelEvery = 6 * this.size + this.head.length;
    let sinceRelabel = 0;
    let sincePoll = 0;
    this.relabelAll();
    while (this.highestActive >= 0) {
      const node = this.firstActive[this.highestActive];
      if (node < 0) {
        this.highestActive--;
        continue;
      }
      this.firstActive[this.highestActive] = this.nextActive[node];
      const work = this.discharge(node);
      if ((sinceRelabel += work) > relabelEvery) {
        sinceRelabel = 0;
        this.relabelAll();
      }
      if ((sincePoll += work) > POLL_EVERY) {
        sincePoll = 0;
        if (interrupted()) return false;
      }
    }
    return true;
  }

  /** The nodes that the remaining excess can reach. Excess near rounding error is no proof that a node belongs. */
  strandedSide(): Omit<Closure, 'complete'> {
    const { size, excess, start, head, room, queue, dust } = this;
    const taken = new Uint8Array(size);
    let limit = 0;
    let queued = 0;
    for (let node = 0; node < size; node++) {
      if (excess[node] > 0) limit += excess[node];
      if (excess[node] > 1e4 * dust) taken[(queue[queued++] = node)] = 1;
    }
    for (let k = 0; k < queued; k++) {
      for (let edge = start[queue[k]]; edge < start[queue[k] + 1]; edge++) {
        if (room[edge] > 0 && !taken[head[edge]]) taken[(queue[queued++] = head[edge])] = 1;
      }
    }
    return { taken, limit };
  }

  private discharge(node: number): number {
    const { size, excess, start, head, mate, room, label, current, dust } = this;
    const end = start[node + 1];
    let work = 1;
    while (label[node] < size) {
      const below = label[node] - 1;
      for (let edge = current[node]; edge < end; edge++) {
        const other = head[edge];
        if (label[other] !== below || room[edge] === 0) continue;
        const amount = Math.min(excess[node], room[edge]);
        room[edge] = room[edge] - amount > dust ? room[edge] - amount : 0;
        room[mate[edge]] += amount;
        excess[node] -= amount;
        if (excess[other] <= dust && excess[other] + amount > dust) this.activate(other);
        excess[other] += amount;
        if (excess[node] <= dust) {
          current[node] = edge;
          return work;
        }
      }
      work += 12 + end - start[node];
      this.relabel(node);
    }
    return work;
  }

  private relabel(node: number): void {
    const { size, start, head, room, label, firstAt, nextAt, previousAt } = this;
    const old = label[node];
    if (previousAt[node] < 0) firstAt[old] = nextAt[node];
    else nextAt[previousAt[node]] = nextAt[node];
    if (nextAt[node] >= 0) previousAt[nextAt[node]] = previousAt[node];
    label[node] = size;
    if (firstAt[old] < 0) {
      // A gap: nothing above it can reach a deficit any more.
      for (; this.highest > old; this.highest--) {
        for (let other = firstAt[this.highest]; other >= 0; other = nextAt[other]) label[other] = size;
        firstAt[this.highest] = this.firstActive[this.highest] = -1;
      }
      return;
    }
    let least = size;
    for (let edge = start[node]; edge < start[node + 1]; edge++) {
      if (room[edge] > 0 && label[head[edge]] < least) {
        least = label[head[edge]];
        this.current[node] = edge;
      }
    }
    if (least + 1 < size) this.place(node, least + 1);
  }

  /** Sets each label to the node's distance from a deficit. */
  private relabelAll(): void {
    const { size, excess, start, head, mate, room, label, queue, dust } = this;
    label.fill(size);
    this.firstAt.fill(-1);
    this.firstActive.fill(-1);
    this.highest = this.highestActive = -1;
    this.current.set(start.subarray(0, size));
    let queued = 0;
    for (let node = 0; node < size; node++) if (excess[node] < -dust) this.place((queue[queued++] = node), 0);
    for (let k = 0; k < queued; k++) {
      const node = queue[k];
      if (excess[node] > dust) this.activate(node);
      for (let edge = start[node]; edge < start[node + 1]; edge++) {
        const other = head[edge];
        if (label[other] === size && room[mate[edge]] > 0)
          this.place((queue[queued++] = other), label[node] + 1);
      }
    }
  }

  private place(node: number, level: number): void {
    const first = this.firstAt[level];
    this.label[node] = level;
    this.nextAt[node] = first;
    this.previousAt[node] = -1;
    if (first >= 0) this.previousAt[first] = node;
    this.firstAt[level] = node;
    if (level > this.highest) this.highest = level;
  }

  private activate(node: number): void {
    const level = this.label[node];
    this.nextActive[node] = this.firstActive[level];
    this.firstActive[level] = node;
    if (level > this.highestActive) this.highestActive = level;
  }
}
