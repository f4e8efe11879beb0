// The first jobs as they would be planned, in words in which a planner sees nonsense at once.
import { inUnits } from "../../../../shop/figures";
import { type Choice, isWorkshop, type Problem } from "../../../../shop/problem";
import type { Mapping } from "../../../../table/mapping/format";
import { readLabel } from "../../../../table/words/labels";
import { formatFor, jobName } from "../../format";

/** As in "WO-5001", "50 pieces, due Fri 29 Jan" and "Saw 65 min → CNC Lathe 3 h 40 min". */
export interface JobInWords {
  name: string;
  facts: string;
  route: string;
}

const JOBS = 5;
const STEPS = 12;
const LONG_MINUTES = 120;

export function firstJobs(problem: Problem, mapping: Mapping, locale: string): JobInWords[] {
  const format = formatFor(problem, locale);
  const quantity = mapping.tables
    .flatMap(({ kind, columns = [] }) => (kind === "unused" ? [] : columns))
    .find(({ role }) => role === "quantity");
  const pieces = problem.details?.find(
    ({ header }) => header === (quantity?.name ?? quantity?.header),
  )?.cells;

  // The unit in a header would stand beside a time that has its own, or that is for all the pieces.
  const machines = problem.machines.map(
    (name) => name.replace(/\s*[([][^([]*$/, (end) => (readLabel(end).unit ? "" : end)) || name,
  );

  function length(ticks: number): string {
    const minutes = problem.unit === "minutes" ? Math.round(inUnits(problem, ticks)) : 0;
    if (minutes < LONG_MINUTES) return format.span(ticks);
    return `${format.number(Math.floor(minutes / 60))}\u00a0h${minutes % 60 ? `\u00a0${minutes % 60}\u00a0min` : ""}`;
  }

  return problem.jobs.slice(0, JOBS).map((_, job) => {
    const [count, due, release] = [pieces?.[job], format.due(job), problem.release?.[job]];
    const facts = [
      count &&
        `${typeof count === "number" ? format.number(count) : count} ${Number(count) === 1 ? "piece" : "pieces"}`,
      release && `from ${format.start(release)}`,
      due && `due ${due}`,
      problem.importance &&
        `importance ${format.number(problem.importance[job] / (problem.importanceScale ?? 1))}`,
    ];
    const steps = routeOf(problem, job).map((choices) =>
      choices.map(({ machine, time }) => stepInWords(machines[machine], length(time))).join(" or "),
    );
    return {
      name: jobName(problem, job),
      facts: facts.filter(Boolean).join(", "),
      route: (steps.length > STEPS ? [...steps.slice(0, STEPS), "…"] : steps).join(" → "),
    };
  });
}

/** The number in "Press 2" must not run into the time. */
function stepInWords(machine: string, time: string): string {
  return `${machine}\u00a0${/\d$/.test(machine) ? `(${time})` : time}`;
}

function routeOf(problem: Problem, job: number): Choice[][] {
  if (isWorkshop(problem)) return problem.routes[job];
  return problem.times[job].flatMap((time, machine) => (time > 0 ? [[{ machine, time }]] : []));
}
