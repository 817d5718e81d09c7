import type { OwnChoices } from '../../src/own-plan.ts';
import { NO_ROWS, removeRows, rowCount, without, type RowKind, type Rows } from '../../src/study/edit.ts';
import type { Point, Study } from '../../src/study/types.ts';

/** Everything that undo restores. The lists run parallel to the study's rows. */
export interface Draft {
  study: Study;
  /** Where the planner put each job; null while the layout is automatic. */
  positions: readonly (Point | undefined)[] | null;
  /** Null until the planner makes a plan of their own. */
  own: OwnChoices | null;
}

interface Step {
  label: string;
  draft: Draft;
}

const MOST_STEPS = 200;

/** The study as it is being edited, with its history and what is selected in it. */
export class Editor {
  draft: Draft;
  selection = $state.raw<Rows>(NO_ROWS);
  private past = $state.raw<Step[]>([]);
  private future = $state.raw<Step[]>([]);
  /** What was last exported, or opened. */
  kept: Study;

  constructor(
    study: Study,
    private readonly onStudyChange: () => void,
  ) {
    this.draft = $state.raw({ study, positions: null, own: null });
    this.kept = $state.raw(study);
  }

  get study(): Study {
    return this.draft.study;
  }

  get undoLabel(): string | undefined {
    return this.past.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.future.at(-1)?.label;
  }

  get hasSelection(): boolean {
    return Object.values(this.selection).some((rows) => rows.length > 0);
  }

  select(rows: Partial<Rows>): void {
    this.selection = { ...NO_ROWS, ...rows };
  }

  /** One call is one step of undo. A change that changes nothing is no step. */
  commit(label: string, change: Partial<Draft>): void {
    if (Object.entries(change).every(([part, value]) => this.draft[part as keyof Draft] === value)) return;
    this.past = [...this.past.slice(1 - MOST_STEPS), { label, draft: this.draft }];
    this.future = [];
    this.moveTo({ ...this.draft, ...change });
  }

  undo(): void {
    const step = this.past.at(-1);
    if (!step) return;
    this.past = this.past.slice(0, -1);
    this.future = [...this.future, { label: step.label, draft: this.draft }];
    this.moveTo(step.draft);
  }

  redo(): void {
    const step = this.future.at(-1);
    if (!step) return;
    this.future = this.future.slice(0, -1);
    this.past = [...this.past, { label: step.label, draft: this.draft }];
    this.moveTo(step.draft);
  }

  removeSelection(): void {
    if (!this.hasSelection) return;
    const { selection } = this;
    const { study, positions, own } = this.draft;
    this.commit('delete', {
      study: removeRows(study, selection),
      positions: positions && without(positions, selection.jobs),
      own: own && without(own, study.problem === 'facility' ? selection.sites : selection.jobs),
    });
  }

  private moveTo(draft: Draft): void {
    const before = this.study;
    // A selection is by row number, so it means nothing once rows have come or gone.
    const kinds = Object.keys(NO_ROWS) as RowKind[];
    if (kinds.some((kind) => rowCount(draft.study, kind) !== rowCount(before, kind)))
      this.selection = NO_ROWS;
    this.draft = draft;
    if (draft.study !== before) this.onStudyChange();
  }
}
