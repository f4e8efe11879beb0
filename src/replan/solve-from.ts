// A solve that starts from the last plan, and leaves it only for a better one.
import type { Report } from "../report/report";
import type { Problem } from "../shop/problem";
import { sameProblem } from "../shop/same-problem";
import { judged, type Solution, type Solve, type SolveRequest } from "../shop/solution";
import { earlierOf, type Planned } from "./earlier";
import { carriedOver, isBetter, nearest } from "./nearest";
import { trialOf } from "./sequence";

export async function solveFrom(
  solve: Solve,
  problem: Problem,
  last: Planned & Pick<Report, "solution" | "adjusted">,
  request: SolveRequest,
): Promise<Solution> {
  const earlier = earlierOf(last, problem);
  if (earlier.order.length === 0) return solve(problem, request);
  // Carrying a timetable over places its steps anew, which around jobs with a Position can give another one.
  // One that was arranged by hand may have been made under other Positions.
  const stands = last.solution.timetable && !last.adjusted && sameProblem(last.problem, problem);
  const standing = stands ? trialOf(problem, last.solution) : undefined;
  const carried = standing ?? carriedOver(problem, earlier);
  const { order: start, timetable } = carried.decisions;
  const found = await solve(problem, { ...request, start, timetable });
  if (problem.quote !== undefined) return found;
  const trial = trialOf(problem, found);
  const { decisions, values } =
    standing && !isBetter(problem, trial, standing) ? standing : nearest(problem, earlier, trial, carried);
  return { ...found, ...decisions, ...judged(values[problem.goal], found.lowerBound) };
}
