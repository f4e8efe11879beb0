import type { Goal } from "../../src/shop/problem";
import { dataIn, type Data } from "../data";
import { flowshop, type Settings } from "../solvers/flowshop";
import { outsideSolver } from "../solvers/outside";
import type { Solver } from "../solvers/solver";
import type { Table } from "../tables";
import type { Target } from "../targets";

export interface Suite {
  tables: Table[];
  solvers: Solver[];
  targets?: Target[];
}

/** By name. A suite's tables are made or read only when it is run. */
export type Suites = Record<string, () => Suite | Promise<Suite>>;

export const GOALS: Goal[] = ["waiting", "makespan", "lateness", "late jobs"];

export interface Choices {
  host: "Node" | "Chromium";
  /** These two replace what a suite sets. */
  seconds?: number;
  threads?: number;
  data?: string;
  peer?: string;
}

/** What suites are made from, with the command's flags applied. */
export interface Kit {
  limit: (seconds?: number) => number;
  ours: (settings?: Partial<Settings>, host?: Choices["host"]) => Solver;
  /** Only with --peer. */
  outside: (seconds?: number) => Solver | undefined;
  data: Data;
}

export function kitFor(choices: Choices): Kit {
  const limit = (seconds = 10): number => choices.seconds ?? seconds;
  return {
    limit,
    ours: (settings = {}, host = choices.host) =>
      flowshop(
        { ...settings, seconds: limit(settings.seconds), threads: choices.threads ?? settings.threads },
        host,
      ),
    outside: (seconds) => (choices.peer ? outsideSolver(choices.peer, limit(seconds)) : undefined),
    data: dataIn(choices.data),
  };
}
