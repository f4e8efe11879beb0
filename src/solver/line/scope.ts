// Where a rule or a bound holds. Each one lists its goals and conditions, so one that is new turns it off.
import type { Goal, Line } from "../../shop/problem";

/** Whatever can set a line apart from the paper's problem. */
export type Condition = Exclude<keyof Line, "goal" | "times">;

/** Whether a line has a condition. A new field of `Line` does not compile until it has its entry. */
export const HAS_CONDITION: Record<Condition, (line: Line) => boolean> = {
  // A job that waits its turn is the textbook's job with a time of 0. Only one that passes by is something else.
  skips: ({ skips, times }) => skips !== "wait" && times.some((row) => row.includes(0)),
  due: ({ due = [] }) => due.some((date) => date !== null),
  release: ({ release = [] }) => release.some((time) => time > 0),
  importance: ({ importance = [] }) => importance.some((weight) => weight !== 1),
  position: ({ position = [] }) => position.some((place) => place !== null),
  freeFrom: ({ freeFrom = [] }) => freeFrom.some((time) => time > 0),
  changeovers: ({ changeovers }) => changeovers !== undefined,
};

/** Write both lists out, and share neither: each entry is a claim about one rule, which someone has checked. */
export interface Scope {
  goals: Goal[];
  /** It holds with any mix of these, and with none. */
  conditions: Condition[];
}

export function covers({ goals, conditions }: Scope, line: Line): boolean {
  const all = Object.keys(HAS_CONDITION) as Condition[];
  return (
    goals.includes(line.goal) && all.every((name) => conditions.includes(name) || !HAS_CONDITION[name](line))
  );
}
