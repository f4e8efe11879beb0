// How many of a job's pieces are made already.
import { saysSomething } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import { withRoleOf } from "../columns";
import type { Draft } from "../steps/draft";
import type { Scale } from "./amounts";
import { isQuantity, readNumbers } from "./job-numbers";

export interface PiecesDone {
  /** By row: the share of the pieces, from 0 to 1. */
  shares: number[];
  /** The column says so for each step, and not for the whole job. */
  byStep: boolean;
}

export function readPiecesDone(
  { columns, jobs }: Draft,
  scale: Scale,
  findings: Findings,
): PiecesDone | undefined {
  const [[done], [quantity]] = [withRoleOf(columns, "quantityDone"), withRoleOf(columns, "quantity")];
  if (!done?.values.some(saysSomething)) return undefined;
  if (!quantity) return void tell(findings, "done-without-quantity", { title: done.title });
  const made = readNumbers(done, "quantity", scale, findings);
  const shares = made.map(() => 0);
  for (const { rows } of jobs) {
    const whole = rows.map((row) => quantity.values[row]).find(isQuantity);
    for (const row of whole ? rows : []) shares[row] = Math.min(1, (made[row] ?? 0) / scale.number(whole!));
  }
  tell(findings, "pieces-done", { title: done.title });
  return { shares, byStep: done.table.mapped.kind === "steps" };
}
