// When jobs are due and released, and when machines are free.
import { message } from "../../../messages/catalog";
import { EARLIEST_SERIAL } from "../../../shop/calendar";
import type { Edge } from "../../../shop/calendar-clock";
import { DAY } from "../../../shop/calendar-week";
import { needsDueDates } from "../../../shop/goals";
import type { Conditions } from "../../../shop/problem";
import type { Value } from "../../cells/values";
import { answer, type Findings, noFindings, record, tell } from "../../findings";
import type { Role } from "../../mapping/format";
import { readLabel } from "../../words/labels";
import { WEEKS_OR_MONTHS } from "../../words/marks";
import type { Series } from "../columns";
import type { DraftMachine } from "../steps/draft";
import { type Clock, momentOf, type Point, readPoints, timeAt } from "./dates";

/** Under a year, so that a date with the wrong year counts. */
const FAR_DAYS = 300;
/** A date in digits has five or more, and as a time it lies beyond all the work many times over. */
const LIKE_A_DATE = { least: 10_000, timesTheWork: 100 };

export function readTiming(
  machines: DraftMachine[],
  column: (role: Role) => Series | undefined,
  clock: Clock,
  findings: Findings,
): Pick<Conditions, "due" | "release" | "freeFrom"> {
  const timing: Pick<Conditions, "due" | "release" | "freeFrom"> = {};
  const needsDue = needsDueDates(findings.options.goal);
  const [due, release] = [column("due"), column("release")];
  const fromStart = (moments: (number | null)[]): number[] =>
    moments.map((moment) => Math.max(0, moment ?? 0));

  /** What the planner did not ask for must not stand in the way of a plain click. */
  const read = (
    series: Series,
    edge: Edge,
    canWait: (trial: Findings) => boolean,
  ): (number | null)[] | undefined => {
    const trial = noFindings(findings.options);
    const points = pointsIn(series, clock, trial);
    const [hindrance] = [...trial.questions, ...trial.faults];
    if (hindrance && !series.chosen && canWait(trial)) {
      const { title, key } = series;
      const without = answer("without-it", { title }, { ignore: [...findings.options.ignore, key] });
      const told = message("not-applied", { title, hindrance }, hindrance.cells);
      record(findings, {
        ...told,
        option: hindrance.option,
        answers: [...(hindrance.answers ?? []), without],
      });
      return undefined;
    }
    for (const told of [...trial.notes, ...trial.faults, ...trial.questions]) record(findings, told);
    if (edge === "start" || needsDue) warnOfFarPoints(series, points, edge, clock, findings);
    return points.map((point) => (point === null ? null : timeAt(point, edge, clock)));
  };
  const lacksStart = (trial: Findings): boolean => trial.questions[0]?.option === "start";

  const dues = due && read(due, "end", () => !needsDue);
  if (dues?.some((moment) => moment !== null)) {
    timing.due = dues;
    if (!due!.chosen && !needsDue) tell(findings, "read-as-due", { title: due!.title });
  } else if (needsDue && findings.faults.length + findings.questions.length === 0) {
    tell(findings, "due-needed", { goal: findings.options.goal });
  }
  const releases = release && read(release, "start", lacksStart);
  if (releases) {
    if (fromStart(releases).some(Boolean)) timing.release = fromStart(releases);
    if (!release.chosen) tell(findings, "read-as-release", { title: release.title });
  }
  const first = machines.find(({ freeFrom }) => freeFrom)?.freeFrom;
  if (first) {
    const units = machines.map(({ unit }) => unit);
    const values = machines.map(({ freeFrom }, i) =>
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
      read({ title: '"Free from"', key: "", header: "", values, chosen: true }, "start", lacksStart)!,
    );
    if (free.some(Boolean)) timing.freeFrom = free;
  }
  return timing;
}

function pointsIn(series: Series, clock: Clock, findings: Findings): (Point | null)[] {
  const { title, header, values } = series;
  const points = readPoints(series, clock, findings);
  // Where no unit is known, the times may be in weeks too.
  if (
    clock.scale.unit &&
    readLabel(header).words.some((word) => WEEKS_OR_MONTHS.test(word)) &&
    points.some((point) => typeof point === "number")
  )
    tell(findings, "weeks-or-months", { title });
  // A database writes a day as its midnight, which Excel too takes for the day.
  const dates = values.filter((_, row) => points[row] && typeof points[row] === "object");
  if (dates.length === 0 || !dates.every(({ text }) => /\D00:00:00|^\d{8}0{6}$/.test(text))) return points;
  tell(findings, "midnights-are-days", { title });
  return points.map((point) => (point && typeof point === "object" ? { day: point.day } : point));
}

/** A slip, a placeholder or a date in digits would decide the plan: a job is ever so late, never late, or waits for ages. */
function warnOfFarPoints(
  { title, unit: stated, values }: Series,
  points: (Point | null)[],
  edge: Edge,
  { scale, work }: Clock,
  findings: Findings,
): void {
  const far = values.filter((_, row) => {
    const point = points[row];
    if (point === null || typeof point === "number") return false;
    const after = point.day - scale.calendar!.start / DAY;
    return (edge === "start" ? after : -after) > FAR_DAYS;
  });
  if (far.length > 0) tell(findings, "far-date", { text: far[0].text, before: edge === "end" }, far);

  const numbers = values.filter((_, row) => typeof points[row] === "number" && points[row] !== 0);
  const isLikeADate = ({ kind, unit, amount }: Value): boolean =>
    kind === "number" && !unit && amount >= Math.max(LIKE_A_DATE.least, LIKE_A_DATE.timesTheWork * work);
  if (!stated && numbers.length > 0 && numbers.every(isLikeADate))
    tell(findings, "numbers-like-dates", { title, text: numbers[0].text }, [numbers[0]]);
}

/** The due dates as the customer knows them. A day that lasts until midnight ends a second before, to keep its date. */
export function readDueDates(due: Series, clock: Clock, { options }: Findings): (number | null)[] {
  return pointsIn(due, clock, noFindings(options)).map((point) => {
    if (point === null || typeof point === "number") return null;
    const moment = momentOf(point, "end", clock.scale.calendar!);
    return point.time === undefined && moment % DAY === 0 ? moment - 1 : moment;
  });
}
