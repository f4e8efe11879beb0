// When jobs are due and released, and when machines are free.
import { EARLIEST_SERIAL } from "../../shop/calendar";
import type { Line } from "../../shop/problem";
import type { ConditionRole, Draft, Field, Series } from "../columns/fields";
import { capital, type Findings, noFindings } from "../findings";
import { readLabel } from "../words/labels";
import { type Clock, readMoments } from "./dates";

export function readTiming(
  draft: Draft,
  column: (role: ConditionRole) => Field | undefined,
  clock: Clock,
  findings: Findings,
): Pick<Line, "due" | "release" | "freeFrom"> {
  const timing: Pick<Line, "due" | "release" | "freeFrom"> = {};
  const needsDue = findings.options.goal === "lateness";
  const [due, release] = [column("due"), column("release")];
  const fromStart = (moments: (number | null)[]): number[] =>
    moments.map((moment) => Math.max(0, moment ?? 0));

  /** What the planner did not ask for must not stand in the way of a plain click. */
  const read = (
    series: Series,
    edge: "start" | "end",
    canWait: (trial: Findings) => boolean,
  ): (number | null)[] | undefined => {
    const trial = noFindings(findings.options);
    const moments = readMoments(series, edge, clock, trial);
    const [hindrance] = [...trial.questions, ...trial.faults];
    if (hindrance && !series.chosen && canWait(trial)) {
      findings.notes.push(
        `${capital(series.title)} is not a machine, and was not applied. ${hindrance.message}`,
      );
      return undefined;
    }
    for (const key of ["notes", "faults", "questions"] as const)
      findings[key] = [...findings[key], ...trial[key]] as never;
    return moments;
  };
  const lacksStart = (trial: Findings): boolean => trial.questions[0]?.option === "start";

  const dues = due && read(due, "end", () => !needsDue);
  if (dues?.some((moment) => moment !== null)) {
    timing.due = dues;
    if (!due!.chosen && !needsDue)
      findings.notes.push(`${capital(due!.title)} is not a machine: it was read as due dates.`);
  } else if (needsDue && findings.faults.length + findings.questions.length === 0) {
    findings.faults.push({
      message:
        'The goal "lateness" needs due dates, and the table has none. Add a column headed Due, or name their column in the option "due".',
    });
  }
  const releases = release && read(release, "start", lacksStart);
  if (releases) {
    if (fromStart(releases).some(Boolean)) timing.release = fromStart(releases);
    if (!release.chosen)
      findings.notes.push(
        `${capital(release.title)} is not a machine: it was read as each job's earliest start.`,
      );
  }
  const first = draft.machines.find(({ freeFrom }) => freeFrom)?.freeFrom;
  if (first) {
    const units = draft.machines.map(({ parts }) => parts[0].label.unit);
    const values = draft.machines.map(({ freeFrom }, i) =>
      freeFrom
        ? {
            ...freeFrom,
            unit:
              freeFrom.unit ??
              (freeFrom.kind === "number" && freeFrom.amount < EARLIEST_SERIAL ? units[i] : undefined),
          }
        : { ...first, kind: "empty" as const },
    );
    const free = fromStart(
      read(
        { title: '"Free from"', key: "", label: readLabel(""), values, chosen: true },
        "start",
        lacksStart,
      )!,
    );
    if (free.some(Boolean)) timing.freeFrom = free;
  }
  return timing;
}
