// How much each doubt about a machine weighs, and when the doubts add up to a warning or a question.
import type { Doubt } from "../../../messages/catalog/columns";
import { sortedBy, sum } from "../../../shop/numbers";
import { withRoleOf } from "../../apply/columns";
import { isGiven, isTime } from "../../cells/values";
import { isShown } from "../../cells/view";
import { about, answer, type Findings, offer, yesOrNo } from "../../findings";
import type { Field } from "./fields";

const ASK = 2;
const WARN = 0.5;

/** Each of these is enough for a question. Of the others it takes two, and hints add up to a warning only. */
const GRAVE: Doubt[] = [
  "could-be-a-stage",
  "mistyped",
  "sum",
  "stale-sum",
  "called-a-total",
  "beside-the-time",
  "no-header",
  "no-unit",
  "ranks",
  "rises",
  "yes-or-no",
  "apart",
  "longer-than-all",
];

function weightOf(doubt: Doubt): number {
  return GRAVE.includes(doubt) ? ASK : ASK / 2;
}

export function tellDoubts(fields: Field[], findings: Findings): void {
  for (const field of fields.filter(({ strip }) => isShown(strip))) {
    const { title, key, label, hints } = field;
    const doubts = sortedBy(field.doubts, (doubt) => -weightOf(doubt));
    const weight = sum(doubts.map(weightOf)) + (hints.length > 0 ? WARN : 0);
    if (weight < WARN) continue;
    const cells = doubts.includes("mistyped")
      ? field.all.filter((value) => isGiven(value) && !isTime(value))
      : [];
    const couldBeDue =
      label.meaning === "due" ||
      ((doubts.includes("longer-than-all") || doubts.includes("larger")) &&
        withRoleOf(fields, "due").length === 0);
    const said = doubts.length === 0 || GRAVE.includes(doubts[0]) ? [doubts[0] ?? hints[0]] : doubts;
    const told = about(
      weight >= ASK ? "machine-or-not" : "doubtful-machine",
      { title, key, doubts: said },
      cells,
    );
    offer(findings, told, "machines", [
      ...yesOrNo(findings, "machine", key),
      ...(couldBeDue ? [answer("it-holds-due-dates", {}, { due: key })] : []),
      ...(field.index === 0 ? [answer("it-names-the-jobs", {}, { names: key })] : []),
    ]);
  }
}
