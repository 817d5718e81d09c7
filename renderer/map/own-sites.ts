import type { Editor } from '../state/editor.svelte.ts';

/** Opens these sites in the planner's own plan, or closes them if the first is open. */
export function toggleOwnSites(editor: Editor, sites: readonly number[]): void {
  const own = [...(editor.own ?? [])];
  const next = own[sites[0]] === 1 ? 0 : 1;
  for (const site of sites) own[site] = next;
  editor.commit('my plan', { own });
}
