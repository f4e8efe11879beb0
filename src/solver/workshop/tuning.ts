import { SECOND } from "../runtime/task";

export const TUNING = {
  waitingInMakespan: 0.1,
  makespanUnit: 0.1,
  lateJobCost: 2,
  nearMiss: 3,
  shift: 4,
  choiceShare: 0.4,
  further: 0.3,
  exchangeShare: 0.15,
  passShare: 0.1,
  jumpShare: 0.2,
  quicker: 0.5,
  anywhereShare: 0.05,
  tidyEvery: 16,
  patience: 0.5,
  triesPerPlace: 3,
  farShare: 0.2,
  nearReach: 8,
  tenure: 5,
  tenurePerJob: 1,
  tenureSpread: 1,
  laneTenure: 10,
  rest: 3,
  blockReach: 12,
  thrift: 0.5,
  throughShare: 0.1,
  mostReassigned: 40,
  runs: 200,
  leastRun: 30,
  population: 10,
  tooNear: 0.1,
  shake: 2,
  diversity: 0.4,
  listenFrom: 0.3,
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

export const ROUNDS = { first: 1e6, growth: 8, shareBeforeTies: 0.95 };
