import { createContext } from 'svelte';
import { addRows, loopIfLinked, setLink } from '../../src/study/edit.ts';
import type { Job, Point, ScheduleStudy } from '../../src/study/types.ts';
import { formatNumber } from '../../src/text.ts';
import type { Editor } from '../state/editor.svelte.ts';
import { fitsWhole, layOut, neighbourhood, NODE_HEIGHT, type Layout } from './layout.ts';

/** The network's layout and its gestures. Each node reads what it shows from here, so selecting one redraws no other. */
export class Network {
  /** The job being edited in place, or −1. */
  editing = $state(-1);
  /** The loop that a refused link would have closed. */
  loop = $state.raw<number[] | null>(null);
  link = $state.raw<[from: number, to: number] | null>(null);
  order = $state.raw<Int32Array | null>(null);
  private lastLayout: { key: string; layout: Layout } | undefined;

  readonly study: ScheduleStudy = $derived.by(() => this.editor.study as ScheduleStudy);
  readonly whole: boolean = $derived(fitsWhole(this.study.jobs));
  readonly centre: number = $derived.by(() => (this.whole ? -1 : (this.editor.selection.jobs.at(0) ?? 0)));
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- replaced whole, never changed
  readonly selected: ReadonlySet<number> = $derived.by(() => new Set(this.editor.selection.jobs));
  /** By job, its place in the order, from 1. */
  readonly places: Int32Array = $derived.by(() => {
    const places = new Int32Array(this.study.jobs.length);
    this.order?.forEach((job, position) => (places[job] = position + 1));
    return places;
  });

  readonly layout: Layout = $derived.by(() => {
    const { jobs } = this.study;
    const { positions } = this.editor;
    const shown = this.whole ? jobs.map((_, job) => job) : neighbourhood(jobs, this.centre);
    if (positions && this.whole) {
      // A job added in the table has no position yet, and goes beneath the rest.
      let bottom = positions.reduce((most, at) => Math.max(most, at?.y ?? 0), 0);
      return {
        nodes: shown.map((job) => ({
          job,
          ...(positions[job] ?? { x: 0, y: (bottom += NODE_HEIGHT + 14) }),
        })),
        links: shown.flatMap((to) => jobs[to].predecessors.map((from) => ({ from, to, bends: [] }))),
      };
    }
    // Only the links decide the layout, so other edits keep it.
    const key = shown.map((job) => `${job}<${jobs[job].predecessors.join()}`).join(' ');
    if (this.lastLayout?.key !== key) this.lastLayout = { key, layout: layOut(jobs, shown) };
    return this.lastLayout.layout;
  });

  constructor(readonly editor: Editor) {}

  /** Where everything stands now, so that a gesture moves nothing else. */
  private pinned(): Point[] | null {
    return this.whole ? this.layout.nodes.map(({ x, y }) => ({ x, y })) : null;
  }

  add(at: Point): void {
    const job = this.study.jobs.length;
    this.editor.commit('add', {
      study: addRows(this.study, 'jobs', 1),
      positions: this.pinned()?.concat(at) ?? null,
    });
    this.editor.select({ jobs: [job] });
    this.editing = job;
  }

  move(moved: { id: string; position: Point }[]): void {
    const positions = this.pinned();
    if (!positions) return;
    for (const { id, position } of moved) positions[Number(id)] = { ...position };
    this.editor.commit('move', { positions });
  }

  /** Shows the loop, if the link would close one. */
  permits(from: number, to: number): boolean {
    this.loop = loopIfLinked(this.study, from, to);
    return this.loop === null;
  }

  setLink(from: number, to: number, present: boolean): void {
    const study = setLink(this.study, from, to, present);
    this.link = null;
    if (study !== this.study)
      this.editor.commit(present ? 'link' : 'unlink', { study, positions: this.pinned() });
  }

  select(jobs: number[], link: [number, number] | null = null): void {
    this.editor.select({ jobs });
    this.link = link;
    this.loop = null;
  }

  remove(): void {
    if (this.link) this.setLink(...this.link, false);
    else this.editor.removeSelection();
  }
}

export function jobDetail({ duration, weight }: Job): string {
  return `Takes ${formatNumber(duration)} · weight ${formatNumber(weight)}`;
}

export const [getNetwork, setNetwork] = createContext<Network>();
