/**
 * Settles one choice of sites when clients may not be split. A pair whose reduced cost at the flow's prices is
 * above the gap is in no better plan, so most clients have one site left, and HiGHS gets only the rest.
 */
import { withModel, type LpColumn, type LpRow } from '../../lp/engine.ts';
import { SLACK, type Capacities, type FacilityRun, type Instance } from '../instance.ts';
import type { OpenLists } from './open-lists.ts';
import type { Flow } from './transport.ts';

const MOST_COLUMNS = 200_000;

export interface Settlement {
  /** No plan with these sites costs less, unless it costs as much as the run's. */
  bound: number;
  /** False if more nodes, or a second try against a better plan, could tell more. */
  final: boolean;
  siteOf: Int32Array | null;
}

/** `lists` are for the sites of `flow`. */
export function settleWholeClients(
  instance: Instance,
  lists: OpenLists,
  flow: Flow,
  run: FacilityRun,
  nodes: number,
): Settlement {
  const { room, load } = instance.capacities as Capacities;
  const { open, prices, paid } = flow;
  const gap = run.cost - flow.bound;
  const siteOf = new Int32Array(instance.clients);
  const left = room.map((limit) => limit * (1 + SLACK));
  const rowOf = new Map(open.map((site) => [site, { indices: [] as number[], values: [] as number[] }]));
  const [columns, rows, pairs] = [[] as LpColumn[], [] as LpRow[], [] as [client: number, site: number][]];
  let constant = open.reduce((total, site) => total + instance.fixedCost[site], 0);
  for (let j = 0; j < instance.clients; j++) {
    const options = new Map<number, number>();
    const limit = (paid[j] + gap) * (1 + 1e-12);
    lists.scan(
      j,
      limit,
      (site, cost) => (cost + prices[site] * load[j] <= limit && options.set(site, cost), limit),
    );
    const [[cheapest, least]] = options;
    constant += least;
    if (options.size === 1 || load[j] === 0) {
      left[(siteOf[j] = cheapest)] -= load[j];
      continue;
    }
    const indices = [...options].map(([site, cost]) => {
      rowOf.get(site)?.indices.push(columns.length);
      rowOf.get(site)?.values.push(load[j] / room[site]);
      pairs.push([j, site]);
      return columns.push({ cost: (cost - least) / gap, lower: 0, upper: 1, integer: true }) - 1;
    });
    rows.push({ indices, values: indices.map(() => 1), lower: 1, upper: 1 });
    if (columns.length > MOST_COLUMNS) return { bound: flow.bound, final: true, siteOf: null };
  }
  if (open.some((site) => left[site] < 0)) return { bound: run.cost, final: true, siteOf: null };
  if (columns.length === 0) return { bound: constant, final: true, siteOf };
  for (const [site, row] of rowOf)
    if (room[site] < Infinity && row.indices.length > 0)
      rows.push({ ...row, lower: -Infinity, upper: left[site] / room[site] });

  const outcome = withModel(run.lp, (model) => {
    model.addColumns(columns);
    model.addRows(rows);
    return model.solveMip(run.secondsLeft, 0, { cutoff: (run.cost - constant) / gap, nodes });
  });
  outcome.values?.forEach((value, k) => value > 0.5 && (siteOf[pairs[k][0]] = pairs[k][1]));
  const found = outcome.values && siteOf;
  // The engine's tolerances are shares of the gap, and mean nothing for a plan that costs far less than that.
  if (found && constant + gap * outcome.objective < gap / 2)
    return { bound: flow.bound, final: false, siteOf: found };
  const bound = Math.min(run.cost, constant + gap * (outcome.proven ? outcome.objective : outcome.bound));
  return { bound: bound > flow.bound ? bound : flow.bound, final: outcome.proven, siteOf: found };
}
