import { LARGEST_NUMBER, type FacilityStudy, type Point } from '../../study/types.ts';
import { quote } from '../../text.ts';
import { ROLE_LABELS, type Role } from '../roles.ts';
import { cellText, type Row } from '../sheet.ts';
import type { Table } from '../tables/table.ts';
import { splitAngle, splitPair } from '../values/degrees.ts';
import { placeByCity } from './cities.ts';
import type { Gazetteer } from './gazetteer.ts';

type Axis = 'latitude' | 'longitude';

const LIMITS: Record<Axis, number> = { latitude: 90, longitude: 360 };
const SAMPLE = 25;

/** With a distance table, cities alone are not worth a question. */
export function surfaceOf(table: Table, needed: boolean): FacilityStudy['surface'] {
  if (table.has('latitude') || table.has('longitude') || table.has('coordinates')) return 'globe';
  if (table.has('x') || table.has('y')) return 'plane';
  return needed && table.has('city') ? 'globe' : null;
}

/** Unless coordinates are `needed` for costing, a row may go without. */
export async function readPoints(
  table: Table,
  needed: boolean,
  gazetteer: () => Promise<Gazetteer>,
): Promise<(Point | null)[]> {
  const { rows } = table.layout;
  const onGlobe = surfaceOf(table, needed) === 'globe';
  const axes: Role[] = table.has('coordinates')
    ? ['coordinates']
    : onGlobe
      ? ['longitude', 'latitude']
      : ['x', 'y'];
  if (!axes.some((axis) => table.has(axis))) return placeByCity(table, await gazetteer());
  const absent = axes.find((axis) => !table.has(axis));
  if (absent) {
    table.findings.fault(
      `${table.sheet.source} has no ${ROLE_LABELS[absent]} column. Say which column it is.`,
      'columns',
    );
    return rows.map(() => null);
  }
  const anywhere = { least: -LARGEST_NUMBER };
  const points = rows.map((row): Point | null => {
    if (!needed && axes.every((axis) => cellText(row.cells[table.column(axis)]) === '')) return null;
    if (!onGlobe)
      return {
        x: table.number(row, table.column('x'), 'X', anywhere),
        y: table.number(row, table.column('y'), 'Y', anywhere),
      };
    return table.has('coordinates')
      ? readPair(table, row)
      : { x: readAngle(table, row, 'longitude'), y: readAngle(table, row, 'latitude') };
  });
  if (!onGlobe) return points;

  const placed = points.filter((point): point is Point => point !== null && !Number.isNaN(point.x + point.y));
  const beyond = points.findIndex((point) => point !== null && Math.abs(point.y) > 90);
  if (beyond >= 0 && placed.every(({ x, y }) => Math.abs(x) <= 90 && Math.abs(y) <= 180)) {
    const message = `Latitude must be between -90 and 90, but is ${points[beyond]?.y}. Latitude and Longitude look swapped; if so, exchange them.`;
    table.fault(rows[beyond], table.column(axes.at(-1) as Role), message, 'columns');
    return points;
  }
  points.forEach((point, k) => {
    for (const [axis, value] of point
      ? ([
          ['longitude', point.x],
          ['latitude', point.y],
        ] as const)
      : []) {
      const column = table.column(table.has('coordinates') ? 'coordinates' : axis);
      table.inRange(rows[k], column, ROLE_LABELS[axis], value, { least: -LIMITS[axis], most: LIMITS[axis] });
    }
  });
  table.noticeRows(
    rows.filter((_, k) => points[k]?.x === 0 && points[k].y === 0),
    table.column(axes[0]),
    'the position 0, 0 is in the Atlantic, and often stands for a missing one.',
  );
  if (table.options.longitude === 'west') for (const point of placed) point.x = 0 - point.x;
  if (placed.length >= 3) warnIfMisplaced(table, placed, await gazetteer());
  return points;
}

function readAngle(table: Table, row: Row, axis: Axis): number {
  const column = table.column(axis);
  const cell = row.cells[column];
  const isPlain = typeof cell !== 'string' || /^-?[\d.,]*$/.test(cell) || !splitAngle(cell);
  return isPlain
    ? table.number(row, column, ROLE_LABELS[axis], { least: -LARGEST_NUMBER })
    : degreesOf(table, row, column, cell, axis);
}

function readPair(table: Table, row: Row): Point {
  const column = table.column('coordinates');
  const text = table.text(row, column, 'Coordinates');
  const halves = splitPair(text ?? '');
  if (!halves) {
    if (text !== null)
      table.fault(
        row,
        column,
        `Coordinates must be a latitude and a longitude, as in "48.86, 2.35", but are ${quote(text)}.`,
      );
    return { x: NaN, y: NaN };
  }
  if (splitAngle(halves[0])?.axis === 'longitude') halves.reverse();
  return {
    x: degreesOf(table, row, column, halves[1], 'longitude'),
    y: degreesOf(table, row, column, halves[0], 'latitude'),
  };
}

function degreesOf(table: Table, row: Row, column: number, text: string, axis: Axis): number {
  const angle = splitAngle(text);
  // No part of an angle reaches 1,000, so a comma in one is a decimal comma.
  const [degrees, minutes = 0, seconds = 0] =
    angle?.parts.map((part) => Number(part.replace(',', '.'))) ?? [];
  if (!angle || minutes >= 60 || seconds >= 60)
    return table.fault(row, column, `${quote(text)} has more than 59 minutes or seconds.`);
  if (angle.axis && angle.axis !== axis) {
    return table.fault(
      row,
      column,
      `${quote(text)} is a ${angle.axis}, but stands as the ${axis}. Exchange the two.`,
      'columns',
    );
  }
  return (angle.negative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** Planners' places are near towns. If these would be far nearer with the axes swapped or mirrored, they probably are. */
function warnIfMisplaced({ findings, sheet, options }: Table, points: Point[], gazetteer: Gazetteer): void {
  const sample = points.filter((_, k) => k % Math.ceil(points.length / SAMPLE) === 0);
  const remoteness = (move: (point: Point) => Point): number =>
    sample.map((point) => gazetteer.kilometresToNearest(move(point))).sort((a, b) => a - b)[
      sample.length >> 1
    ];
  const asGiven = remoteness((point) => point);
  if (options.longitude) findings.offered.add('longitude');
  if (asGiven < 12) return;
  const swapped = sample.every(({ x }) => Math.abs(x) <= 90)
    ? remoteness(({ x, y }) => ({ x: y, y: x }))
    : Infinity;
  const mirrored = remoteness(({ x, y }) => ({ x: -x, y }));
  if (Math.min(swapped, mirrored) > Math.min(25, asGiven / 3)) return;
  if (swapped <= mirrored) {
    findings.notice(
      `${sheet.source}: Latitude and Longitude look swapped, since the places would be near towns the other way round. Check the map.`,
      'columns',
    );
  } else {
    findings.notice(
      `${sheet.source}: the longitudes seem to have the wrong sign, as when west is positive. That mirrors the map.`,
      'longitude',
    );
  }
}
