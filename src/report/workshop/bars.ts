// A stacked chart colours by series, and every bar has its series in one sequence. So the chart needs a sequence
// of machines that holds each job's route, with gaps.
import type { Plan, PlannedJob } from "../../shop/plan";
import { MAX_CHARTED_JOBS } from "../result-parts/layout";

export interface Bars {
  /** The first jobs of the plan, as many as fit. */
  jobs: PlannedJob[];
  /** By piece. */
  machines: number[];
  /** pieces[bar][step]: the piece that shows the step. */
  pieces: number[][];
}

/** Excel allows 255 series. A piece takes two, as does the time to spare, and the legend takes up to 21. */
const MAX_PIECES = 115;

export function barsOf(plan: Plan): Bars {
  for (let count = Math.min(plan.jobs.length, MAX_CHARTED_JOBS); ; count = Math.floor(0.9 * count)) {
    const bars = merged(plan.jobs.slice(0, count));
    if (count === 1 || bars.jobs.every(({ steps }, bar) => bars.pieces[bar].length === steps.length))
      return bars;
  }
}

/** Each piece goes to the machine that the most steps are waiting behind. It stops at the limit. */
function merged(jobs: PlannedJob[]): Bars {
  const pieces = jobs.map((): number[] => []);
  const machines: number[] = [];
  while (machines.length < MAX_PIECES) {
    const next = jobs.map(({ steps }, bar): number | undefined => steps[pieces[bar].length]?.machine);
    const waiting = new Map<number, number>();
    next.forEach((machine, bar) => {
      if (machine !== undefined)
        waiting.set(machine, (waiting.get(machine) ?? 0) + jobs[bar].steps.length - pieces[bar].length);
    });
    if (waiting.size === 0) break;
    const [chosen] = [...waiting].reduce((best, other) => (other[1] > best[1] ? other : best));
    next.forEach((machine, bar) => machine === chosen && pieces[bar].push(machines.length));
    machines.push(chosen);
  }
  return { jobs, machines, pieces };
}
