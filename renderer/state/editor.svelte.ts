import type { OwnChoices } from '../../src/own-plan.ts';
import { studyOf } from '../../src/project/apply.ts';
import { editStudy, inputsOf, scenarioLoop } from '../../src/project/design.ts';
import { idOf, kindsOf, rowsOf } from '../../src/project/rows.ts';
import type { Design, Inputs, Row } from '../../src/project/types.ts';
import { NO_ROWS, removeRows, type Rows } from '../../src/study/edit.ts';
import type { Point, Study } from '../../src/study/types.ts';

/** An edit as the views make it. The lists run parallel to the study's jobs, or else its sites. */
export interface Edit {
  study?: Study;
  /** Null goes back to the automatic layout. */
  positions?: readonly (Point | undefined)[] | null;
  own?: OwnChoices;
}

interface Step {
  label: string;
  design: Design;
}

const MOST_STEPS = 200;

const placed = (study: Study): readonly Row[] => rowsOf(study, kindsOf(study)[0]);

/** Rows that only other scenarios have keep their entries, unless the list is empty. */
function byId<T>(
  study: Study,
  values: readonly (T | undefined)[],
  earlier: ReadonlyMap<number, T> | null,
): Map<number, T> {
  const entries = placed(study).flatMap((row, k): [number, T][] =>
    values[k] === undefined ? [] : [[idOf(row), values[k]]],
  );
  return new Map([...(values.length > 0 ? (earlier ?? []) : []), ...entries]);
}

/** The base and its scenarios as they are being edited, with their history and what is selected. */
export class Editor {
  design: Design;
  selection = $state.raw<Rows>(NO_ROWS);
  private past = $state.raw<Step[]>([]);
  private future = $state.raw<Step[]>([]);

  readonly inputs: Inputs = $derived.by(() => inputsOf(this.design));
  /** Of the scenario on screen. */
  readonly study: Study = $derived(studyOf(this.inputs));
  readonly positions: readonly (Point | undefined)[] | null = $derived.by(() =>
    this.byRow(this.design.positions),
  );
  readonly own: OwnChoices | null = $derived.by(() => this.byRow(this.design.own));

  constructor(
    design: Design,
    private readonly listener: { studyChanged: () => void; refused: (reason: string) => void },
  ) {
    this.design = $state.raw(design);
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

  /** No step of undo, though undo goes back to the scenario that it changes. */
  showScenario(current: number): void {
    this.moveTo({ ...this.design, current });
  }

  /** One call is one step of undo. An edit that changes nothing is no step. */
  commit(label: string, { study, positions, own }: Edit): void {
    let { design } = this;
    if (study && study !== this.study) design = editStudy(design, study);
    const edited = studyOf(inputsOf(design));
    if (positions || (positions === null && design.positions))
      design = { ...design, positions: positions && byId(edited, positions, design.positions) };
    if (own) design = { ...design, own: byId(edited, own, design.own) };
    this.redesign(label, design);
  }

  redesign(label: string, design: Design): void {
    if (design === this.design) return;
    const loop = scenarioLoop(design);
    if (loop) return this.listener.refused(loop);
    this.past = [...this.past.slice(1 - MOST_STEPS), { label, design: this.design }];
    this.future = [];
    this.moveTo(design);
  }

  undo(): void {
    const step = this.past.at(-1);
    if (!step) return;
    this.past = this.past.slice(0, -1);
    this.future = [...this.future, this.reverse(step)];
    this.moveTo(step.design);
  }

  redo(): void {
    const step = this.future.at(-1);
    if (!step) return;
    this.future = this.future.slice(0, -1);
    this.past = [...this.past, this.reverse(step)];
    this.moveTo(step.design);
  }

  removeSelection(): void {
    if (this.hasSelection) this.commit('delete', { study: removeRows(this.study, this.selection) });
  }

  private reverse({ label, design: { current } }: Step): Step {
    const stays = this.design.scenarios.some(({ id }) => id === current) && !label.endsWith('scenario');
    return { label, design: stays ? { ...this.design, current } : this.design };
  }

  private byRow<T>(values: ReadonlyMap<number, T> | null): (T | undefined)[] | null {
    return values && placed(this.study).map((row) => values.get(idOf(row)));
  }

  private moveTo(design: Design): void {
    const before = this.study;
    this.design = design;
    const { study, selection } = this;
    if (study === before) return;
    // A selection is by row number, so it means nothing once rows have come or gone.
    const holds = kindsOf(study).every((kind) => {
      const [old, now] = [rowsOf(before, kind), rowsOf(study, kind)];
      return old.length === now.length && selection[kind].every((row) => old[row].id === now[row].id);
    });
    if (!holds) this.selection = NO_ROWS;
    this.listener.studyChanged();
  }
}
