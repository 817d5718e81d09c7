/**
 * The textbook layout: one matrix with the clients' demands along one edge and the sites' fixed costs or
 * capacities along the other. It is read as three tables that share its cells.
 */
import { listSome, quote } from '../../text.ts';
import type { Findings } from '../findings.ts';
import { ROLE_LABELS, type Role } from '../roles.ts';
import { cellName, cellText, hasFigure, lineName, turn, type Row, type Sheet } from '../sheet.ts';
import type { Choices } from './choices.ts';
import { readHeading } from './headings.ts';
import type { Columns } from './recognise.ts';
import type { Layout } from './table.ts';
import { edgeRole, NEEDED, OPPOSITE, type Frame, type Side } from './tableau-frame.ts';
import { SAYS_TOTAL, withoutTotals } from './totals.ts';

/** Not X and Y, which textbooks use as names. */
const OPTIONAL: Record<Side, Role[]> = {
  sites: ['status', 'latitude', 'longitude'],
  clients: ['latitude', 'longitude'],
};

export interface Tableau extends Record<Side, Layout> {
  sitesDown: boolean;
  /** The rows that describe the columns, such as Demand. */
  edgeRows: Row[];
}

/** The layout is that of the matrix, and its `tableau` has those of the sites and clients. */
export function layOutTableau(sheet: Sheet, frame: Frame, choices: Choices, findings: Findings): Layout {
  const { header, below, labels, down } = frame;
  const chosen = header.cells.map((cell, column) => choices.roleOf(sheet, column, cellText(cell))?.role);
  const turned = turn([header, ...below]);
  const across = turned.filter((_, column) => column !== labels && chosen[column] !== 'ignore');
  const columnRoles = header.cells.map((cell, column) => chosen[column] ?? edgeRole(cell));
  const rowRoles = turned[labels].cells.map(edgeRole);
  const downColumns = edgeColumns(sheet, down, header, labels, columnRoles, findings);
  const acrossColumns = edgeColumns(sheet, OPPOSITE[down], turned[labels], 0, rowRoles, findings);
  const [edgesRight, edgesBelow] = [downColumns, acrossColumns].map((columns) => Object.values(columns));
  const edgeRows = below.filter((_, k) => edgesBelow.includes(k + 1));
  const crossings = edgeRows.flatMap((row) =>
    edgesRight.flatMap((k) => (k !== labels && hasFigure(row.cells[k]) ? cellName(row, k) : [])),
  );
  if (crossings.length > 0)
    findings.notice(`${sheet.source}: left out as belonging to no site or client: ${listSome(crossings)}.`);
  const lines = {
    rows: below.filter((row) => !edgeRows.includes(row)),
    columns: across.filter(({ number }) => !edgesRight.includes(number - 1)),
  };
  const downSide = layOutSide(sheet, down, header, lines.rows, downColumns, findings);
  const acrossSide = layOutSide(
    sheet,
    OPPOSITE[down],
    turned[labels],
    lines.columns,
    acrossColumns,
    findings,
  );
  const numeric = acrossSide.rows.map(({ number }) => number - 1);
  // The costs may show which decimal mark a demand of 1,200 has.
  downSide.numeric = downSide.numeric.concat(numeric);
  const kept = new Set(downSide.rows);
  acrossSide.numeric = acrossSide.numeric.concat(below.flatMap((row, k) => (kept.has(row) ? k + 1 : [])));
  const [sites, clients] = down === 'sites' ? [downSide, acrossSide] : [acrossSide, downSide];
  return {
    ...downSide,
    kind: 'tableau',
    columns: { name: labels },
    numeric,
    tableau: { sites, clients, sitesDown: down === 'sites', edgeRows },
  };
}

function edgeColumns(
  sheet: Sheet,
  side: Side,
  header: Row,
  labels: number,
  roles: (Role | 'ignore' | undefined)[],
  findings: Findings,
): Columns {
  const columns: Columns = { name: labels };
  for (const role of [...NEEDED[side], ...OPTIONAL[side]]) {
    const found = roles.flatMap((its, column) => (its === role && column !== labels ? column : []));
    if (found.length > 0) columns[role] = found[0];
    if (found.length > 1) {
      const [first, second] = found.map((column) => quote(cellText(header.cells[column])));
      findings.fault(`${sheet.source}: ${first} and ${second} are both ${ROLE_LABELS[role]}. Remove one.`);
    }
  }
  return columns;
}

/** `lines` are the rows, or the columns turned into rows, that may each be a place. */
function layOutSide(
  sheet: Sheet,
  side: Side,
  header: Row,
  lines: Row[],
  columns: Columns,
  findings: Findings,
): Layout {
  const labels = columns.name ?? 0;
  const needed = NEEDED[side].flatMap((role) => columns[role] ?? []);
  const leftOut: string[] = [];
  const places = lines.filter((line) => {
    const name = cellText(line.cells[labels]);
    const figures = line.cells.some((cell, column) => column !== labels && hasFigure(cell));
    const repeatsHeader = line.cells.every((cell, k) => k === labels || cell === header.cells[k]);
    const [isData, saysTotal] = [figures && !repeatsHeader, SAYS_TOTAL.test(name)];
    const isPlace =
      needed.length > 0 ? needed.some((k) => cellText(line.cells[k]) !== '') : name !== '' && !saysTotal;
    if (isData && isPlace) return true;
    if (isData && !saysTotal) {
      const wanted = NEEDED[side].map((role) => ROLE_LABELS[role]).join(' or ');
      findings.fault(
        `${sheet.source}, ${lineName(line)}${name && ` (${quote(name)})`} has figures but no ${wanted}. If it is one of the ${side}, fill that in; if not, delete it.`,
      );
    } else if (line.cells.some((cell) => cell !== '')) leftOut.push(lineName(line));
    return false;
  });
  if (leftOut.length > 0)
    findings.notice(`${sheet.source}: left out as notes, units or totals: ${listSome(leftOut)}.`);
  const rows = withoutTotals(sheet, places, columns, findings);
  if (rows.length === 0) findings.fault(`${sheet.source} has no ${side}.`, 'tables');
  return {
    kind: side,
    header,
    rows,
    columns,
    chosen: ['name'],
    numeric: Object.values(columns).filter((column) => column !== labels),
    units: header.cells.map((cell) => readHeading(cellText(cell)).unit),
  };
}
