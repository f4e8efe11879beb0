import { SECOND } from "../runtime/task";

export const BLEND = {
  crowdRate: 0.2,
  crowdSpan: 1.5,
  makespanUnit: 0.1,
  lateJobCost: 2,
  lateSlope: 1,
  nearMiss: 3,
  goalOverTies: 1000,
};
export const ANNEALING = { leastTemperatures: 20, workPerOffer: 30 };
export const STEP_MOVES = {
  choiceShare: 0.4,
  further: 0.45,
  exchangeShare: 0.15,
  passShare: 0.03,
  jumpShare: 0.2,
  quicker: 0.5,
  anywhereShare: 0.05,
  tidyEvery: 16,
};
export const JOB_MOVES = {
  stagesShare: 0.5,
  thrift: 0.5,
  patience: 0.5,
  triesPerPlace: 3,
  farShare: 0.2,
  nearReach: 8,
};
export const BOTH_ENDS = { margin: 0.5, nearReach: 6, farShare: 0.6, balance: 0.3 };
export const TABU = {
  tenure: 5,
  laneTenure: 10,
  rest: 3,
  blockReach: 12,
  thrift: 0.3,
  throughShare: 0.5,
  mostReassigned: 40,
};
export const POPULATION = {
  annealingPerPair: 120,
  overtakingPerPair: 200,
  tabuPerPair: 60,
  mostTabuRuns: 2000,
  orderPerRun: 1.5,
  orderPerTabuRun: 0.02,
  perRootOfRuns: 0.6,
  least: 2,
  most: 24,
  forSums: { byJobShare: 0.3, mutationShare: 0.4 },
  forMakespan: { byJobShare: 0, mutationShare: 0 },
  leastDistance: 0.01,
  tooNear: 0.1,
  shake: 2,
  diversity: 0.4,
  listenFrom: 0.3,
};
export type Heat = number[];
export const HEAT = {
  order: [1, -1],
  freshOrder: [2, -0.5],
  steps: [0, -2.5],
  child: [0, -1.5],
  polish: [-0.7, -2.5],
  ends: [0.3, -2],
  afterEnds: [-0.7, -2.2],
  overtaking: [0, -2],
  ties: [0, -3],
};

export const STRATEGY = {
  tinyChoices: 9,
  proofs: [
    { steps: 20, shareAlone: 12, shareInCompany: 100 },
    { steps: 60, shareAlone: 1, shareInCompany: 4 },
  ],
  proofMemory: 0.8,
  headStartPerPair: 10_000,
  exactTieSteps: 15,
  tieWork: 0.7 * SECOND,
  tieWorkInHeadStarts: 5,
};

export const BOUNDS = { groupSteps: 500_000 };

export const ROUNDS = {
  firstPerPair: 5,
  growth: 30,
  shareBeforeTies: 0.96,
  orderShare: 0.35,
  orderBeforeTabu: 0.05,
  endsShare: 0.35,
  polishShare: 0.06,
  lineShare: { least: 0.1, most: 0.9, steps: 4000 },
};
