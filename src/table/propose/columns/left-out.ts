// What the planner is told of the columns that decide nothing.
import { message } from "../../../messages/catalog";
import type { Message } from "../../../messages/message";
import type { Detail } from "../../../shop/problem";
import { withRoleOf } from "../../apply/columns";
import { isFilled, isGiven, isWord } from "../../cells/values";
import { type Findings, noteLeftOut, tell } from "../../findings";
import type { Field } from "./fields";
import { warnOfColumns } from "./unapplied";

/** `details` are the columns that come along to the result. */
export function noteColumns(fields: Field[], details: Detail[], findings: Findings): void {
  const left = withRoleOf(fields, "ignore").filter(
    ({ strip, header, values, reason }) =>
      strip.selected &&
      reason !== "tells-parts" &&
      reason !== "base" &&
      reason !== "key" &&
      (header || values.some(isFilled)),
  );
  const warned = warnOfColumns(fields, left, findings);
  const harmless = left.filter((field) => !warned.includes(field));
  const carried = harmless.filter(
    (field) => field.reason === "text" && details.some(({ header }) => header === field.header),
  );
  if (carried.length > 0) tell(findings, "carried-along", { titles: carried.map(({ title }) => title) });
  const rest = harmless.filter((field) => !carried.includes(field));
  for (const reason of new Set(rest.map((field) => field.reason!)))
    noteLeftOut(
      findings,
      rest.filter((field) => field.reason === reason).map(({ title }) => title),
      reason,
    );
}

/** Names the columns of numbers that were left out, since one of them may be meant. */
export function noTimesIn(fields: Field[]): Message {
  const numbers = withRoleOf(fields, "ignore").filter(({ values }) =>
    values.some((value) => isGiven(value) && !isWord(value)),
  );
  return message("no-times", { leftOut: numbers.map(({ title, reason }) => ({ title, reason: reason! })) });
}
