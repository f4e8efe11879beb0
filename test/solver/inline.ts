import { createSolver } from "../../src/solver/solve";
import { spawnInline } from "../../src/workers/inline";

/** Solves without threads. */
export const solveInline = createSolver({ spawn: spawnInline, cores: 1 });
