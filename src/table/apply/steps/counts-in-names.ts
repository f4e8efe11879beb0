// A machine's name that may end in a count, or in a model.
import { type Findings, tell } from "../../findings";
import { readLabel } from "../../words/labels";
import type { DraftMachine } from "./draft";

const CAPITAL_X = /^(.*\p{L}{2}) X ?([2-9])$/u;

/** "Haas X2" is a model, but "Cutter X2" may be two cutters. */
export function warnOfCountsInNames(machines: DraftMachine[], findings: Findings): void {
  for (const { name } of machines.filter(({ count }) => count === undefined)) {
    const [, kind, count] = CAPITAL_X.exec(name) ?? [];
    if (kind && readLabel(kind).trade) tell(findings, "count-or-model", { name, kind, count });
  }
}
