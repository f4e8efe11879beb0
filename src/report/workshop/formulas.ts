// A step finds those that it waits for by their numbers, and not by their rows, so that the steps can be sorted.
// INDEX over a column that holds the result itself is no circular reference, since it reads only one cell.
import { machineHeaders } from "../result-parts/machines";
import { at, fixed, fixedArea } from "../result-parts/references";
import { box } from "../sheet";
import type { WorkshopDraft } from "./layout";
import type { LinkedStep } from "./links";

/** The columns from `stepColumns.links` on. */
export const LINKS = { number: 0, afterInJob: 1, afterOnMachine: 2, place: 3, queue: 4 };

/** A column's cells for all the steps. */
export function allSteps({ stepsHeader, steps }: WorkshopDraft, column: number): string {
  return fixedArea(box(stepsHeader + 1, column, steps.length));
}

/** A column's value for the step with this number, which may be in a cell. */
export function ofStep(draft: WorkshopDraft, column: number, number: number | string): string {
  return `INDEX(${allSteps(draft, column)},MATCH(${number},${allSteps(draft, draft.stepColumns.links!)},0))`;
}

/** A column's sum over the steps of the job or the machine in the `index`th row of its table. */
export function sumOverSteps(
  draft: WorkshopDraft,
  column: number,
  by: "place" | "queue",
  index: number,
): string {
  return `SUMIF(${allSteps(draft, draft.stepColumns.links! + LINKS[by])},${index + 1},${allSteps(draft, column)})`;
}

/** The latest of when the job is ready, when the machine is set up for it, and any time that holds it back. */
export function startFormula(draft: WorkshopDraft, step: LinkedStep, row: number, place: number): string {
  const { rows, columns, stepColumns, problem, spans } = draft;
  const { changeover, notBefore, finish, links = 0 } = stepColumns;
  const endOf = (link: number): string => ofStep(draft, finish, at(row, links + link));
  const terms: string[] = [];
  if (step.afterInJob) terms.push(endOf(LINKS.afterInJob));
  else if (columns.release !== undefined) terms.push(fixed(rows.firstJob + place, columns.release));

  const free: string[] = [];
  if (step.afterOnMachine) free.push(endOf(LINKS.afterOnMachine));
  else if (problem.freeFrom) {
    free.push(
      spans.toTime(fixed(rows.firstMachine + step.queue, machineHeaders(problem).indexOf("Free from"))),
    );
  }
  if (changeover !== undefined) free.push(at(row, changeover));
  if (free.length > 0) terms.push(free.join("+"));
  if (notBefore !== undefined) terms.push(at(row, notBefore));
  return `MAX(${terms.join(",") || 0})`;
}
