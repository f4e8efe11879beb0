import type { Line } from "../../shop/problem";
import { HAS_SHARED_CONDITION, isInScope, type ScopeOver } from "../runtime/scope";

/** Whatever can set a line apart from the paper's problem. */
export type Condition = Exclude<keyof Line, "goal" | "times">;

/** A new field of `Line` does not compile until it has its entry. */
export const HAS_CONDITION: Record<Condition, (line: Line) => boolean> = {
  ...HAS_SHARED_CONDITION,
  // A job that waits its turn is the textbook's job with a time of 0. Only one that passes by is something else.
  skips: ({ skips, times }) => skips !== "wait" && times.some((row) => row.includes(0)),
};

export type Scope = ScopeOver<Condition>;

export function covers(scope: Scope, line: Line): boolean {
  return isInScope(scope, line, HAS_CONDITION);
}
