import { largest } from "../../shop/numbers";
import { stepsByMachine, type Plan, type PlannedJob, type TimedStep } from "../../shop/plan";
import type { LineProblem } from "../../shop/problem";
import type { Area } from "../../grid/grid";
import { timeScale, type TimeScale } from "../numbers";
import type { Report } from "../report";
import { emptySheet, type Content, type Sheet } from "../sheet";
import { layOut, type Layout } from "../line/layout";

export interface LineJob extends PlannedJob {
  /** By machine; null where the job skips it. */
  operations: (TimedStep | null)[];
}

/** A result sheet in the making, with all that its parts share. */
export interface Draft extends Layout {
  report: Report;
  problem: LineProblem;
  plan: Plan;
  jobs: LineJob[];
  scale: TimeScale;
  /** The width of a column of times. */
  timeWidth: number;
  sheet: Sheet;
  /** The cells that were copied in. Each part adds its own. */
  inputs: Area[];
}

export function startDraft(report: Report<LineProblem>): Draft {
  const { problem, plan } = report;
  const scale = timeScale(problem);
  const overdue = largest((problem.due ?? []).map((due) => -(due ?? 0)));
  const latest = largest([
    plan.values.makespan,
    ...(problem.due ?? []).map((due) => due ?? 0),
    ...(problem.freeFrom ?? []),
  ]);
  return {
    ...layOut(problem, report.notes.length > 0),
    report,
    problem,
    plan,
    jobs: plan.jobs.map((job) => ({
      ...job,
      operations: stepsByMachine(job, problem.machines.length, "end"),
    })),
    scale,
    timeWidth: Math.max(40, scale.width(latest + overdue)),
    sheet: emptySheet("Flowshop plan"),
    inputs: [],
  };
}

/** A formula where the sheet recalculates, and otherwise the value that it would give. */
export function calculated(draft: Draft, formula: () => string, value: Content): Content {
  return draft.live ? { formula: formula() } : value;
}

export function widen({ sheet }: Draft, column: number, width: number): void {
  sheet.widths[column] = Math.max(sheet.widths[column] ?? 0, width);
}
