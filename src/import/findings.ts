import type { Fault, ImportOptions, PlaceQuestion } from './types.ts';

const MOST_LISTED = 50;

/** Collects everything wrong with an import, so that the planner can fix it all in one go. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly notices: string[] = [];
  readonly offered = new Set<keyof ImportOptions>();
  readonly questions: PlaceQuestion[] = [];
  faultCount = 0;

  /** The message may be a function, for one that is slow to write and might not be listed. */
  fault(message: string | (() => string), option?: Fault['option']): void {
    if (option) this.offered.add(option);
    if (this.faultCount++ >= MOST_LISTED) return;
    this.faults.push({
      message: typeof message === 'string' ? message : message(),
      ...(option && { option }),
    });
  }

  /** `option` is the one that would overrule the guess. */
  notice(message: string, option?: keyof ImportOptions): void {
    if (option) this.offered.add(option);
    if (!this.notices.includes(message)) this.notices.push(message);
  }
}
