import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isWorkshop, type Problem } from "../../../shop/problem";
import { counted } from "../../../shop/wording";
import { formatFor, type Format } from "../format";

const JOBS_SHOWN = 5;

/** The first jobs as they were understood, which is not always as they were typed. */
export function Preview({ problem, locale }: { problem: Problem; locale: string }): JSX.Element {
  const format = useMemo(() => formatFor(problem, locale), [problem, locale]);
  const conditions = conditionsOf(problem, format);
  const shown = problem.jobs.slice(0, problem.jobs.length > JOBS_SHOWN ? JOBS_SHOWN - 1 : JOBS_SHOWN);
  const more = problem.jobs.length - shown.length;
  const others = [...conditions.map(([name]) => name), ...(problem.freeFrom ? ["Free from"] : [])];
  return (
    <div class="stack tight">
      <div class="preview" tabIndex={0} role="group" aria-label="The table as it is read">
        <table>
          <thead>
            <tr>
              <th>Job</th>
              {problem.machines.map((name, machine) => (
                <th key={machine}>{name.trim() || "?"}</th>
              ))}
              {conditions.map(([name]) => (
                <th key={name} class="condition">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((name, job) => (
              <tr key={job}>
                <th scope="row">{name}</th>
                {problem.machines.map((_, machine) => (
                  <td key={machine}>{timesOn(problem, job, machine).map(format.cell).join(" + ") || "–"}</td>
                ))}
                {conditions.map(([name, cell]) => (
                  <td key={name} class="condition">
                    {cell(job)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          {more > 0 && (
            <tfoot>
              <tr>
                <td colSpan={1 + problem.machines.length + conditions.length}>
                  and {counted(more, "more job", locale)}
                </td>
              </tr>
            </tfoot>
          )}
        </table>
      </div>
      {others.length > 0 && <small>Also taken into account: {others.join(", ")}.</small>}
    </div>
  );
}

/** A job's times on a machine: none if it skips it, and several if it comes back. */
function timesOn(problem: Problem, job: number, machine: number): number[] {
  if (!isWorkshop(problem)) return [problem.times[job][machine]].filter(Boolean);
  return problem.routes[job].flat().flatMap((choice) => (choice.machine === machine ? choice.time : []));
}

type Condition = [name: string, cell: (job: number) => string];

function conditionsOf(problem: Problem, format: Format): Condition[] {
  const column = (
    name: string,
    values: (number | null)[] | undefined,
    print: (value: number) => string,
  ): Condition[] => (values ? [[name, (job) => (values[job] === null ? "" : print(values[job]))]] : []);
  const { changeovers, importanceScale = 1 } = problem;
  return [
    ...column("Due", problem.due, format.end),
    ...column("Release", problem.release, format.start),
    ...column("Importance", problem.importance, (value) => format.number(value / importanceScale)),
    ...column("Position", problem.position, (place) => format.number(place + 1)),
    ...column("Family", changeovers?.family, (family) => changeovers!.families[family]),
  ];
}
