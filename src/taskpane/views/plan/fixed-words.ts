import { pulledForward } from "../../../shop/priority";
import { isWorkshop, type Problem } from "../../../shop/problem";
import { stepNumber } from "../../../shop/plan";

/** Why a job cannot be moved. On a line, begun and frozen jobs hold the first places as if they had a Position. */
export function whyFixed(problem: Problem, job: number): string {
  if (!isWorkshop(problem)) {
    if (problem.running?.includes(job) || stepNumber(problem, { job, step: 0 }) > 1) return "has begun";
    if (problem.frozen && !pulledForward(problem).includes(job)) return "frozen";
  }
  return "fixed by the table";
}
