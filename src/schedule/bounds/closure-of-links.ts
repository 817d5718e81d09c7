import { ratioOrder, type Jobs } from '../instance.ts';

/** Which jobs precede which by any path of links, as one row of bits a job. */
export class LinkClosure {
  /** For each job, the predecessors that no other path implies. */
  readonly direct: number[][];
  private readonly words: number;
  private readonly bits: Uint32Array;

  constructor(jobs: Jobs) {
    const words = (this.words = Math.ceil(jobs.size / 32));
    const bits = (this.bits = new Uint32Array(jobs.size * words));
    this.direct = new Array<number[]>(jobs.size);
    for (const j of ratioOrder(jobs)) {
      for (const i of jobs.predecessors[j]) {
        for (let word = 0; word < words; word++) bits[j * words + word] |= bits[i * words + word];
      }
      this.direct[j] = jobs.predecessors[j].filter((i) => !this.precedes(i, j));
      for (const i of this.direct[j]) bits[j * words + (i >> 5)] |= 1 << (i & 31);
    }
  }

  precedes(i: number, j: number): boolean {
    return (this.bits[j * this.words + (i >> 5)] & (1 << (i & 31))) !== 0;
  }

  /** True for two jobs that the links leave in either order. */
  isOpen(i: number, j: number): boolean {
    return i !== j && !this.precedes(i, j) && !this.precedes(j, i);
  }
}
