export const SAMPLES = {
  warehouses: {
    file: 'European warehouses.xlsx',
    problem: 'facility',
    title: 'European warehouses',
    description: 'Which warehouses should supply the larger cities of western and central Europe?',
  },
  restart: {
    file: 'Plant restart.xlsx',
    problem: 'schedule',
    title: 'Plant restart',
    description: 'In what order should one crew bring a drinks plant back after its shutdown?',
  },
  junctions: {
    file: 'Junction depots.xlsx',
    problem: 'facility',
    title: 'Junction depots',
    description: 'A small map on which the algorithms disagree. See how each finds its plan.',
  },
  tooling: {
    file: 'Dies and orders.xlsx',
    problem: 'schedule',
    title: 'Dies and orders',
    description: 'Long set-ups before short orders, where the algorithms disagree.',
  },
} as const;

export type SampleId = keyof typeof SAMPLES;
export const SAMPLE_IDS = Object.keys(SAMPLES) as SampleId[];
