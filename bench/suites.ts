import type { Goal } from "../src/shop/problem";
import { flowshop, type Settings } from "./solvers/flowshop";
import { highs } from "./solvers/highs";
import { iteratedGreedy } from "./solvers/iterated-greedy";
import { outsideSolver, recordedDogs, shortestFirst } from "./solvers/outside";
import type { Solver } from "./solvers/solver";
import { CONDITIONS, fromFolder, generatedTimes, KINDS, line, peerTables, tableOf, taillard } from "./tables";
import { withConditions, type Table } from "./tables";

export interface Choices {
  host: "Node" | "Chromium";
  /** These two replace what a suite sets. */
  seconds?: number;
  threads?: number;
  data?: string;
  peer?: string;
}

export type Suite = () => { tables: Table[]; solvers: Solver[] };

const GOALS: Goal[] = ["waiting", "makespan", "lateness"];

/** Sizes and kinds that no published table has. */
const SHAPES: [jobs: number, machines: number, kind: string][] = [
  [28, 15, "uniform"],
  [40, 60, "uniform"],
  [80, 2, "uniform"],
  [150, 100, "uniform"],
  [1500, 8, "uniform"],
  [30, 6, "bottleneck"],
  [300, 6, "bottleneck"],
  [70, 12, "sized jobs"],
  [800, 15, "sized jobs"],
  [60, 10, "near alike"],
  [250, 30, "near alike"],
  [120, 12, "seconds"],
];

export function suites(choices: Choices): Record<string, Suite> {
  const limit = (seconds = 10): number => choices.seconds ?? seconds;
  const ours = (settings: Partial<Settings> = {}, host = choices.host): Solver =>
    flowshop(
      { ...settings, seconds: limit(settings.seconds), threads: choices.threads ?? settings.threads },
      host,
    );
  const peer = (seconds: number): Solver =>
    choices.peer ? outsideSolver(choices.peer, limit(seconds)) : recordedDogs(limit(seconds));
  const alone = (tables: Table[], seconds?: number): ReturnType<Suite> => ({
    tables,
    solvers: [ours({ seconds })],
  });

  function files(set: string, goal?: Goal): Table[] {
    if (!choices.data) throw new Error(`The suite "${set}" needs --data FOLDER.`);
    return fromFolder(choices.data, set, goal);
  }

  const second = { seconds: 1, threads: 1 };
  return {
    quick: () => ({
      tables: [1, 51, 81, 111].flatMap((number) => taillard(number)),
      solvers: [ours(second, "Node"), ours(second, "Chromium"), ours({ ...second, vectors: false }), peer(1)],
    }),
    "proofs-15": () =>
      alone(
        Object.keys(KINDS).flatMap((kind) =>
          [1, 2, 3].map((seed) =>
            tableOf(`${kind} ${seed}`, line(generatedTimes(seed, 15, 20, kind)), undefined, kind),
          ),
        ),
      ),
    "proofs-20": () => alone(taillard(1, 20)),
    "proofs-20x20": () => alone(taillard(21, 30), 120),
    highs: () => ({
      tables: [tableOf("ta001, 12 jobs", line(taillard(1)[0].shop.times.slice(0, 12)), 6516)],
      solvers: [ours(), highs(limit(300))],
    }),
    "gaps-1": () => ({
      tables: peerTables(),
      solvers: [ours(second), ours({ ...second, vectors: false }), peer(1)],
    }),
    "gaps-10": () => ({ tables: peerTables(), solvers: [ours({ threads: 1 }), peer(10)] }),
    "gaps-10-two": () => ({ tables: peerTables(), solvers: [ours({ threads: 2 })] }),
    shapes: () => ({
      tables: SHAPES.map(([jobs, machines, kind], seed) =>
        tableOf(
          `${jobs}x${machines} ${kind}`,
          line(generatedTimes(seed, jobs, machines, kind)),
          undefined,
          kind,
        ),
      ),
      solvers: [ours({ threads: 1 }), peer(10), iteratedGreedy(limit())],
    }),
    taillard: () => alone(taillard(1, 120)),
    response: () => ({
      tables: [...taillard(111), tableOf("5,000 jobs", line(generatedTimes(1, 5000, 20)))],
      solvers: [ours(), ours({ stopAfter: 3 }), shortestFirst],
    }),
    "makespan-proofs": () => alone(taillard(1, 20, "makespan")),
    "makespan-gaps": () => alone(peerTables("makespan")),
    conditions: () => {
      const mixes = CONDITIONS.reduce<string[][]>(
        (all, next) => all.flatMap((mix) => [mix, [...mix, next]]),
        [[]],
      );
      const table = (goal: Goal, mix: string[], seed: number): Table =>
        tableOf(`${goal}: ${mix.join(", ")}`, withConditions(seed, [12, 8], goal, mix), undefined, goal);
      return alone(GOALS.flatMap((goal) => mixes.map((mix, i) => table(goal, mix, i + (i >> 1)))));
    },
    greedy: () => ({
      tables: [["skips"], ["importance"], ["skips", "importance"]].flatMap((mix) =>
        [1, 2].map((seed) =>
          tableOf(
            `${mix} ${seed}`,
            withConditions(seed, [100, 10], "waiting", mix),
            undefined,
            mix.join(", "),
          ),
        ),
      ),
      solvers: [ours(), iteratedGreedy(limit())],
    }),
    carlier: () => alone(files("carlier")),
    workshop: () => alone(files("workshop")),
    lateness: () => alone(files("lateness", "lateness")),
  };
}
