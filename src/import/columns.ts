/** Each role's label, and the headings that stand for it, the most telling first. */
const ROLES = {
  job: ['Job', 'job', 'job name', 'task', 'task name', 'activity'],
  site: ['Site', 'site', 'site name', 'facility', 'warehouse', 'depot'],
  client: ['Client', 'client', 'client name', 'customer', 'customer name'],
  name: ['Name', 'name', 'id'],
  latitude: ['Latitude', 'latitude', 'lat'],
  longitude: ['Longitude', 'longitude', 'lon', 'lng', 'long'],
  x: ['X', 'x'],
  y: ['Y', 'y'],
  fixedCost: ['Fixed cost', 'fixed cost', 'fixed costs', 'opening cost'],
  capacity: ['Capacity', 'capacity'],
  status: ['Status', 'status'],
  demand: ['Demand', 'demand'],
  distance: ['Distance', 'distance'],
  cost: ['Cost', 'cost', 'total cost'],
  duration: ['Duration', 'duration', 'processing time'],
  weight: ['Weight', 'weight'],
  release: ['Release', 'release', 'release time', 'release date'],
  predecessors: ['Predecessors', 'predecessors', 'predecessor', 'depends on'],
  setting: ['Setting', 'setting'],
  value: ['Value', 'value'],
} as const;

export type Role = keyof typeof ROLES;

/** Case, punctuation and a unit in brackets make no difference to a heading. */
export function normaliseHeading(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*?\)|\[.*?\]/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const MATCHES = new Map(
  (Object.keys(ROLES) as Role[]).flatMap((role) =>
    ROLES[role].slice(1).map((heading, rank) => [normaliseHeading(heading), { role, rank }] as const),
  ),
);

/** A lower rank is a surer match. */
export function roleOf(heading: string): { role: Role; rank: number } | undefined {
  return heading.length > 80 ? undefined : MATCHES.get(normaliseHeading(heading));
}

export function labelOf(role: Role): string {
  return ROLES[role][0];
}
