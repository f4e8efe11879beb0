import type { Area } from "../../grid/grid";
import { largest } from "../../shop/numbers";
import type { Plan, PlannedJob } from "../../shop/plan";
import type { Problem } from "../../shop/problem";
import { timeScale, type TimeScale } from "../numbers";
import type { Report } from "../report";
import { emptySheet, type Content, type Sheet } from "../sheet";
import type { Layout } from "./layout";

/** A result sheet in the making, a line's or a workshop's, with all that its parts share. */
export interface Draft<P extends Problem = Problem> extends Layout {
  report: Report;
  problem: P;
  plan: Plan;
  jobs: Table<PlannedJob>;
  scale: TimeScale;
  /** The width of a column of times. */
  timeWidth: number;
  sheet: Sheet;
  /** The cells that were copied in. Each part adds its own. */
  inputs: Area[];
}

/** A row of headers, and under it a row for each item. */
export interface Table<Item> {
  header: number;
  items: Item[];
}

export function startDraft<P extends Problem, L extends Layout>(report: Report<P>, layout: L): Draft<P> & L {
  const { problem, plan } = report;
  const scale = timeScale(problem);
  const overdue = largest((problem.due ?? []).map((due) => -(due ?? 0)));
  const latest = largest([
    plan.values.makespan,
    ...(problem.due ?? []).map((due) => due ?? 0),
    ...(problem.freeFrom ?? []),
  ]);
  return {
    ...layout,
    report,
    problem,
    plan,
    jobs: { header: layout.rows.header, items: plan.jobs },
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

export function optional(value: number | null | undefined, content: (value: number) => Content): Content {
  return value === null || value === undefined ? undefined : content(value);
}

export function widen({ sheet }: Draft, column: number, width: number): void {
  sheet.widths[column] = Math.max(sheet.widths[column] ?? 0, width);
}
