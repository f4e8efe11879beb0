// The numbers that decide how the workshop's engine spends its time and memory. None can make an answer wrong, and
// any change gives other answers for a fixed effort. They were set by trial, on the benchmark and generated shops.
// A "pair" is a pair of steps, and a "usual time" the mean of the steps' shortest times.
import { SECOND } from "../runtime/task";

/** A search's share in shops of up to so many steps, on a worker that is alone and on one that is not. */
export interface Share {
  steps: number;
  alone: number;
  inCompany: number;
}

/** How a worker divides its work. A share is relative to the search for better plans, which has 1. */
export const STRATEGY = {
  /** For branch and bound. More proves sooner, and leaves a worse plan where the proof fails. */
  branching: [
    { steps: 20, alone: 12, inCompany: 100 },
    { steps: 60, alone: 1, inCompany: 3 },
  ],
  /** The same for clause learning. In larger shops it only narrows the stated distance. */
  refuting: [
    { steps: 150, alone: 0.7, inCompany: 2 },
    { steps: 450, alone: 0.05, inCompany: 0.15 },
  ],
  /** The other bounds soon end, and an early bound can end the whole search. */
  boundShare: 3,
  /** For the partial plans that branch and bound remembers. The rest is for the kernels. */
  treeMemory: 0.8,
  /** Work on the plan before a proof begins. A better plan prunes more, but a small proof waits for it. */
  headStartPerPair: 3000,
  /** Up to so many steps, ties are settled exactly. More makes the planner wait after the value is proven. */
  exactTieSteps: 15,
  /** Otherwise they get this much annealing, which the planner waits for too. */
  tieWork: 0.7 * SECOND,
  tieWorkInHeadStarts: 10,
  /** With so few choices in all, a shop gets one worker and little memory: a quicker start, but no more room. */
  tinyChoices: 9,
};

export const BOUNDS = {
  /** Groups × steps. More groups may find a higher bound, and delay it. */
  groupSteps: 500_000,
};

export const LEARNING = {
  /** Each pair that may share a machine is a clause, outside the memory cap. */
  mostPairs: 30_000,
  /** Less follows the latest conflicts more closely. */
  decay: 0.95,
  /** More learnt clauses prune more and slow each step. */
  mostClauses: 4000,
  conflictsPerRestart: 100,
  /** The work for one deadline, and its growth after each that took too long. Work on those is lost. */
  firstWork: 0.15 * SECOND,
  growth: 1.7,
  /** How far from the bound towards the best plan a deadline lies. A failure halves that, and a success wins some back. */
  firstStride: 0.5,
  recovery: 1.3,
  /** With the bound this near, the next deadline is the one that would be a proof. */
  nearShare: 0.03,
};

/** The rounds of the search for better plans. */
export const ROUNDS = {
  /** A shorter first round and a slower growth show good plans sooner, and leave less for the last round. */
  firstPerPair: 5,
  growth: 30,
  /** What the goal gets, where the rest goes to its tie-break. */
  shareBeforeTies: 0.96,
  /** What the order of the jobs gets before single steps have their turn. It decides more, the larger the shop. */
  orderShare: 0.35,
  orderBeforeTabu: 0.05,
  endsShare: 0.35,
  /** What is left for a last, cool run from the best plan. */
  polishShare: 0.06,
  /** On a line with overtaking, the line's engine gets steps / `steps` of the work. Single steps gain less on long lines. */
  lineShare: { steps: 4000, least: 0.1, most: 0.9 },
};

/** The first and the last temperature are a search's unit × e to these powers. */
export type Heat = [number, number];

/** Heat undoes a plan, so it pays only with the work to make it again. */
export const HEAT = {
  order: [1, -1],
  freshOrder: [2, -0.5],
  steps: [0, -2.5],
  child: [-0.1, -1.5],
  polish: [-0.7, -2.5],
  ends: [0.3, -2],
  afterEnds: [-0.7, -2.2],
  overtaking: [-0.4, -2],
  ties: [0, -3],
} satisfies Record<string, Heat>;

export const POPULATION = {
  /** The work of one run. Longer runs give better plans to breed from, and fewer generations. */
  annealingPerPair: 120,
  overtakingPerPair: 200,
  /** For tabu search, the work without a record that ends a run. */
  tabuPerPair: 60,
  mostTabuRuns: 2000,
  /** How far a run's heat may be from the usual. More suits more kinds of shop, and wastes more runs on each. */
  heatSpread: 0.9,
  /** The work on a fresh plan's order of jobs, in runs. */
  orderPerRun: 2,
  orderPerTabuRun: 0.02,
  /** Its size, from the number of runs that there is work for. A larger one searches more widely and settles later. */
  perRootOfRuns: 0.6,
  least: 2,
  most: 24,
  /** Which jobs go first decides a sum, so there whole jobs are mixed and moved. It would only disturb a makespan. */
  forSums: { byJobShare: 0.3, mutationShare: 0.4 },
  forMakespan: { byJobShare: 0, mutationShare: 0 },
  /** The distance to keep at first, as a share of the first plans'. More finds other kinds of plan, and polishes less. */
  diversity: 0.6,
  /** In usual times: plans nearer than this are the same, and parents nearer than this have their child shaken so much. */
  leastDistance: 0.01,
  tooNear: 0.1,
  shake: 2,
  /** Other workers' plans are let in once this share of the work is left. Sooner makes the workers alike. */
  listenFrom: 0.3,
};

export const ANNEALING = {
  /** Even a short run cools in so many steps. */
  leastTemperatures: 20,
  /** An offer shows progress, and times the whole plan exactly. The search works this many times as long between two. */
  workPerOffer: 30,
};

/** See heuristics/blend.ts. Lengths are in usual times. */
export const BLEND = {
  /** Jobs that end within this span of the makespan cost at this rate. More smooths the search, and strays from the goal. */
  crowdSpan: 1.5,
  crowdRate: 0.2,
  /** A makespan moves in smaller steps than a sum, so it is annealed cooler. */
  makespanUnit: 0.1,
  /** A dearer late job freezes the choice of late jobs sooner. A steeper slope rescues more near misses. */
  lateJobCost: 2,
  lateSlope: 1,
  nearMiss: 3,
  /** How much more the goal counts than its tie-break. Less would trade one for the other. */
  goalOverTies: 1000,
};

/** Each is the chance of something. Large moves get out of more traps, cost more and are seldom kept. */
export const STEP_MOVES = {
  /** Another machine, where there are choices; and then that the quicker of two is taken. */
  choiceShare: 0.4,
  quicker: 0.5,
  /** Two jobs trade places or pass each other at several machines. */
  exchangeShare: 0.15,
  passShare: 0.03,
  /** A step takes its job's other steps past their queues. */
  jumpShare: 0.2,
  /** A move goes one more step along its machine. */
  further: 0.45,
  /** A move begins at any step, critical or not. It seldom gains at once, but can make room. */
  anywhereShare: 0.05,
  /** Not a chance: the list is sorted after so many kept moves. Sorting costs as much as two of them. */
  tidyEvery: 16,
};

export const JOB_MOVES = {
  /** Where the jobs have stages, how often those take them as they come, in place of the search for gaps. */
  stagesShare: 0.5,
  /** How many ticks of delay a tick of a machine's time counts for. More leaves slow machines idle. */
  thrift: 0.5,
  /** How much the jobs to come are trusted to win back, in units. More misses fewer gains, and times more jobs. */
  patience: 0.5,
  /** More tries at one place share the plan for the front, and get round the order more slowly. */
  triesPerPlace: 3,
  /** Near moves are cheaper and likelier to help, but only far ones get a job past a stretch that suits it badly. */
  nearReach: 8,
  farShare: 0.2,
};

export const BOTH_ENDS = {
  /** Stages that end within so many usual times of the bound count. More looks after stages that do not matter yet. */
  margin: 0.5,
  /** How much a stage's last machine counts against their mean. More is truer, and rougher to search. */
  balance: 0.3,
  nearReach: 6,
  farShare: 0.6,
};

export const TABU = {
  /**
   * For so many moves, and up to as many again, a pair may not swap back, a step may not return to its machine, and
   * not leave its new one. Longer cycles less, and bars more good moves.
   */
  tenure: 5,
  laneTenure: 10,
  rest: 3,
  /** Longer shifts in a block, and the steps of a longer path, are only sampled. More chooses better and moves more slowly. */
  blockReach: 12,
  mostReassigned: 40,
  /** Each run prices a tick more work at up to so many ticks of makespan. Full shops want more, and sparse ones less. */
  mostThrift: 0.8,
  /** How much slack around a moved step counts. More parks steps in idle corners. */
  throughShare: 0.15,
};
