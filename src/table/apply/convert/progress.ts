// Takes the work that is done out of a table's problem.
import { countOf } from "../../../shop/plan";
import { pulledForward } from "../../../shop/priority";
import { isWorkshop, type Problem } from "../../../shop/problem";
import { hasBegun, type JobProgress, overbooked, withProgress } from "../../../shop/progress";
import { groupBy } from "../../cells/patterns";
import type { Value } from "../../cells/values";
import { about, type Findings, tell } from "../../findings";
import type { Series } from "../columns";
import type { DraftJob } from "../steps/draft";
import { askForUnit, readTime, type Scale } from "./amounts";
import type { Marks } from "./marks";
import type { TimedTask } from "./times";

/** Gives each running task the time that is left of it. With none left, it is done. */
export function applyTimeLeft(
  { jobs, routes }: { jobs: DraftJob[]; routes: TimedTask[][] },
  marked: Map<DraftJob, Marks>,
  column: Series | undefined,
  scale: Scale,
  findings: Findings,
): void {
  jobs.forEach((job, index) => {
    const marks = marked.get(job);
    if (!marks?.running?.left) return;
    const { task, left } = marks.running;
    const timed = routes[index].find(({ step, machine }) => step === task.step && machine === task.machine);
    const time = readTime(left, column!.unit ?? task.parts[0].unit, scale, findings);
    if (Number.isNaN(time)) askForUnit(findings, about("some-lack-a-unit", { text: left.text }, [left]));
    else if (time === 0) {
      marks.done.add(task.step);
      marks.running = undefined;
    } else if (timed) {
      if (time > timed.time) tell(findings, "more-left-than-whole", { text: left.text }, [left]);
      timed.time = time;
    }
  });
}

/**
 * A done task keeps a token time, so that the whole routes decide whether the shop is a line. Where a line would add
 * it to the next task, which is on the same machine, it has none.
 */
export function withTokenTimes(route: TimedTask[], marks: Marks | undefined): TimedTask[] {
  if (!marks) return route;
  return route.map((task, i) =>
    marks.done.has(task.step) ? { ...task, time: Number(route[i + 1]?.machine !== task.machine) } : task,
  );
}

/** `places` has the problem's number for each of the draft's machines. Undefined after a fault. */
export function workLeft(
  whole: Problem,
  { routes, marks, places }: { routes: TimedTask[][]; marks: (Marks | undefined)[]; places: number[] },
  findings: Findings,
): Problem | undefined {
  const progress = routes.map((route, job): JobProgress => {
    if (!marks[job]) return { done: 0 };
    const { done, running } = marks[job];
    const steps = groupBy(route.map((task) => (isWorkshop(whole) ? task.step : task.machine)));
    const isDone = steps.map((tasks) => tasks.every((task) => done.has(route[task].step)));
    return {
      done: isDone.includes(false) ? isDone.indexOf(false) : steps.length,
      alsoDone: [...isDone.keys()].filter((step) => isDone[step]),
      awaitsRelease: true,
      running: running && { machine: places[running.task.machine], copy: running.copy },
    };
  });
  const cellOf = (job: number): Value => marks[job]!.running!.cell;
  progress.forEach(({ running }, job) => {
    if (!running) return;
    const [machine, count] = [whole.machines[running.machine], countOf(whole, running.machine)];
    if ((running.copy ?? 0) >= count) tell(findings, "at-no-such-copy", { machine, count }, [cellOf(job)]);
    else if (whole.freeFrom?.[running.machine])
      tell(findings, "running-but-not-free", { machine }, [cellOf(job)]);
    if (whole.release?.[job])
      tell(findings, "running-before-release", { job: whole.jobs[job] }, [cellOf(job)]);
  });
  const clash = overbooked(whole, progress);
  if (clash) {
    const values = { machine: whole.machines[clash.machine], jobs: clash.jobs.map((job) => whole.jobs[job]) };
    tell(findings, "overbooked", values, clash.jobs.map(cellOf).reverse());
  }
  if (findings.faults.length > 0) return undefined;

  const left = withProgress(whole, progress);
  if (!left) {
    tell(findings, "all-finished", {});
    return undefined;
  }

  const partly = left.stepNumbers?.filter((steps) => steps.some((number, i) => number !== i + 1)).length ?? 0;
  const running = (left.running ?? []).map((job) => left.jobs[job]);
  if (partly + running.length > 0) tell(findings, "progress", { partly, running });
  const waiting = left.jobs.filter((_, job) => left.release?.[job] && hasBegun(left, job));
  if (waiting.length > 0) tell(findings, "rest-waits-for-release", { jobs: waiting });
  if (isWorkshop(left) && !isWorkshop(whole)) {
    tell(findings, "line-overtakes", {});
    const jobs = pulledForward(left).map((job) => left.jobs[job]);
    if (jobs.length > 0) tell(findings, "pulled-forward", { jobs });
  }
  return left;
}
