import type { FacilityStudy } from '../study/types.ts';
import type { AlgorithmEntry, Guarantee } from './types.ts';

const ANY_RULES = 'Any sites and clients, with any rules.';
const ANY_STUDY = 'Any sites and clients, without rules.';
const METRIC = 'Any sites and clients, without rules; the guarantee needs metric costs.';

function timesLp(ratio: number, expected = false): () => Guarantee {
  return () => ({ ratio, against: 'facility-lp', expected });
}

function timesOptimum(ratio: number): () => Guarantee {
  return () => ({ ratio, against: 'optimum', expected: false });
}

/** H_n, for n clients. */
function harmonic({ clients }: FacilityStudy): number {
  return clients.reduce((total, _, k) => total + 1 / (k + 1), 0);
}

/** The ε of Guha and Khuller: their budgets are the powers of 1 + ε. */
export const BUDGET_STEP = 0.01;
const RANDOM_ALPHA_RATIO = 3 / (1 - Math.exp(-3));
const CHUDAK_SHMOYS_RATIO = 1 + 2 / Math.E;

/** Only the recommended algorithms know of rules, so the others refuse a study that has any. */
export function refusalOfRules(
  { group }: Pick<AlgorithmEntry<FacilityStudy>, 'group'>,
  rules: readonly string[],
): string | null {
  if (group === 'Recommended' || rules.length === 0) return null;
  return `It cannot honour the rules (${rules.join('; ')}). Use Best plan (auto) or Prove the optimum (exact).`;
}

export const FACILITY_ALGORITHMS = {
  auto: {
    name: 'Best plan',
    group: 'Recommended',
    description: 'A first plan at once, then better plans and bounds until the gap closes or time is up.',
    citation: null,
    promise: 'The measured gap',
    takes: ANY_RULES,
  },
  exact: {
    name: 'Prove the optimum',
    group: 'Recommended',
    description:
      'Branch and bound until the plan is proven best; stopped early, it gives its best plan and bound.',
    citation: 'After Körkel, and Posta, Ferland and Michelon',
    promise: 'The optimum, given the time',
    takes: ANY_RULES,
    guarantee: timesOptimum(1),
  },
  'lin-vitter': {
    name: 'Filter and cover',
    group: 'LP rounding',
    description:
      'Keeps for each client the sites within twice its LP cost, then covers the clients greedily.',
    citation: 'Lin and Vitter',
    promise: '2 H(n) × LP, for n clients',
    takes: ANY_STUDY,
    guarantee: (study) => timesLp(2 * harmonic(study))(),
  },
  'filter-round': {
    name: 'Filter and round',
    group: 'LP rounding',
    description:
      "Drops each client's dear LP pairs, clusters the clients, and opens each cluster's cheapest site.",
    citation: 'Shmoys, Tardos and Aardal',
    promise: '4 × LP',
    takes: METRIC,
    guarantee: timesLp(4),
  },
  'filter-round-random': {
    randomised: true,
    name: 'Filter and round, random α',
    group: 'LP rounding',
    description: 'Filter and round, with the share α that each client keeps drawn at random.',
    citation: 'Shmoys, Tardos and Aardal',
    promise: '3.16 × LP, expected',
    takes: METRIC,
    guarantee: timesLp(RANDOM_ALPHA_RATIO, true),
  },
  'filter-round-best': {
    name: 'Filter and round, best α',
    group: 'LP rounding',
    description: 'Filter and round at every share α that makes a difference, keeping the best plan.',
    citation: 'Shmoys, Tardos and Aardal',
    promise: '3.16 × LP',
    takes: METRIC,
    guarantee: timesLp(RANDOM_ALPHA_RATIO),
  },
  'guha-khuller': {
    name: 'Guha–Khuller',
    group: 'LP rounding',
    description:
      'Rounds the LP under a series of budgets for fixed costs, then opens further sites greedily.',
    citation: 'Guha and Khuller',
    promise: '2.408 × optimum, to within 1%',
    takes: METRIC,
    guarantee: timesOptimum(2.408 * (1 + BUDGET_STEP)),
  },
  'dual-cluster': {
    name: 'Cluster by LP prices',
    group: 'LP rounding',
    description:
      "Clusters the clients by their LP prices, with no filtering, and opens each cluster's cheapest site.",
    citation: 'Chudak and Shmoys',
    promise: '4 × LP',
    takes: METRIC,
    guarantee: timesLp(4),
  },
  'cluster-random': {
    randomised: true,
    name: 'Cluster, random site',
    group: 'LP rounding',
    description: 'Opens one site in each cluster, with the odds that the LP gives.',
    citation: 'Chudak and Shmoys',
    promise: '3 × LP, expected',
    takes: METRIC,
    guarantee: timesLp(3, true),
  },
  'cluster-best': {
    name: 'Cluster, best site',
    group: 'LP rounding',
    description: 'Opens in each cluster the site that makes the cluster cheapest in all.',
    citation: 'Chudak and Shmoys',
    promise: '3 × LP',
    takes: METRIC,
    guarantee: timesLp(3),
  },
  'chudak-shmoys-random': {
    randomised: true,
    name: 'Chudak–Shmoys, randomised',
    group: 'LP rounding',
    description:
      'Opens one site in each cluster, and the other sites independently, with the odds that the LP gives.',
    citation: 'Chudak and Shmoys',
    promise: '1.736 × LP, expected',
    takes: METRIC,
    guarantee: timesLp(CHUDAK_SHMOYS_RATIO, true),
  },
  'chudak-shmoys': {
    name: 'Chudak–Shmoys',
    group: 'LP rounding',
    description:
      'Makes each random choice of the randomised method in the way that keeps the expected cost least.',
    citation: 'Chudak and Shmoys',
    promise: '1.736 × LP',
    takes: METRIC,
    guarantee: timesLp(CHUDAK_SHMOYS_RATIO),
  },
  'independent-rounding': {
    randomised: true,
    name: 'Independent rounding',
    group: 'LP rounding',
    description: 'Opens each site by itself, with the chance that the LP gives it.',
    citation: 'Raghavan and Thompson, as Sviridenko uses it',
    promise: 'None',
    takes: ANY_STUDY,
  },
  greedy: {
    name: 'Greedy',
    group: 'Combinatorial',
    description: 'Repeatedly takes the site and the unserved clients that cost least per client.',
    citation: 'Hochbaum',
    promise: 'H(n) × LP, for n clients',
    takes: ANY_STUDY,
    guarantee: (study) => timesLp(harmonic(study))(),
  },
  jms: {
    name: 'Jain–Mahdian–Saberi',
    group: 'Combinatorial',
    description: 'Clients raise their offers to the sites, and a site opens once the offers pay for it.',
    citation: 'Jain, Mahdian and Saberi',
    promise: '1.61 × optimum',
    takes: METRIC,
    guarantee: timesOptimum(1.61),
  },
  myz: {
    name: 'Mahdian–Ye–Zhang',
    group: 'Combinatorial',
    description: 'Jain–Mahdian–Saberi with dearer sites, then opens further sites by saving per fixed cost.',
    citation: 'Mahdian, Ye and Zhang',
    promise: '1.52 × optimum',
    takes: METRIC,
    guarantee: timesOptimum(1.52),
  },
  'local-search': {
    name: 'Local search',
    group: 'Combinatorial',
    description: 'Opens, closes and swaps sites, with tabu search and restarts, until that stops paying.',
    citation: 'After Resende and Werneck, and Michel and Van Hentenryck',
    promise: 'None',
    takes: ANY_STUDY,
  },
} satisfies Record<string, AlgorithmEntry<FacilityStudy>>;

export type FacilityAlgorithmId = keyof typeof FACILITY_ALGORITHMS;
