/** What a table or a column can be. The reader, the command line and the import dialog share these lists. */
export const ROLE_LABELS = {
  name: 'Name',
  id: 'ID',
  type: 'Type',
  latitude: 'Latitude',
  longitude: 'Longitude',
  coordinates: 'Coordinates',
  x: 'X',
  y: 'Y',
  city: 'City',
  region: 'State',
  country: 'Country',
  'fixed-cost': 'Fixed cost',
  capacity: 'Capacity',
  status: 'Status',
  demand: 'Demand',
  site: 'Site',
  client: 'Client',
  distance: 'Distance',
  cost: 'Total cost',
  duration: 'Duration',
  optimistic: 'Optimistic',
  likely: 'Most likely',
  pessimistic: 'Pessimistic',
  weight: 'Weight',
  release: 'Release',
  predecessors: 'Predecessors',
  successors: 'Successors',
  level: 'Outline level',
  outline: 'Outline number',
  summary: 'Summary',
  milestone: 'Milestone',
  active: 'Active',
  setting: 'Setting',
  value: 'Value',
} as const;

export type Role = keyof typeof ROLE_LABELS;
export const ROLES = Object.keys(ROLE_LABELS) as Role[];

export const KIND_LABELS = {
  sites: 'Sites',
  clients: 'Clients',
  places: 'Sites and clients',
  distances: 'Distances',
  matrix: 'Distance matrix',
  tableau: 'Matrix with demands and sites',
  jobs: 'Jobs',
  settings: 'Settings',
} as const;

export type TableKind = keyof typeof KIND_LABELS;
export const TABLE_KINDS = Object.keys(KIND_LABELS) as TableKind[];

export const POSITION_ROLES: Role[] = ['latitude', 'longitude', 'coordinates', 'x', 'y'];
const PLACE: Role[] = ['name', 'id', ...POSITION_ROLES, 'city', 'region', 'country'];
const SITE: Role[] = ['fixed-cost', 'capacity', 'status'];

export const ROLES_OF: Record<TableKind, Role[]> = {
  sites: [...PLACE, ...SITE],
  clients: [...PLACE, 'demand'],
  places: [...PLACE, ...SITE, 'demand', 'type'],
  distances: ['site', 'client', 'distance', 'cost'],
  matrix: [],
  tableau: [],
  jobs: [
    ...(['name', 'id', 'duration', 'weight', 'release', 'predecessors', 'successors'] as const),
    ...([
      'optimistic',
      'likely',
      'pessimistic',
      'type',
      'level',
      'outline',
      'summary',
      'milestone',
      'active',
    ] as const),
  ],
  settings: ['setting', 'value'],
};

/** Its columns are named after places, so they have no roles. */
export function isMatrix(kind: TableKind | null | undefined): boolean {
  return kind === 'matrix' || kind === 'tableau';
}
