import type { MessagePort } from 'node:worker_threads';
import type { HighsAnswer, HighsOptions } from '../highs.ts';

export interface NativeRows {
  lower: Float64Array;
  upper: Float64Array;
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
}

export interface NativeColumns {
  cost: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  /** Only for a model with whole-number columns. */
  types: Int32Array | undefined;
}

export type NativeRequest =
  | {
      kind: 'run';
      model: number;
      /** With columns, the whole model; without, rows to add to it. */
      columns: NativeColumns | null;
      rows: NativeRows;
      start: Float64Array | null;
      options: HighsOptions;
    }
  | { kind: 'dispose'; model: number };

export type NativeReply = HighsAnswer | { error: string };

export interface NativeLink {
  port: MessagePort;
  /** Becomes 1 when a reply is waiting. */
  answered: Int32Array;
}
