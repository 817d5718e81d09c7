<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle-plus';
  import Pointer from '@lucide/svelte/icons/mouse-pointer-2';
  import Dashed from '@lucide/svelte/icons/square-dashed';
  import Square from '@lucide/svelte/icons/square-plus';
  import type { CityList } from '../../src/import/types.ts';
  import type { FacilityPlan } from '../../src/run/result.ts';
  import { addRows, canAddRows, movePlaces, rowCount, whatIsMissing } from '../../src/study/edit.ts';
  import type { FacilityStudy, Point } from '../../src/study/types.ts';
  import type { Workspace } from '../state/workspace.svelte.ts';
  import { followDrag } from '../ui/pointer.ts';
  import { loadCities } from './basemap.ts';
  import CandidateOffer from './CandidateOffer.svelte';
  import { placeAt, placesIn, type Box } from './hit.ts';
  import MapSearch from './MapSearch.svelte';
  import MapView from './MapView.svelte';
  import { toggleOwnSites } from './own-sites.ts';
  import { project, unproject } from './scene.ts';
  import SiteActions from './SiteActions.svelte';

  const {
    workspace,
    study,
    plan,
    faded,
  }: { workspace: Workspace; study: FacilityStudy; plan: FacilityPlan | null; faded: boolean } = $props();
  const { editor } = $derived(workspace);

  const TOOLS = [
    { id: 'select', label: 'Select', key: 'V', Icon: Pointer },
    { id: 'box', label: 'Box', key: 'B', Icon: Dashed },
    { id: 'sites', label: 'Add site', key: 'S', Icon: Square },
    { id: 'clients', label: 'Add client', key: 'C', Icon: Circle },
  ] as const;
  type Tool = (typeof TOOLS)[number]['id'];
  type Hit = { kind: 'sites' | 'clients'; row: number };
  /** A press that moves less than this many pixels is a click. */
  const SLACK = 4;

  let map: ReturnType<typeof MapView>;
  let menu: HTMLElement;
  // svelte-ignore state_referenced_locally (only the first tool depends on it)
  let tool = $state<Tool>(study.sites.length === 0 ? 'sites' : 'select');
  let cityList = $state.raw<CityList | null>(null);
  let box = $state.raw<Box | null>(null);
  let shift = $state.raw<Point | undefined>();
  let menuAt = $state.raw<Point>({ x: 0, y: 0 });
  let pans = true;

  const adds = (candidate: Tool): candidate is 'sites' | 'clients' =>
    candidate === 'sites' || candidate === 'clients';
  const onGlobe = $derived(study.surface === 'globe');
  const missing = $derived(whatIsMissing(study));

  $effect(() => {
    if (onGlobe) void loadCities(workspace.host).then((loaded) => (cityList = loaded));
  });

  function hitAt(x: number, y: number): Hit | null {
    const { scene, view } = map.current();
    const hits = (['sites', 'clients'] as const)
      .map((kind) => ({ kind, row: placeAt(scene[kind], view, x, y) }))
      .filter(({ row }) => row >= 0);
    // Where a site and a client coincide, the one that is already selected is meant.
    return hits.find(({ kind, row }) => editor.selection[kind].includes(row)) ?? hits.at(0) ?? null;
  }

  function add(kind: Hit['kind'], x: number, y: number): void {
    const { scene, view } = map.current();
    editor.commit('add', {
      study: addRows(study, kind, 1, unproject(scene, (x - view.x) / view.k, (y - view.y) / view.k, view.k)),
    });
    editor.select({ [kind]: [rowCount(editor.study, kind) - 1] });
  }

  function move(by: Point): void {
    const { scene, view } = map.current();
    const moved = (at: Point): Point => {
      const [x, y] = project(scene, at);
      return unproject(scene, x + by.x / view.k, y + by.y / view.k, view.k);
    };
    editor.commit('move', { study: movePlaces(study, editor.selection, moved) });
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const { offsetX: x, offsetY: y, shiftKey } = event;
    const hit = adds(tool) || tool === 'box' ? null : hitAt(x, y);
    const boxing = !hit && (tool === 'box' || shiftKey);
    // In a crowd, nearly every press would land on a client, so only a selected one is dragged.
    const wasSelected = hit !== null && editor.selection[hit.kind].includes(hit.row);
    const drags =
      hit !== null && !shiftKey && (wasSelected || hit.kind === 'sites' || study.clients.length < 2000);
    pans = !drags && !boxing;
    if (hit && drags && !wasSelected) editor.select({ [hit.kind]: [hit.row] });
    let dragged = false;
    followDrag(
      ({ clientX, clientY }) => {
        const by = { x: clientX - event.clientX, y: clientY - event.clientY };
        if (!(dragged ||= Math.hypot(by.x, by.y) > SLACK)) return;
        if (drags) shift = by;
        if (boxing)
          box = {
            left: Math.min(x, x + by.x),
            top: Math.min(y, y + by.y),
            width: Math.abs(by.x),
            height: Math.abs(by.y),
          };
      },
      () => {
        const { scene, view } = map.current();
        if (shift) move(shift);
        else if (box)
          editor.select({
            sites: placesIn(scene.sites, view, box),
            clients: placesIn(scene.clients, view, box),
          });
        else if (!dragged) click(x, y, hit, shiftKey);
        shift = undefined;
        box = null;
      },
    );
  }

  function click(x: number, y: number, hit: Hit | null, extend: boolean): void {
    if (adds(tool)) return add(tool, x, y);
    if (!hit) return editor.select({});
    const { kind, row } = hit;
    const rows = editor.selection[kind];
    if (extend)
      return editor.select({
        ...editor.selection,
        [kind]: rows.includes(row) ? rows.filter((other) => other !== row) : [...rows, row],
      });
    editor.select({ [kind]: [row] });
    if (workspace.showsOwn && kind === 'sites' && study.sites[row].status === 'free')
      toggleOwnSites(editor, [row]);
  }

  function openMenu(event: MouseEvent): void {
    event.preventDefault();
    const hit = hitAt(event.offsetX, event.offsetY);
    if (hit && !editor.selection[hit.kind].includes(hit.row)) editor.select({ [hit.kind]: [hit.row] });
    if (!editor.hasSelection) return;
    menuAt = { x: event.clientX, y: event.clientY };
    const show = (): void => {
      menu.showPopover();
      menu.querySelector('button')?.focus();
    };
    // Some systems send this while the button is still down, and its coming up would dismiss the menu.
    if (event.buttons === 0) show();
    else
      followDrag(
        () => undefined,
        () => setTimeout(show),
      );
  }

  function key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const wanted = TOOLS.find((candidate) => candidate.key === event.key.toUpperCase())?.id;
    const { view } = map.current();
    if (wanted && (!adds(wanted) || canAddRows(study))) tool = wanted;
    else if (event.key === 'Delete' || event.key === 'Backspace') editor.removeSelection();
    else if (event.key === 'Enter' && adds(tool)) add(tool, view.width / 2, view.height / 2);
    else if (event.key === 'Escape') {
      tool = 'select';
      editor.select({});
    }
  }
</script>

<MapView
  bind:this={map}
  {study}
  {plan}
  {faded}
  {cityList}
  {shift}
  marks={workspace.failure?.marks}
  selection={editor.selection}
  pans={() => pans}
  style={tool === 'select' ? undefined : 'cursor: crosshair'}
  onpointerdown={press}
  oncontextmenu={openMenu}
  onkeydown={key}
/>

<div class="tools" role="toolbar" aria-label="Map tools">
  {#each TOOLS as { id, label, key, Icon } (id)}
    {@const barred = adds(id) && !canAddRows(study)}
    <button
      class="button quiet"
      aria-pressed={tool === id}
      disabled={barred}
      title={barred ? 'A new place would have no distances in the table' : `${label} (${key})`}
      onclick={() => (tool = id)}
    >
      <Icon size={15} />{label}
    </button>
  {/each}
</div>

<MapSearch
  {study}
  cities={cityList}
  onfind={(at, rows) => {
    map.centreOn(at);
    editor.select(rows);
  }}
/>

{#if study.sites.length === 0 && study.clients.length > 0 && canAddRows(study)}
  <CandidateOffer {editor} {study} cities={cityList} />
{:else if missing}<p class="overlay hint">{missing} Choose a tool above, and click the map.</p>{/if}
{#if box}<div
    class="box"
    style:left="{box.left}px"
    style:top="{box.top}px"
    style:width="{box.width}px"
    style:height="{box.height}px"
  ></div>{/if}

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions (its buttons take the keys) -->
<div
  class="menu"
  popover="auto"
  bind:this={menu}
  style:left="{menuAt.x}px"
  style:top="{menuAt.y}px"
  onclick={() => menu.hidePopover()}
>
  <SiteActions {workspace} quiet />
</div>

<style>
  .hint {
    top: 56px;
    left: 10px;
    pointer-events: none;
  }
  .box {
    position: absolute;
    border: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 12%, transparent);
    pointer-events: none;
  }
  .menu:popover-open {
    display: grid;
  }
  .menu :global(.button) {
    justify-content: start;
  }
</style>
