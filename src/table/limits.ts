import { MAX_JOBS, MAX_MACHINES } from "../shop/problem";
import type { Fault } from "./reading";

/** Room for headers, totals and columns that are no machines. */
export const SPARE_LINES = 100;

export function tooLarge(jobs: number, machines: number): Fault | undefined {
  if (jobs > MAX_JOBS) {
    const message = `The table has more than ${MAX_JOBS.toLocaleString("en")} jobs, which is the limit. Select fewer jobs.`;
    return { message, tooLarge: true };
  }
  if (machines <= MAX_MACHINES) return undefined;
  const turned = jobs <= MAX_MACHINES ? ' If these are the jobs, set "jobs in" the other way.' : "";
  return {
    message: `The table has more than ${MAX_MACHINES} machines, which is the limit. Select fewer.${turned}`,
    tooLarge: true,
  };
}
