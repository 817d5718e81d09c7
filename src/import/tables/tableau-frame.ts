/** Recognises a tableau by its edges: Demand along one, and Fixed cost or Capacity along the other. */
import { MOST_CELLS } from '../limits.ts';
import type { Role } from '../roles.ts';
import { cellText, hasFigure, leftmostColumn, widthOf, type Cell, type Row, type Sheet } from '../sheet.ts';
import { readHeading } from './headings.ts';
import { HEADER_SEARCH_ROWS } from './recognise.ts';

export type Side = 'sites' | 'clients';

/** Every place has one of these, which tells it from a note. */
export const NEEDED: Record<Side, Role[]> = { sites: ['fixed-cost', 'capacity'], clients: ['demand'] };
export const OPPOSITE: Record<Side, Side> = { sites: 'clients', clients: 'sites' };
/** The edge is sought this near the top and the foot, so that a long list's names are not all read as headings. */
const EDGE_ROWS = 12;
/** Bounds the work on a header that repeats Demand. */
const MOST_EDGES = 10;
const NAMES_AN_EDGE = /demand|require|capacity|supply|fixed/i;

export interface Frame {
  header: Row;
  below: Row[];
  /** The column that names the rows. */
  labels: number;
  /** The columns of demands, or of fixed costs and capacities. */
  edges: number[];
  /** What the rows are. */
  down: Side;
}

const isEmpty = (cell: Cell | undefined): boolean => /^[-–—]?$/.test(cellText(cell));

export function edgeRole(cell: Cell | undefined): Role | undefined {
  // "Supply 1" and "Demand 2" are places.
  if (typeof cell !== 'string' || /(?<![\d,.])[1-9]\d{0,2}$/.test(cell)) return undefined;
  const { role, words } = readHeading(cell);
  if (/^(total|annual)?(supply|available|availability)$/.test(words)) return 'capacity';
  return /^(total)?require(d|ments?)$/.test(words) ? 'demand' : role;
}

function isEdgeOf(side: Side, cell: Cell | undefined): boolean {
  const role = edgeRole(cell);
  return role !== undefined && NEEDED[side].includes(role);
}

/** Unless it is `forced`, both edges must be there: a list with columns of its own looks much like one edge. */
export function findFrame({ rows }: Sheet, forced: boolean): Frame | null {
  for (const [index, top] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const down = (['sites', 'clients'] as const).find((side) =>
      top.cells.some((cell) => isEdgeOf(side, cell)),
    );
    if (!down || index === rows.length - 1) continue;
    const rest = rows.slice(index + 1);
    // Turning the columns into rows fills out the short rows, which the count of a file's cells leaves short.
    if (Math.max(widthOf(rest), top.cells.length) * rest.length > MOST_CELLS) continue;
    const leftmost = leftmostColumn(rest);
    const frames = [leftmost, top.cells.length - 1, top.cells.length].flatMap(
      (labels) => frameAt(top, rest, labels, down) ?? [],
    );
    const frame = frames.find(hasOtherEdge) ?? (forced ? frameAt(top, rest, leftmost, down) : null);
    if (frame) return frame;
  }
  return null;
}

function frameAt(top: Row, rest: Row[], labels: number, down: Side): Frame | null {
  const edges = top.cells.flatMap((cell, column) =>
    column !== labels && isEdgeOf(down, cell) ? column : [],
  );
  if (edges.length === 0 || edges.length > MOST_EDGES) return null;
  // Under a heading merged across them, such as Customers, the names are in a second row.
  const twoRows =
    [labels, ...edges].every((column) => isEmpty(rest[0].cells[column])) &&
    rest[0].cells.some((cell, column) => cell !== '' && isEmpty(top.cells[column]));
  return twoRows
    ? { header: filledFrom(rest[0], top), below: rest.slice(1), labels, edges, down }
    : { header: top, below: rest, labels, edges, down };
}

function filledFrom(row: Row, above: Row): Row {
  const length = widthOf([row, above]);
  return {
    ...row,
    cells: Array.from({ length }, (_, k) => (isEmpty(row.cells[k]) ? (above.cells[k] ?? '') : row.cells[k])),
  };
}

function hasOtherEdge({ header, below, labels, edges, down }: Frame): boolean {
  return [...below.slice(0, EDGE_ROWS), ...below.slice(-EDGE_ROWS)].some(({ cells }) => {
    if (!isEdgeOf(OPPOSITE[down], cells[labels])) return false;
    const inner = cells.filter((cell, k) => k !== labels && !edges.includes(k) && hasFigure(cell));
    // With a figure where the edges cross, the row may be a place called Sales or Rent.
    const isSure = NAMES_AN_EDGE.test(cellText(cells[labels])) || !edges.some((k) => hasFigure(cells[k]));
    // In a list of both kinds of place, Demand or Supply is the type of a row.
    const isListed = header.cells.some((heading, k) => {
      const role = isEmpty(cells[k]) ? undefined : edgeRole(heading);
      return role === 'type' || (k !== labels && (role === 'name' || role === 'id'));
    });
    return inner.length > 1 && isSure && !isListed;
  });
}
