import { largest } from "../../shop/numbers";
import type { LineProblem } from "../../shop/problem";
import { schedule, type Schedule } from "../../shop/schedule";
import type { Area } from "../../grid/grid";
import { timeScale, type TimeScale } from "../numbers";
import type { Plan } from "../plan";
import { emptySheet, type Content, type Sheet } from "../sheet";
import { layOut, type Layout } from "./layout";

/** A result sheet in the making, with all that its parts share. */
export interface Draft extends Layout {
  plan: Plan;
  problem: LineProblem;
  schedule: Schedule;
  scale: TimeScale;
  /** The width of a column of times. */
  timeWidth: number;
  sheet: Sheet;
  /** The cells that were copied in. Each part adds its own. */
  inputs: Area[];
}

export function startDraft(plan: Plan): Draft {
  const { problem } = plan;
  const planned = schedule(problem, plan.solution.order);
  const scale = timeScale(problem);
  const overdue = largest((problem.due ?? []).map((due) => -(due ?? 0)));
  const latest = largest([
    planned.values.makespan,
    ...(problem.due ?? []).map((due) => due ?? 0),
    ...(problem.freeFrom ?? []),
  ]);
  return {
    ...layOut(problem, plan.notes.length > 0),
    plan,
    problem,
    schedule: planned,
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
