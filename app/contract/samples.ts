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
} as const;

export type SampleId = keyof typeof SAMPLES;
export const SAMPLE_IDS = Object.keys(SAMPLES) as SampleId[];
