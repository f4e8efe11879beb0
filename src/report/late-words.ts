// A job's account and the bottleneck in words, for the sheet and the pane.
import { measureOf } from "../shop/bottleneck";
import { sum } from "../shop/numbers";
import type { Plan } from "../shop/plan";
import type { Problem } from "../shop/problem";
import type { Account, Wait } from "../shop/why-late";
import { shortened } from "./look";

export interface Share {
  time: number;
  /** Follows the time, as in "6 h of its own work". */
  what: string;
}

export interface Names {
  job(job: number): string;
  machine(machine: number): string;
}

const JOBS_NAMED = 2;

/** Longest first. Together they are the job's finish. */
export function sharesOf({ release, work, timeOff, waits, inLine }: Account, names: Names): Share[] {
  return [
    { time: work, what: "of its own work" },
    { time: release, what: "until its release" },
    { time: timeOff, what: "while its machines are off or not yet free" },
    ...waits.flatMap((wait) => sharesOfWait(wait, names)),
    { time: inLine, what: "for its turn to leave the line" },
  ]
    .filter(({ time }) => time > 0)
    .sort((a, b) => b.time - a.time);
}

function sharesOfWait({ machine, time, behind, changeover }: Wait, names: Names): Share[] {
  const at = `at ${names.machine(machine)}`;
  const queued = sum(behind.map((ahead) => ahead.time));
  const named = behind.slice(0, JOBS_NAMED).map(({ job }) => `“${names.job(job)}”`);
  const more = behind.length - named.length;
  const ahead = more > 0 ? `${named.join(", ")} and ${more} more` : named.join(" and ");
  return [
    { time: queued, what: `waiting ${at}, behind ${ahead}` },
    { time: changeover, what: `for its changeover ${at}` },
    { time: time - queued - changeover, what: `waiting its turn ${at}` },
  ];
}

const HELD_BACK = { makespan: "the last job", lateness: "the late jobs", waiting: "the jobs" };

export function bottleneckText(problem: Problem, plan: Plan, machine: number | undefined): string {
  const whom = HELD_BACK[measureOf(problem, plan)];
  return machine === undefined
    ? `There is no bottleneck: no machine holds ${whom} back.`
    : `The bottleneck is ${shortened(problem.machines[machine], 60)}: waiting for it holds ${whom} back most.`;
}
